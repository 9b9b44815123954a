package org.respite.io.internal.columns;

import java.time.DayOfWeek;
import java.util.EnumSet;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;

/** What a single value looks like. */
public final class Shapes {

    @FunctionalInterface
    private interface Parser {
        Object parse() throws BadValue;
    }

    private static final Pattern CODE = Pattern.compile(
            "\\p{L}{1,8}(?:[-_ ./]\\p{L}{1,6})?[-_ .]?\\d{1,6}[-_./\\p{L}\\d]{0,8}"
                    + "|\\d{1,4}\\p{L}{1,6}\\d{1,6}\\w{0,4}");
    private static final Pattern COUNTED = Pattern.compile("(\\p{Nd}[\\p{Nd},.]{0,8}) ?(\\p{L}{1,20})\\.?");
    private static final Set<String> COUNTERS = Set.of("人", "名", "席", "座", "명", "석", "чел", "kişi", "orang", "pax",
            "people", "persons", "personas", "personnes", "Personen", "pessoas");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d{1,3}[.,]\\d{1,2}|\\d+(?:[.,]\\d+)? ?%");
    private static final Pattern CLOCK = Pattern.compile(
            "(?i).*\\d(?:[時时点點시]|:\\d\\d|h\\d\\d|\\.\\d\\d ?-| ?[ap]\\.?m\\b).*");
    private static final Pattern DATE_LIKE = Pattern.compile(
            "(?:\\D*\\s)?\\d{1,4}[-/. \u5E74\uB144] ?\\S.{3,30}|\\p{L}{3,}.* \\d.* \\d{4}");

    private Shapes() {
    }

    /** Equal for codes of one scheme: each letter becomes A, and each run of digits 9. */
    public static String of(String value) {
        StringBuilder shape = new StringBuilder();
        for (int at = 0; at < value.length(); at++) {
            char c = value.charAt(at);
            if (!Character.isDigit(c)) {
                shape.append(Character.isLetter(c) ? 'A' : c);
            } else if (at == 0 || !Character.isDigit(value.charAt(at - 1))) {
                shape.append('9');
            }
        }
        return shape.toString();
    }

    public static boolean hasDigit(String value) {
        return value.chars().anyMatch(Character::isDigit);
    }

    /** Letters with a number, as in MATH101. */
    public static boolean isCode(String value) {
        return CODE.matcher(value).matches();
    }

    public static boolean isShortNumber(String value) {
        return value.length() <= 3 && Words.isDigits(value);
    }

    static boolean isFraction(String value) {
        return DECIMAL.matcher(value).matches();
    }

    static boolean isWhole(String value) {
        return parses(() -> Numbers.whole(count(value), "", 0, Limits.STUDENTS));
    }

    /** The 120 of "120 seats" or "120 students", in any language; any other text as it is. */
    public static String count(String value) {
        Matcher counted = COUNTED.matcher(value);
        if (!counted.matches()) {
            return value;
        }
        Gloss unit = Gloss.of(counted.group(2));
        return COUNTERS.contains(counted.group(2)) || unit.whole() && unit.hasAny(Set.of(Topic.SEATS, Topic.STUDENT))
                && !unit.has(Topic.ID) ? counted.group(1) : value;
    }

    /** A date that is written as one, and not as a bare number. */
    public static boolean isDate(String value) {
        return value.length() < 60 && DATE_LIKE.matcher(Words.narrow(value)).matches() && !weekdaysOf(value).isEmpty();
    }

    /** The days of the week on which a date could fall, whatever the order of its day and month. */
    public static Set<DayOfWeek> weekdaysOf(String value) {
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        Stream.of(DateOrder.DMY, DateOrder.MDY)
                .forEach(order -> parses(() -> days.add(Dates.parse(value, order).getDayOfWeek())));
        return days;
    }

    /** A time of day that is written as one, and not as a bare number. */
    public static boolean isTime(String value) {
        return value.length() < 60 && CLOCK.matcher(Words.narrow(value)).matches()
                && parses(() -> Times.start(value));
    }

    /** A length that an exam could have. */
    static boolean isDuration(String value) {
        try {
            int minutes = Times.minutes(value, Times.Unit.UNSTATED);
            return minutes >= 15 && minutes % 5 == 0;
        } catch (BadValue e) {
            return false;
        }
    }

    /** Whether a value could stand in a column. A translated header is trusted only over values that could. */
    static boolean fits(Column column, String value) {
        return switch (column) {
            case SEATS, HEAD_COUNT, PENALTY, COLUMNS -> isWhole(value);
            case MINUTES -> isDuration(value);
            case START, END -> parses(() -> Times.start(value));
            case DATE -> isDate(value) || Days.isUndated(value);
            default -> true;
        };
    }

    private static boolean parses(Parser parser) {
        try {
            parser.parse();
            return true;
        } catch (BadValue e) {
            return false;
        }
    }
}
