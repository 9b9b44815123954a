package org.respite.io.internal.text;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Month;
import java.time.format.TextStyle;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.io.DateOrder;

/** Dates in their usual spellings. */
public final class Dates {

    /** Spreadsheets count days from here. */
    public static final LocalDate SERIAL_ZERO = LocalDate.of(1899, 12, 30);

    private static final Pattern WITH_TIME = Pattern.compile(
            "(.{6,}?\\d)(?:t|,? (?:at )?)(\\d{1,2}(?::\\d{2}|h\\d{2}| ?[ap]\\.?m).*)");
    private static final Pattern WEEKDAY = Pattern.compile(
            "\\(?\\b(?:mon|tue|tues|wed|wednes|thu|thur|thurs|fri|sat|satur|sun)(?:day)?\\b[.,)]*");
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/. ] ?(\\d{1,2})[-/. ] ?(\\d{1,2})\\.?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d{2})(\\d{2})");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d{1,2})([-/. ]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,]0+)?");
    private static final Pattern TOKEN = Pattern.compile("(\\d{1,4})(?:st|nd|rd|th|er)?|(\\p{L}{3,})");
    private static final List<Locale> LANGUAGES = Stream.of("en", "fr", "de", "es", "pt", "it", "nl", "tr", "id",
            "pl", "ru", "sv", "ro", "el", "uk", "cs", "hu", "fi", "da", "ar")
            .map(Locale::forLanguageTag).toList();

    private static final Pattern LEADING_WORD = Pattern.compile("^([\\p{L}-]{5,})[.,]? ");
    private static final Pattern EASTERN = Pattern.compile(
            "(\\d{4})[\u5E74\uB144] ?(\\d{1,2})[\u6708\uC6D4] ?(\\d{1,2})\\D+");
    /** A date in figures with a word before or after it: a weekday in any language, or one for "year". */
    private static final Pattern AMONG_WORDS = Pattern.compile("(?:\\p{L}+[.,]{0,2} )?"
            + "(\\d\\d?[-/.]\\d\\d?[-/.]20\\d\\d|20\\d\\d[-/.]\\d\\d?[-/.]\\d\\d?)(?:[., (]+\\p{L}+[.)]?)?");

    /** Apart, so that the names in all the languages are loaded only when one is looked for. */
    private static final class Weekdays {
        static final Map<String, DayOfWeek> BY_NAME = weekdays();
    }

    private Dates() {
    }

    /** The order that a column's own dates prove; AUTO when none does, or when they contradict each other. */
    public static DateOrder orderOf(Collection<String> cells) {
        boolean dayFirst = false;
        boolean monthFirst = false;
        for (String cell : cells) {
            Matcher matcher = YEAR_LAST.matcher(datePart(cell));
            if (matcher.matches()) {
                dayFirst |= Integer.parseInt(matcher.group(1)) > 12;
                monthFirst |= Integer.parseInt(matcher.group(3)) > 12;
            }
        }
        if (dayFirst == monthFirst) {
            return DateOrder.AUTO;
        }
        return dayFirst ? DateOrder.DMY : DateOrder.MDY;
    }

    /** The time that follows the date in a cell; empty when there is none. */
    public static String timeIn(String cell) {
        Matcher matcher = WITH_TIME.matcher(lower(cell));
        return matcher.matches() && !matcher.group(1).contains(":") ? matcher.group(2) : "";
    }

    /** The day of the week that a word names in full, or in English in short. */
    public static Optional<DayOfWeek> weekdayNamed(String word) {
        return Optional.ofNullable(Weekdays.BY_NAME.get(Words.key(word)));
    }

    public static LocalDate parse(String cell, DateOrder order) throws BadValue {
        String text = datePart(cell);
        try {
            for (Pattern pattern : List.of(YEAR_FIRST, COMPACT, EASTERN)) {
                Matcher matcher = pattern.matcher(text);
                if (matcher.matches()) {
                    return LocalDate.of(group(matcher, 1), group(matcher, 2), group(matcher, 3));
                }
            }
            Matcher yearLast = YEAR_LAST.matcher(text);
            if (yearLast.matches()) {
                return yearLast(yearLast, order, cell);
            }
            Matcher serial = SERIAL.matcher(text);
            return serial.matches() ? SERIAL_ZERO.plusDays(group(serial, 1)) : withMonthName(text, cell);
        } catch (DateTimeException e) {
            throw notADate(cell);
        }
    }

    private static LocalDate yearLast(Matcher matcher, DateOrder order, String cell) throws BadValue {
        int first = group(matcher, 1);
        int second = group(matcher, 3);
        int year = year(matcher.group(4));
        // Wherever dates are written with dots, the day comes first.
        boolean dotted = matcher.group(2).equals(".");
        if (order == DateOrder.AUTO && first <= 12 && second <= 12 && first != second && !dotted) {
            throw new BadValue(Words.quote(cell) + " could be " + spelt(LocalDate.of(year, second, first)) + " or "
                    + spelt(LocalDate.of(year, first, second)) + ".",
                    "Choose the date order (--date-order dmy or --date-order mdy), or write dates as 2027-04-03.");
        }
        boolean monthFirst = order == DateOrder.MDY || order == DateOrder.AUTO && second > 12;
        int month = monthFirst ? first : second;
        if (month > 12 && Math.min(first, second) <= 12) {
            throw new BadValue(Words.quote(cell) + " is not a date with the " + (monthFirst ? "month" : "day")
                    + " first.", "Correct it, or choose the other date order (--date-order).");
        }
        return LocalDate.of(year, month, monthFirst ? second : first);
    }

    private static LocalDate withMonthName(String text, String cell) throws BadValue {
        List<String> numbers = new ArrayList<>();
        int month = 0;
        Matcher token = TOKEN.matcher(text);
        while (token.find()) {
            if (token.group(1) != null) {
                numbers.add(token.group(1));
            } else if (monthNamed(token.group(2)) > 0) {
                month = monthNamed(token.group(2));
            }
        }
        if (month == 0 || numbers.size() != 2) {
            throw notADate(cell);
        }
        int yearAt = numbers.get(0).length() == 4 ? 0 : 1;
        if (numbers.get(yearAt).length() % 2 != 0) {
            throw notADate(cell);
        }
        return LocalDate.of(year(numbers.get(yearAt)), month, Integer.parseInt(numbers.get(1 - yearAt)));
    }

    /** The one month whose name begins so in the first language that has any; otherwise 0. */
    private static int monthNamed(String word) {
        String key = Words.key(word);
        for (Locale language : LANGUAGES) {
            List<Month> months = Stream.of(Month.values())
                    .filter(month -> Words.key(month.getDisplayName(TextStyle.FULL, language)).startsWith(key))
                    .toList();
            if (!months.isEmpty()) {
                return months.size() == 1 ? months.get(0).getValue() : 0;
            }
        }
        return 0;
    }

    private static String datePart(String cell) {
        String text = lower(cell);
        Matcher matcher = WITH_TIME.matcher(text);
        String date = WEEKDAY.matcher(matcher.matches() ? matcher.group(1) : text).replaceAll("").strip();
        Matcher figures = AMONG_WORDS.matcher(date);
        if (figures.matches()) {
            return figures.group(1);
        }
        Matcher word = LEADING_WORD.matcher(date);
        return word.find() && weekdayNamed(word.group(1)).isPresent() ? date.substring(word.end()) : date;
    }

    private static Map<String, DayOfWeek> weekdays() {
        Map<String, DayOfWeek> days = new HashMap<>(Map.of("tues", DayOfWeek.TUESDAY, "thur", DayOfWeek.THURSDAY,
                "thurs", DayOfWeek.THURSDAY));
        for (DayOfWeek day : DayOfWeek.values()) {
            days.put(Words.key(day.getDisplayName(TextStyle.SHORT, Locale.ENGLISH)), day);
            for (Locale language : LANGUAGES) {
                String name = day.getDisplayName(TextStyle.FULL, language);
                days.putIfAbsent(Words.key(name), day);
                days.putIfAbsent(Words.key(name.split("-")[0]), day);
            }
        }
        return days;
    }

    private static String lower(String cell) {
        return Words.narrow(Words.code(cell)).toLowerCase(Locale.ROOT);
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() > 2 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int group(Matcher matcher, int group) {
        return Integer.parseInt(matcher.group(group));
    }

    private static String spelt(LocalDate date) {
        return date.getDayOfMonth() + " " + date.getMonth().getDisplayName(TextStyle.FULL, Locale.UK);
    }

    private static BadValue notADate(String cell) {
        return new BadValue(cell.isEmpty() ? "The date is missing." : Words.quote(cell) + " is not a date.",
                "Write it with its year, as 2027-01-18 or 18 Jan 2027.");
    }
}
