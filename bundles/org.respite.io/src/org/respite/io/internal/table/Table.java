package org.respite.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Clues;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.columns.Recognition;
import org.respite.io.internal.columns.Rows;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;

/**
 * A sheet whose header has been found and whose columns have been recognised. Readers take their cells from here, and
 * not from the rows, since that is how the {@link Account} learns what was used.
 */
public final class Table {

    /** Takes a row below the header. */
    @FunctionalInterface
    public interface RowHandler {
        void accept(Row row) throws BadValue;
    }

    /** Reads a table, in one pass over its rows. */
    @FunctionalInterface
    public interface Reader {
        void read() throws InputException;
    }

    private static final Set<String> SPREADSHEET_ERRORS = Set.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!",
            "#NULL!", "#NUM!", "#SPILL!");
    private static final Pattern SWALLOWED_ROW = Pattern.compile("\n.*[,;\t|]");

    private final Sheet sheet;
    private final Clues clues;
    private final Mapping mapping;
    private Account account;
    private int rowsRead;

    private Table(Sheet sheet, Clues clues, Mapping mapping) {
        this.sheet = sheet;
        this.clues = clues;
        this.mapping = mapping;
        account = new Account(sheet, mapping, new Notes());
    }

    /** The best reading of a sheet as a kind of table, even if columns are missing from it. */
    public static Table guess(Sheet sheet, TableKind kind, Clues clues) throws InputException {
        return new Table(sheet, clues, Recognition.of(kind, sheet.head(), clues));
    }

    /** The same sheet under the same header, with these roles for its columns. */
    public Table with(Map<Integer, Column> roles) throws InputException {
        return guess(sheet, kind(), clues.withChoice(choice().withColumns(roles)));
    }

    /** The choice under which the sheet is read as it is now. */
    public SheetChoice choice() {
        SheetChoice choice = SheetChoice.of(kind()).withLayout(mapping.layout()).withColumns(mapping.roles());
        return mapping.layout() == Layout.HEADINGS ? choice : choice.withHeaderRow(header().line());
    }

    /** Runs a reader, and then reports what it used and what it did not. A table that lacks a column is refused. */
    public void read(Notes notes, Reader reader) throws InputException {
        check();
        account = new Account(sheet, mapping, notes);
        rowsRead = 0;
        reader.read();
        account.close(kind() == TableKind.ENROLMENTS ? Words.count(rowsRead, "row") + " read," : "read as "
                + (kind() == TableKind.TIMETABLE ? "a " : "") + kind().key() + ",");
    }

    public Sheet sheet() {
        return sheet;
    }

    public TableKind kind() {
        return mapping.kind();
    }

    public Mapping mapping() {
        return mapping;
    }

    public Row header() {
        return mapping.header();
    }

    /** Whether the user named a column, and it was found here. */
    public boolean hasChosen(Column column, String name) {
        return kind().columns().contains(column) && !mapping.unmatched().contains(name);
    }

    public boolean has(Column column) {
        return mapping.has(column);
    }

    public List<Integer> positions(Column column) {
        return mapping.positions(column);
    }

    /** Empty when the table or the row has no such cell. */
    public String cell(Row row, Column column) {
        return cell(row, mapping.position(column));
    }

    public String cell(Row row, int position) {
        account.use(row, position);
        return row.cell(position);
    }

    /** A cell that is only looked at, and does not thereby count as used. */
    public String peek(Row row, Column column) {
        return row.cell(mapping.position(column));
    }

    /** The cells of a row from a position on. */
    public List<String> cellsFrom(Row row, int position) {
        return IntStream.range(position, row.cells().size()).mapToObj(at -> cell(row, at)).toList();
    }

    /** A cell that holds a list. In the last column, a list that was not quoted has spilt into the cells beyond. */
    public String list(Row row, Column column) {
        return isLast(column) ? String.join(";", cellsFrom(row, mapping.position(column))) : cell(row, column);
    }

    public boolean isLast(Column column) {
        return has(column) && positions(column).equals(List.of(header().cells().size() - 1));
    }

    /** The code in a column. Several columns with one role make one code together, as two names do. */
    public String code(Row row, Column column) throws BadValue {
        List<Integer> positions = positions(column);
        return code(positions.size() < 2 ? cell(row, column)
                : positions.stream().map(at -> cell(row, at)).collect(Collectors.joining(" ")));
    }

    /** The text of the exam column, or the subject and the number together. */
    public String examCode(Row row) throws BadValue {
        String parts = has(Column.SUBJECT) ? Words.code(code(row, Column.SUBJECT) + " " + code(row, Column.NUMBER))
                : "";
        return parts.isEmpty() ? code(cell(row, Column.EXAM)) : parts;
    }

    public static String code(String cell) throws BadValue {
        if (cell.startsWith("#") && SPREADSHEET_ERRORS.contains(cell.toUpperCase(Locale.ROOT))) {
            throw new BadValue("A code is the spreadsheet error " + cell + ".", "Mend the formula, and save again.");
        }
        checkIsOneRow(cell);
        return Words.code(cell);
    }

    /** Between two stray quotation marks, whole rows pass for one cell. */
    public static void checkIsOneRow(String cell) throws BadValue {
        if (cell.indexOf('\n') >= 0 && SWALLOWED_ROW.matcher(cell).find()) {
            throw new BadValue("A code runs over several rows; most likely a quotation mark has no partner.",
                    "Close or remove the quotation mark.");
        }
    }

    /** Leaves out a row. The reason follows "skipped because". */
    public void skip(Row row, boolean warning, String reason) {
        account.skip(row, warning, reason);
    }

    /** Says that a cell was looked at and then not used. The description follows "3 rows". */
    public void giveBack(Row row, int position, boolean warning, String description) {
        account.giveBack(row, position, warning, description, row.cell(position));
    }

    public void giveBack(Row row, Column column, boolean warning, String description) {
        giveBack(row, mapping.position(column), warning, description);
    }

    /** Hands on the rows of data as they are read. A cell that is to be used must be asked for there and then. */
    public void forEachRow(RowHandler handler) throws InputException {
        stream(row -> {
            handler.accept(row);
            account.settle();
        });
    }

    /** The rows of data of a table that is small enough to hold. */
    public List<Row> rows(int limit, String things) throws InputException {
        List<Row> rows = new ArrayList<>();
        stream(row -> {
            rows.add(row);
            BadValue.checkLimit(rows.size(), limit, things);
        });
        return rows;
    }

    public void forEach(List<Row> rows, RowHandler handler) throws InputException {
        for (Row row : rows) {
            handle(row, handler);
        }
    }

    private void stream(RowHandler handler) throws InputException {
        Row header = header();
        sheet.read(row -> {
            if (row.line() < header.line() || row.line() == header.line() && header.cells().isEmpty()) {
                // A row as full as the header may be data that was put above it.
                account.leave(row, Rows.filled(row).size() >= Math.max(2, Rows.filled(header).size()),
                        "above the header taken as a title", row.cell(0));
            } else if (row.line() == header.line()) {
                return true;
            } else if (Rows.repeats(header, row)) {
                skip(row, false, "of repeating the header");
            } else if (Rows.isRuledLine(row)) {
                skip(row, false, "of being a ruled line");
            } else if (kind() != TableKind.TIMETABLE && Rows.isTotal(row)) {
                skip(row, true, "of being a total");
            } else {
                rowsRead++;
                account.open(row);
                handle(row, handler);
            }
            return true;
        });
    }

    private void handle(Row row, RowHandler handler) throws InputException {
        try {
            handler.accept(row);
        } catch (BadValue e) {
            throw sheet.error(row.line(), e);
        }
    }

    private void check() throws InputException {
        if (sheet.head().isEmpty()) {
            throw sheet.error(0, new BadValue("It is empty.", "Give a table with a header and rows."));
        }
        boolean enrols = kind() == TableKind.ENROLMENTS;
        for (Column column : List.of(Column.STUDENT, Column.STATUS, Column.HEAD_COUNT, Column.EXAM)) {
            for (String name : clues.named().getOrDefault(column, List.of())) {
                if (enrols && mapping.unmatched().contains(name) && (!has(column) || mapping.isGuessed(column))) {
                    throw error("There is no column " + Words.quote(name) + ".",
                            "Check the name or the position (--column).");
                }
            }
        }
        Optional<Column> missing = mapping.missing();
        if (missing.isPresent()) {
            String key = missing.get().key();
            throw error("No " + key + " column was recognised.", "Call it \"" + key
                    + "\", or say which it is (--column " + key + "=HEADER)." + (!enrols ? ""
                            : " With no header, give positions (--header-row 0 --column student=1 --column exam=2)."));
        }
    }

    private InputException error(String problem, String fix) {
        List<String> headers = header().cells().stream().map(Words::quote).toList();
        return sheet.error(header().line(), new BadValue(
                problem + (headers.isEmpty() ? "" : " The headers are " + Words.list(headers) + "."), fix));
    }
}
