package org.respite.io.internal.text;

import java.time.Duration;
import java.time.LocalTime;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.io.Limits;

/** Times of day and durations, in their usual spellings. */
public final class Times {

    /** What a header says about a bare number in its column of durations. */
    public enum Unit {
        MINUTES, HOURS, UNSTATED;

        public static Unit of(String header) {
            String key = Words.key(header);
            if (key.contains("min")) {
                return MINUTES;
            }
            return key.contains("hour") || key.contains("hrs") || header.contains("(h)") ? HOURS : UNSTATED;
        }
    }

    private static final int MINUTES_A_DAY = 24 * 60;
    /** No exam is this few minutes long, so a bare number up to it, under a header with no unit, is hours. */
    private static final int MOST_BARE_HOURS = 8;
    private static final String DECIMAL = "(\\d{1,6}(?:[.,]\\d{1,20})?)";
    private static final String HOURS = "hours?|hrs?|h|hs|horas?|heures?|or[ae]|stunden?|std|uur|saat|jam|godz\\p{L}*"
            + "|hod\\p{L}*|giờ|ч|час\\p{L}*|год|小时|小時|時間|시간|ساع\\p{L}+";
    private static final String MINUTES = "min\\p{L}*|mn|m|'|dakika|dk|menit|phút|perc|мин\\p{L}*|хв|分钟|分鐘|分|분"
            + "|دقيقة";
    private static final Pattern CLOCK = Pattern.compile(
            "(\\d{1,2})(?:(?:[:.]| ?h ?)?(\\d{2})(?::\\d{2}(?:[.,]\\d+)?)?)? ?(?:([ap])\\.? ?m?\\.?|h|hrs|uhr)?");
    private static final Pattern ZONE = Pattern.compile("(?<=:\\d\\d:\\d\\d)(?:\\.\\d+)? ?(?:z|utc|[+-]\\d\\d:?\\d\\d)$"
            + "|(?<=:\\d\\d)z$");
    private static final Pattern EASTERN = Pattern.compile("(?:(上午|早上|午前|오전) ?|(下午|晚上|午後|오후) ?)?"
            + "(\\d{1,2})(?::(\\d\\d)|[時时点點시](?: ?(\\d\\d?)[分분]?|(半))?)");
    private static final Pattern DAY_FRACTION = Pattern.compile("0?[.,]\\d{1,20}");
    private static final Pattern RANGE = Pattern.compile("(.+?)(?:" + Words.THROUGH + ")(.+)");
    private static final Pattern BARE = Pattern.compile(DECIMAL);
    private static final Pattern HOURS_AND_MINUTES = Pattern.compile("(\\d{1,3}):([0-5]\\d)(?::00(?:\\.0+)?)?");
    private static final Pattern WITH_UNITS = Pattern.compile("(?:pt)?(?:" + DECIMAL + " ?(?:" + HOURS
            + ")\\.?,? ?(?:and )?)?(?:" + DECIMAL + " ?(?:" + MINUTES + ")?\\.?)?(?:0s)?");

    private Times() {
    }

    /** The time in a cell. Of a date and time, that is the time; of a range, its start. */
    public static LocalTime start(String cell) throws BadValue {
        String text = timePart(cell);
        Matcher range = RANGE.matcher(text);
        if (!range.matches()) {
            return clock(text, cell);
        }
        LocalTime start = clock(range.group(1), cell);
        LocalTime end = clock(range.group(2), cell);
        // In "2-4pm" the pm is meant for both.
        boolean sharesPm = range.group(2).contains("p") && !range.group(1).contains("a") && start.getHour() < 12
                && start.plusHours(12).isBefore(end);
        return sharesPm ? start.plusHours(12) : start;
    }

    /** The length of a range such as 09:00-12:00; 0 when the cell holds a single time. */
    public static int lengthOfRange(String cell) throws BadValue {
        Matcher range = RANGE.matcher(timePart(cell));
        if (!range.matches()) {
            return 0;
        }
        LocalTime start = start(cell);
        LocalTime end = clock(range.group(2), cell);
        // In "2pm-4" the pm is meant for both.
        return between(start, range.group(1).contains("p") && !range.group(2).contains("a") && end.getHour() < 12
                && end.plusHours(12).isAfter(start) ? end.plusHours(12) : end);
    }

    public static int between(LocalTime start, LocalTime end) throws BadValue {
        long minutes = Duration.between(start, end).toMinutes() + (end.equals(LocalTime.MIDNIGHT) ? MINUTES_A_DAY : 0);
        if (minutes <= 0) {
            throw new BadValue("The end, " + end + ", is not after the start, " + start + ".",
                    "Use the 24-hour clock, or add am and pm.");
        }
        return (int) minutes;
    }

