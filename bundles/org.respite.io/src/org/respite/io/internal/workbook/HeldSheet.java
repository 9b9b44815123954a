package org.respite.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

import org.apache.poi.ss.util.CellRangeAddress;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A sheet kept in memory, with each distinct value once. An .xls or .ods file has all its sheets in one stream, which
 * would otherwise be read again for each of them.
 */
final class HeldSheet implements StoredSheet {

    private static final int ROW_BYTES = 130;
    private static final int VALUE_BYTES = 160;

    private final String name;
    private final boolean hidden;
    private final Allowance allowance;
    private final NavigableMap<Integer, StoredRow> rows = new TreeMap<>();
    private final Map<Value, Value> distinct = new HashMap<>();
    private final BitSet hiddenRows = new BitSet();
    private final BitSet hiddenColumns = new BitSet();
    private final BitSet filledColumns = new BitSet();
    private final List<CellRangeAddress> ranges = new ArrayList<>();

    HeldSheet(String name, boolean hidden, Allowance allowance) {
        this.name = name;
        this.hidden = hidden;
        this.allowance = allowance;
    }

    static HeldSheet of(StoredSheet sheet, Allowance allowance) throws IOException {
        if (sheet instanceof HeldSheet held) {
            return held;
        }
        HeldSheet held = new HeldSheet(sheet.name(), sheet.isHidden(), allowance);
        try (Rows source = sheet.rows()) {
            for (StoredRow row = source.next(); row != null; row = source.next()) {
                held.hiddenRows.set(row.index(), row.hidden());
                for (int column = 0; column < row.cells().size(); column++) {
                    held.set(row.index(), column, row.get(column));
                }
            }
        }
        return held;
    }

    void set(int index, int column, @Nullable Value value) throws IOException {
        if (value == null) {
            return;
        }
        if (distinct.putIfAbsent(value, value) == null) {
            allowance.hold(VALUE_BYTES + (value instanceof Value.Text text ? 2L * text.text().length() : 0));
        }
        StoredRow row = rows.computeIfAbsent(index, key -> new StoredRow(index, false));
        int width = row.cells().size();
        row.set(column, distinct.get(value));
        allowance.hold((width == 0 ? ROW_BYTES : 0) + 6L * (row.cells().size() - width));
        filledColumns.set(column);
    }

    @Nullable Value get(int index, int column) {
        StoredRow row = rows.get(index);
        return row == null ? null : row.get(column);
    }

    int lastRow() {
        return rows.isEmpty() ? -1 : rows.lastKey();
    }

    void merge(CellRangeAddress range) {
        allowance.hold(Merges.RANGE_BYTES);
        ranges.add(range);
    }

    BitSet hiddenRows() {
        return hiddenRows;
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public boolean isHidden() {
        return hidden;
    }

    @Override
    public BitSet hiddenColumns() {
        return hiddenColumns;
    }

    @Override
    public Merges merges() {
        return new Merges(ranges, filledColumns);
    }

    @Override
    public Rows rows() {
        Iterator<StoredRow> remaining = rows.values().iterator();
        return () -> {
            if (!remaining.hasNext()) {
                return null;
            }
            StoredRow row = remaining.next();
            return new StoredRow(row.index(), hiddenRows.get(row.index()), row.cells());
        };
    }
}
