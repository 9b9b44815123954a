package org.respite.io.internal.workbook;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/**
 * A row as its file stores it.
 *
 * @param index counted from 0
 * @param cells null where a cell is blank
 */
record StoredRow(int index, boolean hidden, List<@Nullable Value> cells) {

    static final int MOST_COLUMNS = 16_384;

    StoredRow(int index, boolean hidden) {
        this(index, hidden, new ArrayList<>(0));
    }

    void set(int column, Value value) throws IOException {
        if (column < 0 || column >= MOST_COLUMNS) {
            throw new IOException("A cell lies outside the grid");
        }
        while (cells.size() <= column) {
            cells.add(null);
        }
        cells.set(column, value);
    }

    @Nullable Value get(int column) {
        return column < cells.size() ? cells.get(column) : null;
    }
}