    /** Whether {@link #minutes} takes this cell as hours although nothing says so. */
    public static boolean isTakenAsHours(String cell, Unit unit) {
        return unit == Unit.UNSTATED && BARE.matcher(cell).matches() && decimal(cell) > 0
                && decimal(cell) <= MOST_BARE_HOURS;
    }

    /** A duration in minutes; 0 for an empty cell. */
    public static int minutes(String cell, Unit unit) throws BadValue {
        String text = Numbers.plain(Words.code(cell).replace("\u00BD", ".5").replace(" .5", ".5"))
                .toLowerCase(Locale.ROOT);
        Matcher clock = HOURS_AND_MINUTES.matcher(text);
        Matcher units = WITH_UNITS.matcher(text);
        double minutes = -1;
        if (text.isEmpty()) {
            return 0;
        } else if (BARE.matcher(text).matches()) {
            minutes = bare(text, unit);
        } else if (clock.matches()) {
            minutes = 60 * decimal(clock.group(1)) + decimal(clock.group(2));
        } else if (units.matches() && (units.group(1) != null || units.group(2) != null)) {
            minutes = (units.group(1) == null ? 0 : 60 * decimal(units.group(1)))
                    + (units.group(2) == null ? 0 : decimal(units.group(2)));
        }
        if (minutes < 0 || minutes > Limits.MINUTES || Math.abs(minutes - Math.round(minutes)) > 0.25) {
            throw new BadValue(Words.quote(cell) + " is not a duration.",
                    "Write whole minutes, up to a week, as 90, 1:30 or 1h 30m.");
        }
        return (int) Math.round(minutes);
    }

    private static double bare(String text, Unit unit) throws BadValue {
        double value = decimal(text);
        if (unit != Unit.HOURS && text.matches("[1-9][.,]\\d{3}") && text.endsWith("0")) {
            return value * 1000;
        }
        if (unit == Unit.HOURS || isTakenAsHours(text, unit)) {
            if (text.matches("\\d+[.,](?:15|30?|45)") || unit == Unit.UNSTATED && value * 4 != Math.rint(value * 4)) {
                throw new BadValue(Words.quote(text) + " could be decimal hours, or hours and minutes.",
                        "Write the duration as 90, 1:30 or 1h 30m.");
            }
            return 60 * value;
        }
        return value;
    }

    private static String timePart(String cell) {
        String time = Dates.timeIn(cell);
        String text = time.isEmpty() ? Words.narrow(Words.code(cell)).toLowerCase(Locale.ROOT) : time;
        return ZONE.matcher(EASTERN.matcher(text).replaceAll(Times::western)).replaceFirst("");
    }

    /** Chinese, Japanese and Korean put the half of the day first, and may name the hours and the minutes. */
    private static String western(MatchResult time) {
        String minutes = time.group(4) != null ? time.group(4) : time.group(5) != null ? time.group(5)
                : time.group(6) != null ? "30" : "00";
        return time.group(3) + (minutes.length() == 1 ? ":0" : ":") + minutes
                + (time.group(1) != null ? " am" : time.group(2) != null ? " pm" : "");
    }

    private static LocalTime clock(String text, String cell) throws BadValue {
        if (text.equals("noon") || text.equals("12 noon") || text.equals("midday")) {
            return LocalTime.NOON;
        }
        if (DAY_FRACTION.matcher(text).matches()) {
            return LocalTime.MIDNIGHT.plusMinutes(Math.round(decimal(text) * MINUTES_A_DAY));
        }
        Matcher matcher = CLOCK.matcher(text);
        if (matcher.matches()) {
            int hour = Integer.parseInt(matcher.group(1));
            int minute = matcher.group(2) == null ? 0 : Integer.parseInt(matcher.group(2));
            String half = matcher.group(3);
            if (half != null && hour >= 1 && hour <= 12) {
                hour = hour % 12 + (half.equals("p") ? 12 : 0);
            }
            if (minute < 60 && hour * 60 + minute <= MINUTES_A_DAY && !(hour > 12 && "a".equals(half))) {
                return LocalTime.of(hour % 24, minute);
            }
        }
        throw new BadValue(cell.isEmpty() ? "The time is missing." : Words.quote(cell) + " is not a time of day.",
                "Write it as 14:30 or 2:30 pm.");
    }

    private static double decimal(String text) {
        return Double.parseDouble(text.replace(',', '.'));
    }
}
