package org.respite.io.internal.workbook;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeParseException;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.apache.poi.ss.format.CellFormat;
import org.apache.poi.ss.usermodel.DateUtil;
import org.respite.io.internal.text.Words;

/**
 * Turns a number into the text that its cell shows. What depends on the reader's country or the width of a column is
 * left out: dates and times are spelt beyond doubt, and there are no marks between thousands and no exponents.
 */
final class CellText {

    private enum Look { PLAIN, FORMATTED, DATE, TIME }

    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int LAST_SERIAL = 2_900_000;
    private static final int LONGEST_PATTERN = 255;
    private static final int MOST_REMEMBERED = 50_000;
    /** A spreadsheet shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    /** Quoted text, which is passed over; General, or @ in a number's section; a locale, numerals or a colour. */
    private static final Pattern UNKNOWN_TO_LIBRARY = Pattern.compile(
            "(?i)(\"[^\"]*\")|(general|@(?<=^[^;]{1,255}))|\\[(?:\\$-|DBNum|NatNum|Color)[^\\]]*\\]");
    private static final Pattern THOUSANDS = Pattern.compile("-?[1-9]\\d{0,2}(?:[,.'\\h]\\d{3})+(?:[.,]0{1,2})?");
    private static final Pattern DECIMAL = Pattern.compile("-?\\d+(?:[.,]\\d+)?");
    private static final Pattern EXPONENT = Pattern.compile("-?[\\d.,]+E[+-]?\\d+");
    /** What a format such as 0 "seats" adds to a count. A unit of time stays, since it changes the meaning. */
    private static final Pattern COUNTED = Pattern.compile(
            "(?<=\\d) (?!(?:hours?|hrs|mins?|minutes?)$)\\p{Ll}{3,}[\\p{Ll} .]*$");

    private final boolean countsFrom1904;
    private final Map<Value.Style, Look> looks = new HashMap<>();
    /** Formatting is the slowest part of reading, and codes repeat. */
    private final Map<Value.Figure, Optional<String>> recent = new HashMap<>();

    CellText(boolean countsFrom1904) {
        this.countsFrom1904 = countsFrom1904;
    }

    static Value figure(double value, Value.Style style) {
        return new Value.Figure(Double.toString(value), style);
    }

    /** Text with what a format such as "S"@ puts around it. */
    static Value styled(Value value, Value.Style style) {
        String pattern = style.pattern();
        if (pattern.length() > 1 && pattern.length() <= LONGEST_PATTERN && pattern.indexOf('@') >= 0
                && pattern.indexOf(';') < 0 && value instanceof Value.Text text) {
            return new Value.Text(formatted(text.text(), "0;0;0;" + pattern).orElse(text.text()));
        }
        return value;
    }

    /** A date, a time, both or a duration, as ISO 8601 has them. The zone is dropped, as a spreadsheet drops it. */
    static String ofIso(String text) {
        try {
            if (text.startsWith("P")) {
                return clock(Duration.parse(text).plusSeconds(30).toMinutes());
            }
            String local = text.replaceFirst("^T|(?<=:\\d\\d|\\.\\d{1,9})(?:Z|[+-]\\d\\d:\\d\\d)$|Z$", "");
            if (!local.contains("T")) {
                return local.contains(":") ? clock((LocalTime.parse(local).toSecondOfDay() + 30) / 60) : local;
            }
            LocalDateTime moment = LocalDateTime.parse(local).plusSeconds(30).truncatedTo(ChronoUnit.MINUTES);
            // A time alone is stored on the day from which a spreadsheet counts.
            return moment.getYear() < 1900 ? moment.toLocalTime().toString() : spell(moment, false);
        } catch (DateTimeParseException e) {
            return text;
        }
    }

