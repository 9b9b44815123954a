package org.respite.io.internal.columns;

import java.util.List;
import java.util.regex.Pattern;

import org.respite.io.TextFiles.Row;

/** Knows the rows of a report that are not data. */
public final class Rows {

    private static final Pattern RULED = Pattern.compile("[-=_`]*|\\(\\p{L}{1,10}\\)");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub-?)?totals?(?:[ :].{0,30})?");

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
        return !row.cell(0).isEmpty() && "TtGgSs".indexOf(row.cell(0).charAt(0)) >= 0 && TOTAL.matcher(row.cell(0))
                .matches()
                && row.cells().stream().skip(1).allMatch(cell -> cell.matches("[\\d,. ]*"));
    }

    public static List<String> filled(Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).toList();
    }
}
