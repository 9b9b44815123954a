package org.respite.io;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.importing.Calendars;
import org.respite.io.internal.importing.Contents;
import org.respite.io.internal.importing.TableImport;
import org.respite.io.internal.table.Sheet;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.model.problem.Problem;

/**
 * An import laid open for a user to see and correct: what each sheet was taken for, and what came of it. To correct
 * it, survey again with {@link ImportOptions#withChoice}. It reads everything, so it is no work for the UI thread.
 */
public final class ImportSurvey {

    private final List<SheetReading> sheets = new ArrayList<>();
    private final Notes notes = new Notes();
    private Optional<ImportResult> result = Optional.empty();
    private Optional<InputException> refusal = Optional.empty();

    private ImportSurvey() {
    }

    /**
     * Surveys files and folders of tables, of which the first names the problem.
     *
     * @throws InputException only if a file cannot be opened at all; any other fault is the {@link #refusal}
     */
    public static ImportSurvey of(List<Path> sources, ImportOptions options, @Nullable IProgressMonitor monitor)
            throws InputException {
        ImportOptions all = options.withFiles(sources.subList(1, sources.size()));
        ImportSurvey survey = new ImportSurvey();
        Calendars.check(all);
        Progress progress = new Progress(monitor, "Reading " + FileNames.name(sources.get(0)));
        try (Source source = Source.of(sources.get(0), all, survey.notes, progress)) {
            survey.read(source, all, progress);
        }
        return survey;
    }

    /** Every sheet of every file, read or not. */
    public List<SheetReading> sheets() {
        return List.copyOf(sheets);
    }

    /** All that was not used, with the files that are not tables. */
    public List<Unused> unused() {
        return notes.unused();
    }

    /** What {@link ProblemFiles#read} gives; empty if it refuses. */
    public Optional<ImportResult> result() {
        return result;
    }

    public Optional<InputException> refusal() {
        return refusal;
    }

    private void read(Source source, ImportOptions options, Progress progress) throws InputException {
        Contents contents = new Contents(source, options);
        try {
            Problem problem = new TableImport(source, contents, options, notes, progress).read(true);
            Calendars.apply(problem, source.path(), options, notes);
            notes.summarise(problem);
            result = Optional.of(new ImportResult(problem, notes.toReport()));
        } catch (InputException e) {
            refusal = Optional.of(e);
        }
        for (Sheet sheet : source.sheets()) {
            Optional<Table> table = contents.tableOf(sheet);
            sheets.add(new SheetReading(sheet, source.nameOf(sheet), table, notes,
                    table.isPresent() && refusal.filter(e -> e.line() > 0).isEmpty()
                            ? SourcePreview.statuses(table.get(), options, progress) : List.of()));
        }
    }
}
