package org.respite.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.importing.Contents;
import org.respite.io.internal.importing.StatusFilter;
import org.respite.io.internal.table.Kind;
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

    /** A status, how many rows have it, and whether they would be kept. */
    public record Status(String name, int rows, boolean kept) {
    }

    public static SourcePreview of(Path path, ImportOptions options, @Nullable IProgressMonitor monitor)
            throws InputException {
        Notes notes = new Notes();
        try (Source source = Source.of(path, options, notes)) {
            Contents contents = new Contents(source, options);
            List<String> enrolments = contents.likelyEnrolments();
            Table table = Table.guess(source.open(enrolments.get(0)), Kind.ENROLMENTS, options);
            List<String> others = new ArrayList<>();
            for (Kind kind : Contents.OPTIONAL_KINDS) {
                contents.find(kind).ifPresent(others::add);
            }
            Map<Integer, Column> columns = new TreeMap<>();
            table.columns().forEach((column, positions) -> positions.forEach(at -> columns.put(at, column)));
            List<Row> rows = table.sheet().head().stream().filter(row -> row.line() > table.header().line()).toList();
            List<String> similar = source.isFolder() ? List.of() : contents.possibleEnrolments().stream()
                    .filter(name -> !name.equals(enrolments.get(0)) && !others.contains(name)).toList();
            Optional<String> slots = contents.find(Kind.SLOTS);
            return new SourcePreview(source.names(), List.copyOf(enrolments), similar, others,
                    slots.isPresent() && source.open(slots.get()).head().size() > 1, table.header(), rows, columns,
                    table.missing(),
                    statuses(table, options, new Progress(monitor, "Reading the statuses")),
                    notes.toReport().warnings());
        }
    }

    /** The number of columns. */
    public int width() {
        return Math.max(header.cells().size(), rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    private static List<Status> statuses(Table table, ImportOptions options, Progress progress) throws InputException {
        if (!table.has(Column.STATUS)) {
            return List.of();
        }
        StatusFilter filter = new StatusFilter(options);
        table.forEachRow(new Notes(), row -> {
            progress.row();
            filter.admit(table.cell(row, Column.STATUS));
        });
        return filter.rows().entrySet().stream()
                .map(status -> new Status(status.getKey(), status.getValue(), filter.keeps(status.getKey()))).toList();
    }
}
