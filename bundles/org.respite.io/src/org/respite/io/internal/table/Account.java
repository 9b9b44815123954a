package org.respite.io.internal.table;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.Column;
import org.respite.io.ImportReport.Note;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.Unused;
import org.respite.io.internal.columns.Bearing;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.text.Notes;

/**
 * Accounts for every cell of one reading of a table. A cell is used only if a reader asked for it and did not give it
 * back, so no reader has to remember to say what it passes over: whatever is left is reported here.
 */
final class Account {

    private record Cause(int position, boolean warning, String description) {
    }

    /** A row that has been handed on, and its cells that are spoken for. */
    private record Open(Row row, BitSet spoken) {
    }

    /** The roles whose cells only label things, so that passing over one cannot change a timetable. */
    private static final Set<Column> LABELS = EnumSet.of(Column.TITLE, Column.DEPARTMENT, Column.NOTE, Column.COHORT,
            Column.SLOT, Column.NAME, Column.EMAIL);
    private static final int WHOLE_ROW = -1;

    private final Sheet sheet;
    private final Mapping mapping;
    private final Map<Integer, Column> roles;
    private final Notes notes;
    private final int width;
    /** The rows that are held for readers to ask about later, by line. */
    private final Map<Integer, Open> held = new LinkedHashMap<>();
    private @Nullable Open current;
    private final Map<Cause, BitSet> lines = new LinkedHashMap<>();
    private final BitSet usedColumns = new BitSet();
    private final BitSet idleColumns = new BitSet();

    Account(Sheet sheet, Mapping mapping, Notes notes) {
        this.sheet = sheet;
        this.mapping = mapping;
        this.notes = notes;
        roles = mapping.roles();
        width = mapping.header().cells().isEmpty() ? mapping.sample().width() : Math.max(
                mapping.header().cells().size(), roles.keySet().stream().mapToInt(at -> at + 1).max().orElse(0));
    }

    /** The row before is held, unless it has been settled. */
    void open(Row row) {
        Open last = current;
        if (last != null) {
            held.put(last.row().line(), last);
        }
        current = new Open(row, new BitSet());
    }

    void use(Row row, int position) {
        Open open = position < 0 ? null : isCurrent(row) ? current : held.get(row.line());
        if (open != null) {
            open.spoken().set(position);
            usedColumns.set(position);
        }
    }

    /** @param description follows "3 rows" */
    void giveBack(Row row, int position, boolean warning, String description, String detail) {
        use(row, position);
        record(row.line(), new Cause(position, warning, description), detail);
    }

    /** @param reason follows "skipped because" */
    void skip(Row row, boolean warning, String reason) {
        notes.countSkipped();
        leave(row, warning, "skipped because " + reason, "");
    }

    void leave(Row row, boolean warning, String description, String detail) {
        held.remove(row.line());
        current = isCurrent(row) ? null : current;
        record(row.line(), new Cause(WHOLE_ROW, warning, description), detail);
    }

    /** Closes the rows that are open. */
    void settle() {
        Open last = current;
        if (!held.isEmpty()) {
            held.values().forEach(open -> settle(open.row(), open.spoken()));
            held.clear();
        }
        if (last != null) {
            settle(last.row(), last.spoken());
        }
        current = null;
    }

    /** Writes the report of the table. */
    void close(String opening) {
        settle();
        String label = sheet.label();
        List<String> used = new ArrayList<>();
        mapping.columns().forEach((column, positions) -> used.add(column.key() + " from "
                + mapping.namesOf(positions)));
        List<Integer> idle = idleColumns.stream().boxed().toList();
        notes.inform(label + ": " + opening + " with " + String.join("; ", used)
                + (idle.isEmpty() ? "." : ". Not used: " + mapping.namesOf(idle) + "."));
        mapping.inferences().forEach(note -> notes.add(new Note(note.warning(), label + ": " + note.text())));
        List<Integer> weighty = idle.stream().filter(at -> !mapping.isComplete() && Bearing.couldMatter(mapping, at))
                .toList();
        if (!weighty.isEmpty()) {
            notes.warn(label + ": " + idleness(weighty) + ", and could change the timetable.");
        }
        Set<Integer> matters = Set.copyOf(weighty);
        idle.forEach(at -> notes.account(new Unused(sheet.id(), OptionalInt.of(at), Optional.empty(),
                new Note(matters.contains(at), label + ": " + idleness(List.of(at)) + "."))));
        lines.forEach((cause, where) -> notes.account(new Unused(sheet.id(),
                cause.position() == WHOLE_ROW ? OptionalInt.empty() : OptionalInt.of(cause.position()),
                Optional.of(where), notes.tallied(cause.warning(), label, cause.description()))));
        List<Integer> hidden = usedColumns.stream().filter(sheet::isColumnHidden).boxed().toList();
        if (!hidden.isEmpty()) {
            notes.warn(label + ": " + mapping.namesOf(hidden) + (hidden.size() == 1 ? " is" : " are")
                    + " hidden, and read all the same.");
        }
    }

    private boolean isCurrent(Row row) {
        Open open = current;
        return open != null && open.row().line() == row.line();
    }

    private void settle(Row row, BitSet cells) {
        if (sheet.isRowHidden(row.line())) {
            notes.tally(true, sheet.label(), "hidden, and read all the same", row.line(), "");
        }
        for (Sheet.Doubt doubt : sheet.doubts(row.line())) {
            if (cells.get(doubt.position()) || roles.containsKey(doubt.position())) {
                notes.tally(true, sheet.label(), doubt.description(), row.line(), row.cell(doubt.position()));
            }
        }
        for (int at = cells.nextClearBit(0); at < row.cells().size(); at = cells.nextClearBit(at + 1)) {
            Column role = roles.get(at);
            if (row.cell(at).isEmpty()) {
                continue;
            } else if (role != null) {
                record(row.line(), new Cause(at, !LABELS.contains(role) && mapping.kind() != TableKind.TIMETABLE,
                        "whose " + mapping.nameOf(at) + " was not used"), "");
            } else if (at >= width) {
                record(row.line(), new Cause(at, true, "with cells beyond the last column, which were not read"),
                        row.cell(at));
            } else {
                idleColumns.set(at);
            }
        }
    }

    private void record(int line, Cause cause, String detail) {
        lines.computeIfAbsent(cause, key -> new BitSet()).set(line);
        notes.tally(cause.warning(), sheet.label(), cause.description(), line, detail);
    }

    private String idleness(List<Integer> positions) {
        return mapping.namesOf(positions) + (positions.size() == 1 ? " was" : " were") + " not used";
    }
}
