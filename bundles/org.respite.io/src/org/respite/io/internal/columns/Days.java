package org.respite.io.internal.columns;

import java.time.DayOfWeek;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/** Days that are given with no date: by number, or as days of the week. */
public final class Days {

    private static final Pattern NUMBERED = Pattern.compile("(\\D*?)(\\d{1,3})(?:\\.0)?");

    private Days() {
    }

    public static boolean isUndated(String cell) {
        return number(cell) > 0 || cell.equals("0") || weekday(cell).isPresent();
    }

    /** The 3 of "3", "D3" or "Day 3"; 0 for anything else. */
    public static int number(String cell) {
        Matcher matcher = NUMBERED.matcher(Numbers.plain(cell));
        if (!matcher.matches()) {
            return 0;
        }
        String word = Words.key(matcher.group(1));
        return word.isEmpty() || word.equals("d") || Gloss.of(word).has(Topic.DAY) ? Integer.parseInt(matcher.group(2))
                : 0;
    }

    public static Optional<DayOfWeek> weekday(String cell) {
        return Shapes.hasDigit(cell) ? Optional.empty() : Dates.weekdayNamed(cell);
    }
}
