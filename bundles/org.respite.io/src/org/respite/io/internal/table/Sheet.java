package org.respite.io.internal.table;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.io.InputException;
import org.respite.io.SheetId;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.FileNames;

/** Rows of text cells, streamed from a delimited file or from a sheet of a workbook. */
public abstract sealed class Sheet permits DelimitedSheet, WorkbookSheet {

    /** Takes a row, and says whether to go on. */
    @FunctionalInterface
    public interface RowReader {
        boolean accept(Row row) throws InputException;
    }

    /**
     * A cell whose text may not be what its author meant.
     *
     * @param position counted from 0, as in a row's cells
     * @param description follows "3 rows", as in "with a formula that was never calculated"
     */
    public record Doubt(int position, String description) {
    }

    private static final int HEAD_ROWS = 10_000;
    private static final int HEAD_CELLS = 200_000;
    /** However wide a sheet is, its header may come after titles. */
    private static final int LEAST_HEAD_ROWS = 50;

    private final Path file;
    private final String tab;
    private final List<Row> head = new ArrayList<>();
    private final SheetId id;
    private String label;
    private int headCells;

    /** @param tab the name of the sheet within a workbook; empty for a delimited file */
    Sheet(Path file, String tab) {
        this.file = file;
        this.tab = tab;
        id = new SheetId(file, tab);
        label = tab.isEmpty() ? FileNames.name(file) : "Sheet " + tab;
    }

    /** Reads from the top, passing over the rows that hold nothing. */
    public abstract void read(RowReader reader) throws InputException;

    /** The first rows: enough to find the header and to judge the columns. */
    public List<Row> head() throws InputException {
        if (head.isEmpty()) {
            read(row -> {
                head.add(row);
                headCells += row.cells().size();
                return head.size() < (headCells < HEAD_CELLS ? HEAD_ROWS : LEAST_HEAD_ROWS);
            });
        }
        return head;
    }

    /** Whether the workbook hides the whole sheet. */
    public boolean isHidden() {
        return false;
    }

    /** Whether a row that has been read is hidden, by hand or by a filter. Hidden rows are read like any other. */
    public boolean isRowHidden(int line) {
        return false;
    }

    /** Whether a column, counted from 0, is hidden. Known once any row has been read. */
    public boolean isColumnHidden(int position) {
        return false;
    }

    /** The doubtful cells of a row that has been read. */
    public List<Doubt> doubts(int line) {
        return List.of();
    }

    /** What a report calls this sheet. */
    public String label() {
        return label;
    }

    public SheetId id() {
        return id;
    }

    /** Empty for a file of text. */
    public String tab() {
        return tab;
    }

    /** Its own name, with no extension. Among other files, a workbook's only sheet goes by that of the file. */
    public String title() {
        return label.equals(FileNames.name(file)) ? FileNames.stem(file) : tab;
    }

    void callIt(String name) {
        label = name;
    }

    public InputException error(int line, BadValue fault) {
        return new InputException(file, line, (tab.isEmpty() ? "" : "Sheet " + tab + ": ") + fault.getMessage(),
                fault.fix());
    }

    Path file() {
        return file;
    }

    /** Hands on a row unless it is empty, and says whether to go on. */
    static boolean offer(RowReader reader, int line, List<String> cells) throws InputException {
        int width = cells.size();
        while (width > 0 && cells.get(width - 1).isEmpty()) {
            width--;
        }
        return width == 0 || reader.accept(new Row(line, cells.subList(0, width)));
    }
}
