package org.respite.io.internal.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.dhatim.fastexcel.reader.Cell;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;

/** Turns a cell of a workbook into the text that its author sees, with dates and times spelt beyond doubt. */
final class CellText {

    private enum Look { NUMBER, DATE, TIME }

    private static final int MINUTES_A_DAY = 24 * 60;
    private static final int LAST_SERIAL = 2_900_000;
    /** A spreadsheet shows 15 digits; the rest is the noise of binary fractions. */
    private static final MathContext SHOWN = new MathContext(15);
    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|[\\\\_*].|\\[(?![hms]+\\])[^\\]]*\\]|general");
    private static final Pattern ESCAPE = Pattern.compile("_x([0-9A-Fa-f]{4})_");

    private final Notes notes;
    private final LocalDate dayZero;
    private final Map<String, Look> looks = new HashMap<>();

    CellText(boolean countsFrom1904, Notes notes) {
        this.notes = notes;
        dayZero = countsFrom1904 ? LocalDate.of(1904, 1, 1) : Dates.SERIAL_ZERO;
    }

    String of(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        if (value instanceof BigDecimal number) {
            return number(number, cell.getDataFormatId(), cell.getDataFormatString());
        }
        if (value == null) {
            return cell.getFormula() == null || cell.getRawValue() != null ? "" : uncalculated(cell.getFormula());
        }
        String text = value.toString();
        return Words.trim(text.contains("_x") ? ESCAPE.matcher(text).replaceAll(
                escape -> Matcher.quoteReplacement(Character.toString(Integer.parseInt(escape.group(1), 16)))) : text);
    }

    private String uncalculated(String formula) {
        notes.warn("Some formulas were never calculated, and were read as their text. If they are meant as formulas, "
                + "open the workbook in a spreadsheet program and save it.");
        return "=" + formula;
    }

    private String number(BigDecimal number, @Nullable Integer formatId, @Nullable String format) {
        double days = number.doubleValue();
        Look look = days < 0 || days > LAST_SERIAL ? Look.NUMBER : look(formatId == null ? 0 : formatId, format);
        long minutes = Math.round(days * MINUTES_A_DAY);
        if (look == Look.NUMBER) {
            BigDecimal shown = (number.scale() > 0 ? number.round(SHOWN) : number).stripTrailingZeros();
            String text = Math.abs(shown.scale()) > 30 ? shown.toString() : shown.toPlainString();
            // A code such as 00123 is often a number with a format that shows the zeros.
            boolean padded = format != null && format.matches("0{2,30}") && Words.isDigits(text);
            return format != null && padded ? "0".repeat(Math.max(0, format.length() - text.length())) + text : text;
        }
        if (days < (look == Look.TIME ? 31 : 1)) {
            return String.format(Locale.ROOT, "%02d:%02d", minutes / 60, minutes % 60);
        }
        LocalDate date = dayZero.plusDays(minutes / MINUTES_A_DAY);
        return minutes % MINUTES_A_DAY == 0 && look == Look.DATE ? date.toString()
                : date + " " + LocalTime.MIDNIGHT.plusMinutes(minutes);
    }

    /** The standard gives some formats by number alone. */
    private Look look(int id, @Nullable String format) {
        if (id >= 18 && id <= 21 || id >= 45 && id <= 47 || id == 32 || id == 33) {
            return Look.TIME;
        }
        if (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 50 && id <= 58) {
            return Look.DATE;
        }
        return format == null ? Look.NUMBER : looks.computeIfAbsent(format, CellText::lookOfPattern);
    }

    private static Look lookOfPattern(String format) {
        String pattern = LITERALS.matcher(format.toLowerCase(Locale.ROOT)).replaceAll("");
        if (pattern.contains("d") || pattern.contains("y")) {
            return Look.DATE;
        }
        return pattern.contains("h") || pattern.contains("m") ? Look.TIME : Look.NUMBER;
    }
}
