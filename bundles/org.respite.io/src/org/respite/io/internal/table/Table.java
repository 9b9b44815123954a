package org.respite.io.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.respite.io.Column;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;

/** A sheet whose header has been found and whose columns have been recognised. */
public final class Table {

    /** Takes a row below the header. */
    @FunctionalInterface
    public interface RowHandler {
        void accept(Row row) throws BadValue;
    }

    static final int MOST_TITLE_ROWS = 40;

    private static final Row NO_HEADER = new Row(0, List.of());
    private static final Set<String> SPREADSHEET_ERRORS = Set.of("#N/A", "#REF!", "#VALUE!", "#NAME?", "#DIV/0!",
            "#NULL!", "#NUM!", "#SPILL!");
    private static final Pattern SWALLOWED_ROW = Pattern.compile("\n.*[,;\t|]");
    private static final Pattern RULED = Pattern.compile("[-=_`]{3,}");
    private static final Pattern TOTAL = Pattern.compile("(?i)(?:grand |sub-?)?totals?(?:[ :].{0,30})?");

    private final Sheet sheet;
    private final Kind kind;
    private final ColumnFinder finder;

    private Table(Sheet sheet, Kind kind, ColumnFinder finder) {
        this.sheet = sheet;
        this.kind = kind;
        this.finder = finder;
    }

    /** The best reading of a sheet as a kind of table, even if columns are missing from it. */
    public static Table guess(Sheet sheet, Kind kind, ImportOptions options) throws InputException {
        List<Row> head = sheet.head();
        if (kind == Kind.ENROLMENTS && options.headerRow().isPresent()) {
            int line = options.headerRow().getAsInt();
            Row header = head.stream().filter(row -> row.line() == line).findFirst().orElse(new Row(line, List.of()));
            return new Table(sheet, kind, finder(kind, header, head, options));
        }
        ColumnFinder best = finder(kind, firstFullRow(head), head, options);
        int bestAt = head.indexOf(best.header());
        for (int at = 0; at < Math.min(head.size(), MOST_TITLE_ROWS); at++) {
            ColumnFinder candidate = finder(kind, head.get(at), head, options);
            // A title such as "Exams" fits as well as the header just below it. A header that is repeated further
            // down must not win, or the rows above it would be taken for titles.
            boolean tieWins = candidate.score() > 0 && (at < bestAt && head.get(at).cells().size() > 1
                    || at == bestAt + 1 && best.header().cells().size() == 1);
            if (candidate.score() > best.score() || candidate.score() == best.score() && tieWins) {
                best = candidate;
                bestAt = at;
            }
        }
        return new Table(sheet, kind, best);
    }

    /** As {@link #guess}, but a table that lacks a column that it needs is refused. */
    public static Table of(Sheet sheet, Kind kind, ImportOptions options) throws InputException {
        Table table = guess(sheet, kind, options);
        if (sheet.head().isEmpty()) {
            throw sheet.error(0, new BadValue("It is empty.", "Give a table with a header and rows."));
        }
        if (kind == Kind.ENROLMENTS) {
            for (Column column : List.of(Column.STUDENT, Column.STATUS, Column.HEAD_COUNT, Column.EXAM)) {
                for (String name : options.columns().getOrDefault(column, List.of())) {
                    if (table.lacksChosen(name) && !table.has(column)) {
                        throw table.error("There is no column " + Words.quote(name) + ".",
                                "Check the name or the position (--column).");
                    }
                }
            }
        }
        Optional<Column> missing = table.missing();
        if (missing.isPresent()) {
            String key = missing.get().key();
            throw table.error("No " + key + " column was recognised.", "Call it \"" + key
                    + "\", or say which it is (--column " + key + "=HEADER)." + (kind != Kind.ENROLMENTS ? ""
                            : " With no header, give positions (--header-row 0 --column student=1 --column exam=2)."));
        }
        return table;
    }

    /** A column that the table needs and lacks. */
    public Optional<Column> missing() {
        return kind.missing(finder.found().keySet());
    }

    public Sheet sheet() {
        return sheet;
    }

    public Row header() {
        return finder.header();
    }

    /** Whether any header was known. If none was, the header is only the first full row. */
    public boolean isHeaderRecognised() {
        return finder.score() > 0;
    }

    /** Whether the user named a column, and it was found here. */
    public boolean hasChosen(Column column, String name) {
        return kind.columns().contains(column) && !lacksChosen(name);
    }

    public Map<Column, List<Integer>> columns() {
        return finder.found();
    }

    public boolean has(Column column) {
        return columns().containsKey(column);
    }

    public List<Integer> positions(Column column) {
        return columns().getOrDefault(column, List.of());
    }

    /** Empty when the table or the row has no such cell. */
    public String cell(Row row, Column column) {
        List<Integer> positions = positions(column);
        return positions.isEmpty() ? "" : row.cell(positions.get(0));
    }

    /** A cell that holds a list. In the last column, a list that was not quoted has spilt into the cells beyond. */
    public String list(Row row, Column column) {
        List<Integer> positions = positions(column);
        return isLast(column) && row.cells().size() > header().cells().size()
                ? String.join(";", row.cells().subList(positions.get(0), row.cells().size())) : cell(row, column);
    }

