package org.respite.io;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.importing.Contents;
import org.respite.io.internal.importing.Evidence;
import org.respite.io.internal.importing.StatusFilter;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;

/**
 * How the importer would read the enrolments of a tabular source, for a user to see and correct. Unlike an import it
 * succeeds when columns are not recognised.
 *
 * @param sheets every sheet of the workbook, or table of the folder
 * @param enrolmentSheets those that hold enrolments; the rest of the preview is of the first
 * @param similarSheets the further sheets of a workbook whose headers are those of enrolments
 * @param otherSheets those that will be read as exams, slots, rooms and rules
 * @param header its line is 0 when there is none
 * @param rows the first rows below the header
 * @param columns what is in the column at each position, from 0
 * @param missing a column that is needed and was not found
 * @param statuses every status in the table
 */
public record SourcePreview(List<String> sheets, List<String> enrolmentSheets, List<String> similarSheets,
        List<String> otherSheets, boolean hasCalendar, Row header, List<Row> rows, Map<Integer, Column> columns,
        Optional<Column> missing, List<Status> statuses, List<String> warnings) {

    private static final int ROWS_SHOWN = 200;

    /** A status, how many rows have it, and whether they would be kept. */
    public record Status(String name, int rows, boolean kept) {
    }

    public static SourcePreview of(Path path, ImportOptions options, @Nullable IProgressMonitor monitor)
            throws InputException {
        Notes notes = new Notes();
        Progress progress = new Progress(monitor, "Reading the statuses");
        try (Source source = Source.of(path, options, notes, progress)) {
            Contents contents = new Contents(source, options);
            List<Table> enrolments = contents.tables(TableKind.ENROLMENTS);
            Table table = enrolments.isEmpty() ? new Evidence(source, options).guess(source.sheets().get(0),
                    TableKind.ENROLMENTS) : enrolments.get(0);
            List<String> others = Stream.of(TableKind.values())
                    .filter(kind -> kind != TableKind.ENROLMENTS && kind != TableKind.TIMETABLE)
                    .flatMap(kind -> contents.tables(kind).stream()).map(other -> source.nameOf(other.sheet()))
                    .toList();
            List<String> similar = source.isFolder() ? List.of() : contents.possibleEnrolments().stream()
                    .filter(sheet -> sheet != table.sheet()).map(source::nameOf).filter(name -> !others.contains(name))
                    .toList();
            return new SourcePreview(source.visibleSheets().stream().map(source::nameOf).toList(),
                    (enrolments.isEmpty() ? List.of(table) : enrolments).stream().map(one -> source.nameOf(one.sheet()))
                            .toList(), similar, others,
                    contents.tables(TableKind.SLOTS).stream().anyMatch(slots -> !slots.mapping().sample().rows()
                            .isEmpty()),
                    table.header(), table.sheet().head().stream().limit(ROWS_SHOWN)
                            .filter(row -> row.line() > table.header().line()).toList(),
                    table.mapping().roles(), table.mapping().missing(),
                    statuses(table, options, progress),
                    notes.toReport().warnings());
        }
    }

    /** The number of columns. */
    public int width() {
        return Math.max(header.cells().size(), rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    static List<Status> statuses(Table table, ImportOptions options, Progress progress) throws InputException {
        if (!table.has(Column.STATUS)) {
            return List.of();
        }
        StatusFilter filter = new StatusFilter(options);
        table.forEachRow(row -> {
            progress.row();
            filter.admit(table.cell(row, Column.STATUS));
        });
        return filter.rows().entrySet().stream()
                .map(status -> new Status(status.getKey(), status.getValue(), filter.keeps(status.getKey()))).toList();
    }
}
