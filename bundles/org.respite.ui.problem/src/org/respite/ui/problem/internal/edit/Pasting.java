package org.respite.ui.problem.internal.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.respite.io.CellValues;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Layout;
import org.respite.io.SheetChoice;
import org.respite.io.SheetReading;
import org.respite.io.TableKind;
import org.respite.io.TableUpdate;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.ui.table.Cells;

/**
 * Rows from a spreadsheet, as one of the editor's tables takes them. The importer reads them; all that is added here
 * comes from the screen: the order of the columns when there is no header, and the names of the rules.
 */
public enum Pasting {
    EXAMS(TableKind.EXAMS, "exam code, title, minutes, department",
            Column.EXAM, Column.TITLE, Column.MINUTES, Column.DEPARTMENT),
    ENROLMENTS(TableKind.ENROLMENTS, "a student id, then one or more exam codes; or, under a header, student, name, "
            + "programme, extra time, needs or unavailable", Column.STUDENT, Column.EXAM),
    SLOTS(TableKind.SLOTS, "date, start, minutes"),
    ROOMS(TableKind.ROOMS, "room, seats, closed slots", Column.ROOM, Column.SEATS, Column.CLOSED),
    RULES(TableKind.RULES, "rule, exams, value", Column.RULE, Column.EXAM, Column.VALUE, Column.NOTE,
            Column.WEIGHT, Column.FOR),
    STAFF(TableKind.STAFF, "staff id, name, e-mail, senior, share, duties a day, unavailable", Column.STAFF,
            Column.NAME, Column.EMAIL, Column.SENIOR, Column.SHARE, Column.DUTIES, Column.UNAVAILABLE),
    TRAVEL(TableKind.TRAVEL, "from, to, minutes", Column.FROM, Column.TO, Column.MINUTES);

    private final TableKind kind;
    private final String hint;
    /** None for slots, whose values tell a length from an end better than their place does. */
    private final List<Column> usual;

    Pasting(TableKind kind, String hint, Column... usual) {
        this.kind = kind;
        this.hint = hint;
        this.usual = List.of(usual);
    }

    public TableKind kind() {
        return kind;
    }

    public String hint() {
        return hint;
    }

    /** Changes nothing yet. It copies the problem, so it is no work for the UI thread. One bad row refuses them all. */
    public TableUpdate read(Problem problem, List<List<String>> cells, DateOrder order, IProgressMonitor monitor)
            throws InputException {
        String text = Cells.format(kind == TableKind.RULES ? cells.stream().map(Pasting::withRuleAsInFiles).toList()
                : cells);
        ImportOptions options = ImportOptions.defaults().withDateOrder(order);
        TableUpdate update = TableUpdate.ofText(problem, kind, text, SheetChoice.of(kind), options, monitor);
        if (kind == TableKind.ENROLMENTS && hasHeader(update.reading())) {
            update = withArrangements(update, problem, text, options, monitor);
        } else if (!hasHeader(update.reading())) {
            SheetChoice bare = SheetChoice.of(kind).withHeaderRow(0);
            update = TableUpdate.ofText(problem, kind, text, usual.isEmpty() ? bare
                    : bare.withLayout(Layout.COLUMNS).withColumns(usualColumns(cells)), options, monitor);
        }
        if (update.refusal().isPresent()) {
            throw update.refusal().get();
        }
        return update;
    }

    /** The page of students takes their details alone, or beside their exams as it shows them. */
    private static TableUpdate withArrangements(TableUpdate enrolments, Problem problem, String text,
            ImportOptions options, IProgressMonitor monitor) throws InputException {
        SheetReading reading = enrolments.reading();
        if (reading.isEvident()) {
            Map<Integer, Column> roles = new HashMap<>(reading.columns());
            for (Column column : List.of(Column.NEEDS, Column.UNAVAILABLE)) {
                IntStream.range(0, reading.header().cells().size())
                        .filter(at -> column.label().equalsIgnoreCase(reading.header().cells().get(at)))
                        .forEach(at -> roles.put(at, column));
            }
            return roles.equals(reading.columns()) ? enrolments : TableUpdate.ofText(problem, TableKind.ENROLMENTS,
                    text, reading.choice().withColumns(roles), options, monitor);
        }
        TableUpdate students = TableUpdate.ofText(problem, TableKind.STUDENTS, text,
                SheetChoice.of(TableKind.STUDENTS), options, monitor);
        // A name beside a column of exams whose header is unknown makes no table of students.
        Map<Integer, Column> found = students.reading().columns();
        boolean namesExams = reading.columns().keySet().stream()
                .anyMatch(at -> reading.columns().get(at) == Column.EXAM && !found.containsKey(at));
        return students.reading().isEvident() && found.size() > 1 && !namesExams ? students : enrolments;
    }

    /**
     * A few rows are too little to tell a header by its values, and most pastes have none. So it must name what the
     * table needs, or else name its first column and have no figures, as a room called Hall has beside it.
     */
    private boolean hasHeader(SheetReading reading) {
        List<String> header = reading.header().cells();
        return reading.isEvident() && header.stream().noneMatch(cell -> cell.matches("[\\d\\p{Punct}]*\\d"))
                || header.stream().noneMatch(cell -> cell.chars().anyMatch(Character::isDigit)) && header.stream()
                .flatMap(cell -> CellValues.header(cell).stream()).anyMatch(usual.stream().limit(1).toList()::contains);
    }

    /** Rows copied from the editor name their rules as the screen does. */
    private static List<String> withRuleAsInFiles(List<String> row) {
        List<String> renamed = new ArrayList<>(row);
        for (int at = 0; at < Math.min(2, row.size()); at++) {
            for (RuleKind rule : RuleKind.VALUES) {
                if (RuleForm.of(rule).name().equalsIgnoreCase(row.get(at))) {
                    renamed.set(at, rule.getLiteral());
                    return renamed;
                }
            }
        }
        return row;
    }

    private Map<Integer, Column> usualColumns(List<List<String>> cells) {
        int width = cells.stream().mapToInt(List::size).max().orElse(0);
        return IntStream.range(0, kind == TableKind.ENROLMENTS ? width : Math.min(width, usual.size())).boxed()
                .collect(Collectors.toMap(at -> at, at -> usual.get(Math.min(at, usual.size() - 1))));
    }
}
