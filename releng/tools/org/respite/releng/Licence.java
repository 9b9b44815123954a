package org.respite.releng;

import java.util.Arrays;
import java.util.Optional;
import java.util.regex.Pattern;

/** The licences under which Respite may ship a library. Where a library offers several, the first here is taken. */
enum Licence {
    APACHE_2("Apache-2.0", false, "apache.*\\b(license-)?2\\b|apache.*v2"),
    EPL_2("EPL-2.0", false, "epl.?v?2|eclipse public license.*2\\.0"),
    EPL_1("EPL-1.0", false, "epl.?v?1|eclipse public license.*1\\.0"),
    BSD_0("0BSD", false, "\\b0bsd\\b"),
    MIT("MIT", true, "\\bmit\\b|bouncy castle"),
    BSD("BSD", true, "\\bbsd\\b|ical4j|eclipse distribution license"),
    UNICODE("Unicode-3.0", true, "unicode"),
    MPL_2("MPL-2.0", false, "mpl.?2|mozilla public license.*2\\.0"),
    MPL_1("MPL-1.1", false, "mpl.?1\\.1|mozilla public license.*1\\.1");

    /** Its SPDX name. BSD stands for a family, whose members the library's own text tells apart. */
    final String id;
    /** Whether the library's own copyright notice must go with every copy. */
    final boolean needsOwnText;
    private final Pattern declaration;

    Licence(String id, boolean needsOwnText, String declaration) {
        this.id = id;
        this.needsOwnText = needsOwnText;
        this.declaration = Pattern.compile(declaration, Pattern.CASE_INSENSITIVE);
    }

    /** @param declared the names and addresses that a POM gives, a licence to a line */
    static Optional<Licence> of(String declared) {
        return Arrays.stream(values()).filter(licence -> licence.declaration.matcher(declared).find()).findFirst();
    }

    String address() {
        return this == BSD ? "see its text below" : "https://spdx.org/licenses/" + id + ".html";
    }
}