    /** The code in a column. Several columns with one role make one code together, as two names do. */
    public String code(Row row, Column column) throws BadValue {
        List<Integer> positions = positions(column);
        return code(positions.size() < 2 ? cell(row, column)
                : positions.stream().map(row::cell).collect(Collectors.joining(" ")));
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

    /** Hands on the rows of data, and accounts in the notes for every other row that holds something. */
    public void forEachRow(Notes notes, RowHandler handler) throws InputException {
        Row header = header();
        String label = sheet.label();
        int width = Math.max(header.cells().size(),
                columns().values().stream().flatMap(List::stream).mapToInt(at -> at + 1).max().orElse(0));
        boolean runsOn = header.cells().isEmpty() || kind == Kind.ENROLMENTS && runsOn() || isLast(Column.CLOSED)
                || isLast(Column.VALUE);
        sheet.read(row -> {
            if (row.line() < header.line()) {
                notes.tally(false, label, "above the header taken as a title", row.line(), row.cell(0));
            } else if (row.line() == header.line()) {
                return true;
            } else if (repeatsHeader(row)) {
                notes.skip(false, label, row.line(), "of repeating the header");
            } else if (isRuledLine(row)) {
                notes.skip(false, label, row.line(), "of being a ruled line");
            } else if (kind != Kind.TIMETABLE && isTotal(row)) {
                notes.skip(true, label, row.line(), "of being a total");
            } else {
                if (row.cells().size() > width && !runsOn) {
                    notes.tally(true, label, "with cells beyond the last column, which were not read", row.line(),
                            row.cell(row.cells().size() - 1));
                }
                try {
                    handler.accept(row);
                } catch (BadValue e) {
                    throw sheet.error(row.line(), e);
                }
            }
            return true;
        });
    }

    /** The rows of data of a table that is small enough to hold. */
    public List<Row> rows(Notes notes, int limit, String things) throws InputException {
        List<Row> rows = new ArrayList<>();
        forEachRow(notes, row -> {
            rows.add(row);
            BadValue.checkLimit(rows.size(), limit, things);
        });
        return rows;
    }

    public void forEach(List<Row> rows, RowHandler handler) throws InputException {
        for (Row row : rows) {
            try {
                handler.accept(row);
            } catch (BadValue e) {
                throw sheet.error(row.line(), e);
            }
        }
    }

    /** Whether the last column is one of a student's exams, so that cells beyond it are more of them. */
    public boolean runsOn() {
        List<Integer> exams = positions(Column.EXAM);
        return !exams.isEmpty() && exams.get(exams.size() - 1) >= header().cells().size() - 1
                && (exams.size() > 1 || listsExams());
    }

    /** Whether the exam column has a plural for a header, so that each of its cells is a list. */
    public boolean listsExams() {
        String key = Headers.key(cell(header(), Column.EXAM));
        return key.endsWith("s") && !key.equals("class");
    }

    /** For the report: which columns were used, and which were not. */
    public String describe() {
        List<String> used = new ArrayList<>();
        List<String> unused = new ArrayList<>(header().cells());
        columns().forEach((column, positions) -> {
            List<String> names = positions.stream().map(this::nameOf).toList();
            used.add(column.key() + " from " + Words.list(names));
            positions.forEach(at -> unused.remove(header().cell(at)));
        });
        unused.removeIf(String::isEmpty);
        return String.join("; ", used) + (unused.isEmpty() ? "."
                : ". Not used: " + Words.list(unused.stream().map(Words::quote).toList()) + ".");
    }

    private boolean isLast(Column column) {
        return positions(column).equals(List.of(header().cells().size() - 1));
    }

    private boolean lacksChosen(String name) {
        return finder.unmatched().contains(name);
    }

    private String nameOf(int position) {
        return header().cell(position).isEmpty() ? "column " + (position + 1) : Words.quote(header().cell(position));
    }

    private InputException error(String problem, String fix) {
        List<String> headers = header().cells().stream().map(Words::quote).toList();
        return sheet.error(header().line(), new BadValue(
                problem + (headers.isEmpty() ? "" : " The headers are " + Words.list(headers) + "."), fix));
    }

    private boolean repeatsHeader(Row row) {
        List<String> header = header().cells();
        for (int at = 0; at < header.size(); at++) {
            if (!header.get(at).equalsIgnoreCase(row.cell(at))) {
                return false;
            }
        }
        return !header.isEmpty();
    }

    /** A database tool underlines its headers with dashes. */
    private static boolean isRuledLine(Row row) {
        return RULED.matcher(row.cell(0)).matches()
                && row.cells().stream().allMatch(cell -> RULED.matcher(cell).matches());
    }

    /** A label such as "Total", with nothing beside it but figures. */
    public static boolean isTotal(Row row) {
        return TOTAL.matcher(row.cell(0)).matches()
                && row.cells().stream().skip(1).allMatch(cell -> cell.matches("[\\d,. ]*"));
    }

    private static ColumnFinder finder(Kind kind, Row header, List<Row> head, ImportOptions options) {
        List<Row> below = head.stream().filter(row -> row.line() > header.line() && !isTotal(row)).toList();
        return new ColumnFinder(kind, header, below, options.columns());
    }

    /** Title rows fill one cell or few, so the first row that fills more is the likeliest header. */
    private static Row firstFullRow(List<Row> head) {
        return head.stream().filter(row -> row.cells().stream().filter(cell -> !cell.isEmpty()).count() > 1)
                .findFirst().orElse(head.isEmpty() ? NO_HEADER : head.get(0));
    }
}
