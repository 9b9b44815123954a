package org.respite.publish.internal;

import java.io.IOException;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Pattern;

import org.dhatim.fastexcel.BorderSide;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.PaperSize;
import org.dhatim.fastexcel.Position;
import org.dhatim.fastexcel.StyleSetter;
import org.dhatim.fastexcel.Worksheet;

/** Lays one list out as a worksheet that can be filtered and printed. */
final class Sheet {

    static final String ACCENT = "17566B";

    private static final String BAND = "E8F1F4";
    private static final String LINE = "D9DFE6";
    private static final int WIDEST = 60;
    private static final int DATE_WIDTH = 17;
    /** Room for the filter button beside a heading. */
    private static final int BUTTON_WIDTH = 5;
    private static final double SECONDS_A_DAY = 86_400;
    /** What XML cannot hold, and the start of any text that looks like the escape for it. */
    private static final Pattern NEEDS_ESCAPE = Pattern
            .compile("[\\x00-\\x08\\x0B-\\x1F\\uFFFE\\uFFFF]|_(?=x\\p{XDigit}{4}_)");

    /** The content of a cell. Text is always stored as text, so that it is never taken for a formula or a number. */
    sealed interface Cell {
    }

    record Text(String value) implements Cell {
    }

    record Count(long value) implements Cell {
    }

    record Amount(double value) implements Cell {
    }

    record Day(LocalDate value) implements Cell {
    }

    record Time(LocalTime value) implements Cell {
    }

    record Column<T>(String heading, Function<T, Cell> cell) {
    }

    private Sheet() {
    }

    /** @param group rows are shaded in alternate bands, which change where this does */
    static <T> void write(Worksheet sheet, Edition edition, List<Column<T>> columns, List<T> rows,
            Function<T, String> group) throws IOException {
        for (int index = 0; index < columns.size(); index++) {
            Column<T> column = columns.get(index);
            int width = column.heading().length() + BUTTON_WIDTH;
            boolean shaded = false;
            for (int row = 0; row < rows.size(); row++) {
                shaded ^= row > 0 && !group.apply(rows.get(row)).equals(group.apply(rows.get(row - 1)));
                width = Math.max(width, put(sheet, row + 1, index, column.cell().apply(rows.get(row)), shaded));
            }
            sheet.value(0, index, column.heading());
            sheet.style(0, index).bold().fontColor("FFFFFF").fillColor(ACCENT).verticalAlignment("center").set();
            sheet.width(index, Math.min(width, WIDEST));
        }
        sheet.rowHeight(0, 22);
        sheet.freezePane(0, 1);
        sheet.setAutoFilter(0, 0, rows.size(), columns.size() - 1);
        sheet.repeatRows(0);
        prepareForPrint(sheet, edition);
        sheet.finish();
    }

    static void prepareForPrint(Worksheet sheet, Edition edition) {
        sheet.hideGridLines();
        sheet.paperSize(Paper.isLetter() ? PaperSize.LETTER_PAPER : PaperSize.A4_PAPER);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToWidth((short) 1);
        sheet.fitToHeight((short) 0);
        sheet.footer("sheetname", Position.LEFT, "Calibri", 9);
        sheet.footer(edition.label(), Position.CENTER, "Calibri", 9);
        sheet.footer("page 1 of ?", Position.RIGHT, "Calibri", 9);
    }

    static String escape(String text) {
        return NEEDS_ESCAPE.matcher(text).replaceAll(match -> "_x%04X_".formatted((int) match.group().charAt(0)));
    }

    /** Returns the width that the cell needs. */
    private static int put(Worksheet sheet, int row, int column, Cell cell, boolean shaded) {
        StyleSetter style = sheet.style(row, column).verticalAlignment("top").horizontalAlignment("left")
                .borderStyle(BorderSide.BOTTOM, BorderStyle.THIN).borderColor(BorderSide.BOTTOM, LINE);
        int width = 0;
        if (cell instanceof Text text && !text.value().isEmpty()) {
            sheet.value(row, column, escape(text.value()));
            style.format("@").wrapText(true);
            width = text.value().codePoints().map(each -> Character.isIdeographic(each) ? 2 : 1).sum() + 3;
        } else if (cell instanceof Count count) {
            sheet.value(row, column, count.value());
            style.horizontalAlignment("right").indent(2);
        } else if (cell instanceof Amount amount) {
            sheet.value(row, column, amount.value());
            style.format("0.00").horizontalAlignment("right").indent(2);
        } else if (cell instanceof Day day) {
            sheet.value(row, column, day.value());
            style.format("ddd d mmm yyyy");
            width = DATE_WIDTH;
        } else if (cell instanceof Time time) {
            sheet.value(row, column, time.value().toSecondOfDay() / SECONDS_A_DAY);
            style.format("hh:mm");
        }
        if (shaded) {
            style.fillColor(BAND);
        }
        style.set();
        return width;
    }
}
