package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.List;

import org.respite.io.Column;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.Notes;

/**
 * Fills in a grouped report, or merged cells: a student, an exam or a date stands only on the first row of its
 * group. A few stray gaps are not that, so a column counts only if many cells are empty and no value comes twice.
 */
public final class Grouping {

    private final Table table;
    private final Column column;
    private final Column member;
    private final Notes notes;
    /** Whether the value stands on a row of its own, above those of its members. */
    private final boolean headed;
    /** -1 when the table is not grouped by the column. */
    private final int position;
    private String current = "";

    /** @param member the column that has a value on every row of a group */
    public Grouping(Table table, Column column, Column member, Notes notes) {
        this(table, column, member, notes, false);
    }

    /** @param nested whether its groups lie within those of another column, so that its values do come again */
    public Grouping(Table table, Column column, Column member, Notes notes, boolean nested) {
        this.table = table;
        this.column = column;
        this.notes = notes;
        List<String> cells = table.mapping().sample().rows().stream().filter(row -> !table.peek(row, member).isEmpty())
                .map(row -> table.peek(row, column)).toList();
        List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
        int gaps = cells.size() - filled.size();
        boolean grouped = table.positions(column).size() == 1 && gaps > 0 && !cells.get(0).isEmpty() && (nested
                || gaps >= 2 && 3 * gaps >= cells.size() && 20 * filled.stream().distinct()
                .count() > 19 * filled.size());
        List<Row> rows = table.mapping().sample().rows();
        headed = table.mapping().kind() == TableKind.ENROLMENTS && table.positions(column).size() == 1
                && filled.isEmpty() && gaps > 0 && !table.peek(rows.get(0), column).isEmpty();
        this.member = member;
        position = grouped || headed ? table.positions(column).get(0) : -1;
    }

    public boolean isGrouped() {
        return position >= 0;
    }

    /** Whether a row does no more than head the next ones. */
    boolean isHeading(Row row) {
        return headed && table.peek(row, member).isEmpty();
    }

    /** Rows must come in order. */
    public Row fill(Row row) {
        if (position < 0) {
            return row;
        }
        if (!row.cell(position).isEmpty()) {
            current = row.cell(position);
            return row;
        }
        notes.tally(true, table.sheet().label(), "with no " + column.key() + ", given the one above as in a grouped "
                + "report", row.line(), "");
        List<String> cells = new ArrayList<>(row.cells());
        while (cells.size() <= position) {
            cells.add("");
        }
        cells.set(position, current);
        return new Row(row.line(), cells);
    }
}
