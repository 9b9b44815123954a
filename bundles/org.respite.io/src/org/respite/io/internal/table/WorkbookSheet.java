package org.respite.io.internal.table;

import java.nio.file.Path;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.respite.io.InputException;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Rows;
import org.respite.io.internal.workbook.Book;

/** A sheet of a workbook, which remembers what it found hidden or doubtful in the rows read so far. */
final class WorkbookSheet extends Sheet {

    private final Book book;
    private final int number;
    private final BitSet hiddenLines = new BitSet();
    private final Map<Integer, List<Doubt>> doubts = new HashMap<>();

    WorkbookSheet(Path file, String name, Book book, int number) {
        super(file, name);
        this.book = book;
        this.number = number;
    }

    @Override
    public void read(RowReader reader) throws InputException {
        book.read(number, cells -> Rows.isTotal(new Row(0, cells)), row -> {
            if (row.hidden()) {
                hiddenLines.set(row.line());
            }
            if (!row.doubts().isEmpty()) {
                doubts.put(row.line(), row.doubts().entrySet().stream()
                        .map(doubt -> new Doubt(doubt.getKey(), doubt.getValue())).toList());
            }
            return offer(reader, row.line(), row.cells());
        });
    }

    @Override
    public boolean isHidden() {
        return book.isHidden(number);
    }

    @Override
    public boolean isRowHidden(int line) {
        return hiddenLines.get(line);
    }

    @Override
    public boolean isColumnHidden(int position) {
        return book.isColumnHidden(number, position);
    }

    @Override
    public List<Doubt> doubts(int line) {
        return doubts.getOrDefault(line, List.of());
    }
}
