package org.respite.core.seating;

import java.net.URLDecoder;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The students of a saved seat list, as in {@code 1=S001 3!S002 5=Law+1#3}. */
final class SeatText {

    private static final Pattern ENTRY = Pattern.compile("(?<!\\S)(\\d{1,9})([=!])([^\\s#]*+)(?:#([1-9]\\d{0,8}))?");

    /** @param ofCohort whether the member is written */
    record Entry(int number, boolean pinned, String student, int member, boolean ofCohort) {
    }

    private SeatText() {
    }

    static String write(List<Entry> entries) {
        return entries.stream().map(entry -> entry.number() + (entry.pinned() ? "!" : "=")
                + URLEncoder.encode(entry.student(), StandardCharsets.UTF_8)
                + (entry.ofCohort() ? "#" + (entry.member() + 1) : "")).collect(Collectors.joining(" "));
    }

    /** What cannot be read is left out, and its student then shows as having no seat. */
    static List<Entry> read(String text) {
        List<Entry> entries = new ArrayList<>();
        for (Matcher found = ENTRY.matcher(text); found.find();) {
            String member = found.group(4);
            entries.add(new Entry(Integer.parseInt(found.group(1)), found.group(2).equals("!"), decode(found.group(3)),
                    member == null ? 0 : Integer.parseInt(member) - 1, member != null));
        }
        return entries;
    }

    static String pinsOf(String text) {
        return text.indexOf('!') < 0 ? "" : write(read(text).stream().filter(Entry::pinned).toList());
    }

    private static String decode(String code) {
        try {
            return URLDecoder.decode(code, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException notEncoded) {
            return code;
        }
    }
}
