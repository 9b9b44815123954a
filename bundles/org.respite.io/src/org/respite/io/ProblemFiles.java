package org.respite.io;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.internal.benchmark.ItcReader;
import org.respite.io.internal.benchmark.TorontoReader;
import org.respite.io.internal.importing.Calendars;
import org.respite.io.internal.importing.Contents;
import org.respite.io.internal.importing.TableImport;
import org.respite.io.internal.table.Source;
import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Progress;
import org.respite.io.internal.xmi.XmiReader;
import org.respite.model.problem.Problem;

/**
 * Reads a problem from a .problem file, a Toronto .stu or .crs, an ITC 2007 .exam, a table of enrolments, a folder
 * of tables or a workbook. Cancelling the monitor ends a read with an OperationCanceledException.
 */
public final class ProblemFiles {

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
        return switch (format(source)) {
            case "problem", "stu", "crs", "exam" -> false;
            default -> true;
        };
    }

    private static ImportResult read(Path source, ImportOptions options, @Nullable IProgressMonitor monitor,
            boolean whole) throws InputException {
        Notes notes = new Notes();
        Progress progress = new Progress(monitor, "Reading " + FileNames.name(source));
        Problem problem = switch (format(source)) {
            case "problem" -> XmiReader.withinLimits(source).read(Problem.class);
            case "stu", "crs" -> TorontoReader.read(source, options, notes, progress);
            case "exam" -> ItcReader.read(source, options, notes, progress);
            case "timetable", "sol", "solver", "rulebase" -> throw new InputException(source, 0,
                    "A ." + format(source) + " file is not a problem.",
                    "Give a .problem, .stu, .exam, .csv or .xlsx file, or a folder of tables.");
            default -> {
                try (Source tables = Source.of(source, options, notes)) {
                    yield new TableImport(tables, new Contents(tables, options), options, notes, progress).read(whole);
                }
            }
        };
        if (whole && !isTabular(source)) {
            addTables(problem, options, notes);
        }
        if (whole) {
            Calendars.apply(problem, source, options, notes);
        }
        notes.summarise(problem);
        return new ImportResult(problem, notes.toReport());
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
