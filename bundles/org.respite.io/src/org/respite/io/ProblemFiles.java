package org.respite.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.importing.Calendars;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.services.Registry;
import org.respite.model.problem.Problem;

/**
 * Reads a problem from a .problem file, a Toronto .stu or .crs, an ITC 2007 .exam, a table of enrolments, a folder
 * of tables, a workbook or whatever an extension's {@link Importer} takes. Cancelling the monitor ends a read with an
 * OperationCanceledException.
 */
public final class ProblemFiles {
    private static final Set<String> NOT_PROBLEMS = Set.of("timetable", "sol", "solver", "rulebase");

    private ProblemFiles() {
    }

    /** A source with no calendar is read with no slots, unless the options give some. */
    public static ImportResult read(Path source, ImportOptions options, @Nullable IProgressMonitor monitor)
            throws InputException {
        Calendars.check(options);
        return read(source, options, monitor, true);
    }

    /** Reads for {@link EnrolmentRefresh}: of a folder or workbook, the enrolments and exams alone. */
    public static ImportResult readEnrolments(Path source, ImportOptions options, @Nullable IProgressMonitor monitor)
            throws InputException {
        return read(source, options, monitor, false);
    }

    /** Whether a source is read as tables, so that it has columns to map and a {@link SourcePreview}. */
    public static boolean isTabular(Path source) {
        return importerOf(source) == BuiltInImporter.TABLES;
    }

    private static ImportResult read(Path source, ImportOptions options, @Nullable IProgressMonitor monitor,
            boolean whole) throws InputException {
        ImportJob job = new ImportJob(source, options, monitor, whole);
        Notes notes = job.notes;
        Problem problem = read(importerOf(source), job);
        if (whole && !isTabular(source)) {
            addTables(problem, options, notes);
        }
        if (whole) {
            Calendars.apply(problem, source, options, notes);
        }
        notes.summarise(problem);
        return new ImportResult(problem, notes.toReport());
    }

    private static Importer importerOf(Path source) {
        return Importer.all().stream().filter(importer -> importer.extensions().contains(format(source))).findFirst()
                .orElse(BuiltInImporter.TABLES);
    }

    private static Problem read(Importer importer, ImportJob job) throws InputException {
        String format = format(job.source());
        if (importer == BuiltInImporter.TABLES && NOT_PROBLEMS.contains(format)) {
            throw new InputException(job.source(), 0, "A ." + format + " file is not a problem.",
                    "Give a .problem, .stu, .exam, .csv or .xlsx file, or a folder of tables.");
        }
        try {
            return Objects.requireNonNull(importer.read(job), "it gave no problem");
        } catch (RuntimeException | LinkageError failure) {
            if (importer instanceof BuiltInImporter || failure instanceof OperationCanceledException) {
                throw failure;
            }
            throw Registry.failed(importer, job.source(), failure);
        }
    }

    /** A problem in a format of its own takes further tables as an open one does. */
    private static void addTables(Problem problem, ImportOptions options, Notes notes) throws InputException {
        for (TableKind kind : TableKind.values()) {
            if (kind.compareTo(TableKind.TIMETABLE) > 0) {
                Calendars.fill(problem, options);
            }
            for (Path file : options.files()) {
                if (options.choices().entrySet().stream().anyMatch(choice -> choice.getValue().kind()
                        .equals(Optional.of(kind)) && choice.getKey().file().equals(new SheetId(file, "").file()))) {
                    TableUpdate update = TableUpdate.ofFile(problem, kind, file, options, null);
                    if (update.refusal().isPresent()) {
                        throw update.refusal().get();
                    }
                    update.report().notes().forEach(notes::add);
                    update.command().execute();
                }
            }
        }
        options.files().stream().filter(file -> options.choices().keySet().stream()
                .noneMatch(id -> id.file().equals(new SheetId(file, "").file()))).forEach(file -> notes.warn(
                        "Not read: " + FileNames.name(file) + ". Say what it holds (--table)."));
    }

    private static String format(Path source) {
        return Files.isDirectory(source) ? "" : FileNames.extension(source);
    }
}
