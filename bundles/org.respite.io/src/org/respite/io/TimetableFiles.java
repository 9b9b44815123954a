package org.respite.io;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;

import org.respite.io.internal.text.FileNames;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.timetable.Placements;
import org.respite.io.internal.timetable.Solutions;
import org.respite.io.internal.timetable.TimetableCsv;
import org.respite.io.internal.timetable.TimetableTable;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;

/** Reads and writes the timetables of a problem. */
public final class TimetableFiles {

    private static final List<String> WRITTEN = List.of("timetable", "csv", "sol");

    private TimetableFiles() {
    }

    /** Reads strictly with the default options, and drops the warnings. */
    public static Timetable read(Path file, Problem problem) throws InputException {
        return read(file, problem, ImportOptions.defaults(), warning -> { });
    }

    /** Reads a .timetable, .sol, .csv or .xlsx. An exam, room or slot that the problem lacks is an error. */
    public static Timetable read(Path file, Problem problem, ImportOptions options, Consumer<String> warnings)
            throws InputException {
        return read(file, problem, options, warnings, true);
    }

    /** Reads a timetable that was made for another state of the problem. What no longer exists is a warning. */
    public static Timetable readLeniently(Path file, Problem problem, ImportOptions options,
            Consumer<String> warnings) throws InputException {
        return read(file, problem, options, warnings, false);
    }

    /**
     * Gives a problem that has no calendar the days and sittings of a timetable in a table, such as one published last
     * year. It gives none if the timetable has only slot numbers, or is no table.
     */
    public static void takeCalendar(Path file, Problem problem, ImportOptions options, Consumer<String> warnings)
            throws InputException {
        if (problem.getSlots().isEmpty() && ProblemFiles.isTabular(file)
                && !List.of("timetable", "sol", "solver", "rulebase").contains(FileNames.extension(file))) {
            Notes notes = new Notes();
            TimetableTable.readCalendar(file, problem, options, notes);
            notes.toReport().warnings().forEach(warnings);
        }
    }

    /** Writes atomically, as .timetable, .csv or .sol. A .sol is ITC 2007's for such a problem, else Toronto's. */
    public static void write(Timetable timetable, Problem problem, Path file) throws InputException {
        switch (writtenFormat(file)) {
            case "csv" -> AtomicFiles.write(file, out -> TimetableCsv.write(timetable, problem, true, out));
            case "sol" -> AtomicFiles.write(file, out -> Solutions.write(timetable, problem, file, out));
            default -> NativeFiles.save(timetable, file);
        }
    }

    /** Writes as CSV only the exams that the timetable names, such as those of one student. */
    public static void writePart(Timetable timetable, Problem problem, Path file) throws InputException {
        AtomicFiles.write(file, out -> TimetableCsv.write(timetable, problem, false, out));
    }

    /** Fails as {@link #write} would for this name and place, without touching the file. */
    public static void checkWritable(Path file) throws InputException {
        writtenFormat(file);
        AtomicFiles.checkWritable(file);
    }

    private static Timetable read(Path file, Problem problem, ImportOptions options, Consumer<String> warnings,
            boolean strict) throws InputException {
        Notes notes = new Notes();
        Placements placements = new Placements(problem, file, strict, notes);
        Timetable timetable = switch (FileNames.extension(file)) {
            case "timetable" -> placements.readNative();
            case "sol" -> Solutions.read(file, problem, options, placements, notes);
            case "problem", "stu", "crs", "exam", "solver", "rulebase" -> throw new InputException(file, 0,
                    "This is not a timetable.", "Give a .timetable, .csv, .xlsx or .sol file.");
            default -> TimetableTable.read(file, problem, options, placements, notes);
        };
        notes.toReport().warnings().forEach(warnings);
        return timetable;
    }

    private static String writtenFormat(Path file) throws InputException {
        String extension = FileNames.extension(file);
        if (!WRITTEN.contains(extension)) {
            throw new InputException(file, 0, "A timetable cannot be saved under this name.",
                    "End the name with .timetable, .csv or .sol; other formats are exported from one of those.");
        }
        return extension;
    }
}
