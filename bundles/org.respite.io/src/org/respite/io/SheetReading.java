package org.respite.io;

import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.respite.io.ImportReport.Note;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.Notes;

/** What one sheet was taken for, and how it was read. It is whole even when the import was refused. */
public final class SheetReading {

    private static final int ROWS_SHOWN = 200;

    private final SheetId id;
    private final String name;
    private final boolean hidden;
    private final List<Row> top;
    private final Optional<Mapping> mapping;
    private final SheetChoice choice;
    private final List<Unused> unused;
    private final List<Rival> rivals;
    private final List<SourcePreview.Status> statuses;

    SheetReading(Sheet sheet, String name, Optional<Table> table, Notes notes, List<SourcePreview.Status> statuses)
            throws InputException {
        this.name = name;
        this.statuses = statuses;
        id = sheet.id();
        hidden = sheet.isHidden();
        top = sheet.head().stream().limit(ROWS_SHOWN).toList();
        mapping = table.map(Table::mapping);
        choice = table.map(Table::choice).orElse(SheetChoice.ignore());
        unused = notes.unused().stream().filter(one -> one.sheet().equals(id)).toList();
        rivals = notes.rivalsOf(id);
    }

    public SheetId id() {
        return id;
    }

    /** What to call it on screen. */
    public String name() {
        return name;
    }

    public boolean isHidden() {
        return hidden;
    }

    /** Empty for a sheet that is not read; {@link #unused} then says why. */
    public Optional<TableKind> kind() {
        return mapping.map(Mapping::kind);
    }

    public Layout layout() {
        return mapping.map(Mapping::layout).orElse(Layout.COLUMNS);
    }

    /** It has no cells when there is none. */
    public Row header() {
        return mapping.map(Mapping::header).orElse(new Row(0, List.of()));
    }

    /** The first rows below the header. */
    public List<Row> rows() {
        return top.stream().filter(row -> row.line() > header().line()).toList();
    }

    /** The number of columns. */
    public int width() {
        return top.stream().mapToInt(row -> row.cells().size()).max().orElse(0);
    }

    /** The role at each position, from 0, that has one. */
    public Map<Integer, Column> columns() {
        return mapping.map(Mapping::roles).orElse(Map.of());
    }

    /** Whether its headers alone show it to be a table of its kind. */
    public boolean isEvident() {
        return mapping.filter(Mapping::isEvident).isPresent();
    }

    /** A column that is needed and was not found. */
    public Optional<Column> missing() {
        return mapping.flatMap(Mapping::missing);
    }

    /** What was taken from the values, for want of a header that said it. Each is to follow the name and a colon. */
    public List<Note> inferences() {
        return List.copyOf(mapping.map(Mapping::inferences).orElse(List.of()));
    }

    public List<Unused> unused() {
        return unused;
    }

    /** The readings that give different counts, with the present one first; none if there is only one. */
    public List<Rival> rivals() {
        return rivals;
    }

    /** Every status in a table of enrolments. */
    public List<SourcePreview.Status> statuses() {
        return statuses;
    }

    /** The choice under which it is read as it is now: the one to change, to change one thing. */
    public SheetChoice choice() {
        return choice;
    }
}
