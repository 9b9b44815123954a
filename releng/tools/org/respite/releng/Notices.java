package org.respite.releng;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;

/**
 * Writes the third-party notices for a folder of bundles, from the libraries' POMs and the texts in their jars. It
 * fails on a jar whose origin or licence it does not know, and on one that lacks a text which its licence demands.
 */
public final class Notices {
    static final String FILE = "THIRD-PARTY-NOTICES.txt";
    private static final Pattern LEGAL_TEXT = Pattern.compile("(?i)about\\.html|about_files/[^/]+"
            + "|(.*/)?([\\w.-]*-)?(licen[sc]e|notice|copying)([-_.][\\w.-]*)?");
    private static final Pattern NOT_TEXT = Pattern.compile(".*\\.(class|png|gif|svg|properties)");
    private static final String HEADING = """
            Third-party software in Respite

            Each library is listed with the licence under which Respite passes it on, and with its Maven coordinates.
            Its source is published in Maven repositories under those coordinates. No library's code is changed.
            Some have been given an OSGi manifest, and the products carry org.eclipse.osgi without its signature.
            A package that has its own Java has that Java's licence and notices in its runtime's "legal" folder.

            """;

    private final Path supplements;
    private final Map<String, Library> byName = new HashMap<>();
    private final Map<Set<String>, Library> byClasses = new HashMap<>();

    Notices(Path root, Path repository) throws IOException {
        supplements = root.resolve("releng/licences");
        for (Library library : Library.ofTargets(root.resolve("target-platform"), repository)) {
            if (Files.exists(library.jar().path())) {
                byName.put(library.jar().symbolicName(), library);
                byClasses.put(library.jar().classNames(), library);
            }
        }
        byName.remove("");
        byClasses.remove(Set.of());
    }

    /** Arguments: the checkout, the local Maven repository, and the folder that holds {@code plugins}. */
    public static void main(String[] args) throws IOException {
        new Notices(Path.of(args[0]), Path.of(args[1])).write(Path.of(args[2]));
    }

    void write(Path home) throws IOException {
        StringBuilder list = new StringBuilder(HEADING);
        Map<String, List<String>> sourcesOfText = new LinkedHashMap<>();
        List<String> faults = new ArrayList<>();
        Path scratch = Files.createTempDirectory("notices");
        for (Jar jar : Jar.in(home.resolve("plugins"))) {
            List<Jar> parts = new ArrayList<>(List.of(jar));
            boolean ours = jar.symbolicName().startsWith("org.respite.");
            if (ours) {
                parts.addAll(jar.embedded(scratch));
            }
            for (Jar part : parts) {
                Map<String, byte[]> texts = part
                        .read(name -> LEGAL_TEXT.matcher(name).matches() && !NOT_TEXT.matcher(name).matches());
                // Our own bundles have such texts only for what they carry, such as a font.
                if (!ours || part != jar) {
                    describe(part, texts, list).ifPresent(fault -> faults.add(part.fileName() + " " + fault));
                }
                texts.forEach((name, text) -> sourcesOfText.computeIfAbsent(plain(name, text), key -> new ArrayList<>())
                        .add(part.fileName() + ": " + name));
            }
        }
        Folders.delete(scratch);
        if (!faults.isEmpty()) {
            throw new IllegalStateException("These cannot be shipped:\n  " + String.join("\n  ", faults));
        }
        sourcesOfText.forEach((text, sources) -> list.append("\n\n").append("=".repeat(100)).append('\n')
                .append(String.join("\n", sources)).append("\n\n").append(text).append('\n'));
        Files.writeString(home.resolve(FILE), list);
    }

    /** Adds its entry to the list, and any supplement to its texts. Returns why it cannot be shipped. */
    private Optional<String> describe(Jar jar, Map<String, byte[]> texts, StringBuilder list) throws IOException {
        Library library = byName.getOrDefault(jar.symbolicName(), byClasses.get(jar.classNames()));
        if (library == null) {
            return Optional.of("is none of the artifacts in target-platform, so its licence is not known.");
        }
        String declared = library.declaredLicences();
        Licence licence = Licence.of(declared).orElse(null);
        if (licence == null) {
            return Optional.of("has no licence that Licence.java allows. Its POM declares: \"" + declared + "\".");
        }
        Path supplement = supplements.resolve(library.group() + ".txt");
        if (Files.exists(supplement)) {
            texts.put("licence", Files.readAllBytes(supplement));
        }
        list.append(jar.fileName()).append("\n    ").append(library).append("\n    ").append(licence.id).append(", ")
                .append(licence.address()).append('\n');
        return licence.needsOwnText && texts.isEmpty()
                ? Optional.of("must be shipped with its copyright notice, and has none. Put it in " + supplement + ".")
                : Optional.empty();
    }

    private static String plain(String name, byte[] content) {
        String text = new String(content, StandardCharsets.UTF_8).replace("\r", "");
        if (name.endsWith(".html") || name.endsWith(".htm")) {
            text = text.replaceAll("(?is)<head.*?</head>", "")
                    .replaceAll("(?is)<a\\s[^>]*href=\"([^\"]*)\"[^>]*>(.*?)</a>", "$2 ($1)")
                    .replaceAll("(?s)<[^>]*>", "").replace("&quot;", "\"").replace("&nbsp;", " ")
                    .replace("&amp;", "&").replaceAll("(?m)^[ \t]+", "").replaceAll("\n{3,}", "\n\n");
        }
        return text.strip();
    }
}