    /** @param doubt is told why the text may not be what was meant */
    String of(Value.Figure figure, Consumer<String> doubt) {
        Value.Style style = figure.style();
        Look look = style.id() == 0 ? Look.PLAIN : looks.computeIfAbsent(style, CellText::look);
        String plain = plain(figure.digits());
        if (look == Look.PLAIN || !DECIMAL.matcher(plain).matches()) {
            return plain;
        }
        double number = Double.parseDouble(plain);
        if (look == Look.FORMATTED) {
            if (recent.size() > MOST_REMEMBERED) {
                recent.clear();
            }
            Optional<String> shown = recent.computeIfAbsent(figure, key -> formatted(number, style.pattern()));
            if (shown.isEmpty()) {
                doubt.accept("with a number whose format is not understood, which was read without it");
            }
            return reconcile(plain, shown.orElse(plain), doubt);
        }
        if (number < 0 || number > LAST_SERIAL) {
            return plain;
        }
        long minutes = Math.round(number * MINUTES_A_DAY);
        if (number < (look == Look.TIME ? 31 : 1)) {
            return clock(minutes);
        }
        return spell(DateUtil.getLocalDateTime((double) minutes / MINUTES_A_DAY, countsFrom1904, true),
                look == Look.TIME);
    }

    static String of(Value.Shown number, Consumer<String> doubt) {
        return reconcile(plain(number.digits()), number.text(), doubt);
    }

    /** Not DataFormatter, which takes the letters of a prefix such as "S" for part of the pattern. */
    private static Optional<String> formatted(Object value, String pattern) {
        String general = value instanceof Double number && number != Math.rint(number) ? "0.0##############" : "0";
        String known = UNKNOWN_TO_LIBRARY.matcher(pattern).replaceAll(part -> part.group(1) != null
                ? Matcher.quoteReplacement(part.group()) : part.group(2) != null ? general : "");
        try {
            return Optional.of(CellFormat.getInstance(Locale.US, known).apply(value).text);
        } catch (RuntimeException notUnderstood) {
            return Optional.empty();
        }
    }

    private static String plain(String digits) {
        if (Words.isDigits(digits)) {
            return Words.withoutLeadingZeros(digits);
        }
        try {
            BigDecimal shown = new BigDecimal(digits).round(SHOWN).stripTrailingZeros();
            return Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
        } catch (NumberFormatException e) {
            // Some exports mark no cell as text.
            return digits;
        }
    }

    /** The text shown, unless it hides the number or only makes it easier on the eye. */
    private static String reconcile(String plain, String formatted, Consumer<String> doubt) {
        String shown = COUNTED.matcher(Words.trim(formatted)).replaceFirst("");
        if (shown.equals(plain) || shown.equals(plain + ".") || !DECIMAL.matcher(plain).matches()
                || EXPONENT.matcher(shown).matches() || shown.chars().noneMatch(Character::isLetterOrDigit)) {
            return plain;
        }
        BigDecimal number = new BigDecimal(plain);
        if (number.abs().doubleValue() >= 1000 && (THOUSANDS.matcher(shown).matches() && number.scale() == 0
                || plain.length() > SHOWN.getPrecision() && Words.isDigits(shown) && !shown.startsWith("0"))) {
            return plain;
        }
        if (DECIMAL.matcher(shown).matches()) {
            shown = shown.replace(',', '.');
            if (new BigDecimal(shown).compareTo(number) != 0) {
                doubt.accept("with a number that its format rounds, which was read as it is shown");
            } else if (shown.endsWith(".000") && number.signum() != 0) {
                doubt.accept("with a whole number shown to three decimals, which a count takes for thousands");
            }
        }
        return shown;
    }

    private static String clock(long minutes) {
        return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
    }

    private static String spell(LocalDateTime moment, boolean withMidnight) {
        LocalTime time = moment.toLocalTime();
        return moment.toLocalDate() + (withMidnight || !time.equals(LocalTime.MIDNIGHT) ? " " + time : "");
    }

    /** The library does not know the East Asian dates that have only a number, nor a time from a date. */
    private static Look look(Value.Style style) {
        int id = style.id();
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33) {
            return Look.TIME;
        }
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return Look.DATE;
        }
        String pattern = style.pattern();
        if (pattern.isEmpty() || pattern.length() > LONGEST_PATTERN || pattern.equalsIgnoreCase("General")
                || pattern.equals("@")) {
            return Look.PLAIN;
        }
        String fields = LITERALS.matcher(pattern.toLowerCase(Locale.ROOT)).replaceAll("");
        if (fields.contains("d") || fields.contains("y")) {
            return Look.DATE;
        }
        return fields.contains("h") || fields.contains("m") ? Look.TIME : Look.FORMATTED;
    }
}
