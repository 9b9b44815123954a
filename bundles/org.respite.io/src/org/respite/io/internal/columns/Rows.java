package org.respite.io.internal.columns;

import java.util.List;
import java.util.regex.Pattern;

import org.respite.io.TextFiles.Row;

/** Knows the rows of a report that are not data. */
public final class Rows {

    private static final Pattern RULED = Pattern.compile("[-=_`]*|\\(\\p{L}{1,10}\\)");
    private static final Pattern TOTAL = Pattern.compile("(?iu)(?:(?:grand |sub-?)?totals?|totale|totaal|totalt"
            + "|summe|gesamt|gesamtsumme|insgesamt|toplam|genel toplam|razem|ogółem|celkem|ukupno|összesen|yhteensä"
            + "|jumlah|tổng|итого|всего|разом|всього|σύνολο|المجموع|الإجمالي|合计|总计|合計|總計|합계|총계)(?:[ :：].{0,30})?");
    private static final Pattern FIGURE = Pattern.compile("[\\p{Nd},. ]*");

    private Rows() {
    }

    public static boolean repeats(Row header, Row row) {
        for (int at = 0; at < header.cells().size(); at++) {
            if (!header.cell(at).equalsIgnoreCase(row.cell(at))) {
                return false;
            }
        }
        return !header.cells().isEmpty();
    }

    /** A database tool underlines its headers with dashes, and a person may put units there. */
    public static boolean isRuledLine(Row row) {
        String last = row.cell(row.cells().size() - 1);
        return !last.isEmpty() && "-=_`(".indexOf(last.charAt(0)) >= 0
                && row.cells().stream().allMatch(cell -> RULED.matcher(cell).matches());
    }

    /** A label such as "Total", with nothing beside it but figures. */
    public static boolean isTotal(Row row) {
        boolean labelled = false;
        for (String cell : row.cells()) {
            if (cell.isEmpty()) {
                continue;
            }
            if (labelled ? !FIGURE.matcher(cell).matches() : !opensWithWord(cell) || !TOTAL.matcher(cell).matches()) {
                return false;
            }
            labelled = true;
        }
        return labelled;
    }

    /** Every row of a file is tried, and this spares nearly all of them the long pattern. */
    private static boolean opensWithWord(String cell) {
        int end = 0;
        while (end < cell.length() && Character.isLetter(cell.charAt(end))) {
            end++;
        }
        return end > 0 && (end == cell.length() || !Character.isDigit(cell.charAt(end)));
    }

    public static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
