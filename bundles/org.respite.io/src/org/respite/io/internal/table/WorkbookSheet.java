package org.respite.io.internal.table;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;

import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.InputException;

/** A sheet of an .xlsx workbook. */
final class WorkbookSheet extends Sheet {

    private static final int MOST_COLUMNS = 16_384;

    private final org.dhatim.fastexcel.reader.Sheet sheet;
    private final CellText cellText;

    WorkbookSheet(Path file, org.dhatim.fastexcel.reader.Sheet sheet, CellText cellText) {
        super(file, sheet.getName());
        this.sheet = sheet;
        this.cellText = cellText;
    }

    @Override
    public boolean isHidden() {
        return sheet.getVisibility() != SheetVisibility.VISIBLE;
    }

    @Override
    public void read(RowReader reader) throws InputException {
        try (Stream<Row> stream = open()) {
            Iterator<Row> rows = stream.iterator();
            int line = 0;
            while (true) {
                List<String> cells = new ArrayList<>();
                Row row = next(rows, cells);
                if (row == null) {
                    return;
                }
                // The format lets a writer leave the rows unnumbered.
                line = Math.max(line + 1, row.getRowNum());
                if (!offer(reader, line, cells)) {
                    return;
                }
            }
        }
    }

    private Stream<Row> open() throws InputException {
        try {
            return sheet.openStream();
        } catch (IOException | RuntimeException e) {
            throw Workbooks.damaged(file(), e);
        }
    }

    /** The library reports damage with unchecked exceptions of many kinds, so only its own work is done in here. */
    private @Nullable Row next(Iterator<Row> rows, List<String> cells) throws InputException {
        try {
            if (!rows.hasNext()) {
                return null;
            }
            Row row = rows.next();
            if (row.getCellCount() > MOST_COLUMNS) {
                throw new IllegalStateException("Row " + row.getRowNum() + " has a cell outside the grid");
            }
            for (Cell cell : row) {
                cells.add(cellText.of(cell));
            }
            return row;
        } catch (RuntimeException e) {
            throw Workbooks.damaged(file(), e);
        }
    }
}
