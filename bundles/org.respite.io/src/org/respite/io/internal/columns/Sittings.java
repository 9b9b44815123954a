package org.respite.io.internal.columns;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;

/** The ways in which people name one of a day's sittings. */
public final class Sittings {

    private static final List<String> ROMAN = List.of("i", "ii", "iii", "iv", "v", "vi");
    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d{1,2})(?:\\.0|st|nd|rd|th)?(\\D*)");
    private static final String CLOCK = "\\d{1,2}(?:[:.h]\\d\\d)?(?: ?[ap]\\.?m\\.?)?";
    private static final Pattern TIMES = Pattern.compile("(?i)(?<![\\d:.])" + CLOCK + " ?(?:[-\u2013\u2014]|to) ?"
            + CLOCK
            + "|\\d{1,2}(?:[:h]\\d\\d(?: ?[ap]\\.?m\\.?)?| ?[ap]\\.?m\\.?)");

    private Sittings() {
    }

    /** Morning, afternoon or evening. */
    public static Optional<Topic> partOfDay(String cell) {
        Gloss gloss = Gloss.of(TIMES.matcher(cell).replaceAll(""));
        return Stream.of(Topic.MORNING, Topic.AFTERNOON, Topic.EVENING).filter(gloss::has).findFirst()
                .filter(part -> gloss.whole());
    }

    /** The 2 of "2", "Session 2", "2nd shift", "II" or "B"; 0 for anything else. */
    public static int ordinal(String cell) {
        Matcher matcher = NUMBERED.matcher(Numbers.plain(cell));
        if (matcher.matches()) {
            String words = Words.trim(matcher.group(1) + " " + matcher.group(3));
            return words.length() < 2 || Gloss.of(words).has(Topic.SLOT) ? Integer.parseInt(matcher.group(2)) : 0;
        }
        int space = Math.max(cell.lastIndexOf(' '), cell.lastIndexOf('-'));
        String last = Words.key(cell.substring(space + 1));
        if (space > 0 && !Gloss.of(cell.substring(0, space)).has(Topic.SLOT)) {
            return 0;
        }
        return ROMAN.contains(last) ? ROMAN.indexOf(last) + 1 : last.matches("[a-h]") ? last.charAt(0) - 'a' + 1 : 0;
    }

    /** The time or range within a label such as "Morning (9:00-12:00)"; empty when there is none. */
    public static String timeIn(String cell) {
        Matcher matcher = TIMES.matcher(cell);
        return matcher.find() && !Shapes.isDate(cell) ? matcher.group() : "";
    }

    static boolean endsAfter(String start, String end) {
        try {
            return start.isEmpty() || end.isEmpty() || Times.start(end).isAfter(Times.start(start));
        } catch (BadValue e) {
            return false;
        }
    }
}
