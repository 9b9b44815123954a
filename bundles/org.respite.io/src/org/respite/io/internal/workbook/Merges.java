package org.respite.io.internal.workbook;

import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;

import org.apache.poi.ss.util.CellRangeAddress;

/** Fills merged ranges with the text of their first cells, during one pass down a sheet. */
final class Merges {

    static final int RANGE_BYTES = 48;

    private record Open(CellRangeAddress range, String text) {
    }

    private final List<CellRangeAddress> ranges;
    private final BitSet filledColumns;
    private final Map<Integer, Open> openByColumn = new HashMap<>();
    private int next;

    /**
     * @param filledColumns those with a value of their own in some row. Any other only widens its neighbour, as in a
     *     printed report, and would repeat it if filled
     */
    Merges(List<CellRangeAddress> ranges, BitSet filledColumns) {
        this.ranges = ranges.stream().sorted(Comparator.comparingInt(CellRangeAddress::getFirstRow)).toList();
        this.filledColumns = filledColumns;
    }

    /**
     * A row with nothing of its own only makes the row above taller, and stays empty. One with a single value and
     * nothing merged from above is a title, and keeps its one cell.
     *
     * @param index of the row, which must be below those given before
     * @param isLabel whether the row, as it stands, is one whose text must not be spread across, such as a total
     */
    void fill(int index, List<String> cells, Predicate<List<String>> isLabel) {
        if (openByColumn.isEmpty() && next == ranges.size()) {
            return;
        }
        openByColumn.values().removeIf(open -> open.range().getLastRow() < index);
        boolean continues = !openByColumn.isEmpty();
        for (; next < ranges.size() && ranges.get(next).getFirstRow() <= index; next++) {
            CellRangeAddress range = ranges.get(next);
            int column = range.getFirstColumn();
            if (range.getFirstRow() == index && column >= 0 && column < cells.size() && !cells.get(column).isEmpty()) {
                openByColumn.put(column, new Open(range, cells.get(column)));
            }
        }
        if (openByColumn.isEmpty()) {
            return;
        }
        // A file may keep values under a merge, where nobody sees them.
        spread(cells, (open, column) -> open.range().getFirstRow() == index && open.range().getFirstColumn() == column
                ? open.text() : "");
        long own = cells.stream().filter(cell -> !cell.isEmpty()).count();
        if (own > (continues ? 0 : 1) && !isLabel.test(cells)) {
            spread(cells, (open, column) -> open.text());
        }
    }

    private void spread(List<String> cells, BiFunction<Open, Integer, String> text) {
        for (Open open : openByColumn.values()) {
            for (int column = open.range().getFirstColumn(); column >= 0 && column <= open.range().getLastColumn();
                    column = filledColumns.nextSetBit(column + 1)) {
                while (cells.size() <= column) {
                    cells.add("");
                }
                cells.set(column, text.apply(open, column));
            }
        }
    }
}
