package org.respite.cli.internal;

import java.nio.file.Path;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Timetables.Binding;
import org.respite.core.explain.Finding;
import org.respite.core.explain.ProblemValidator;
import org.respite.io.ImportResult;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.NativeFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;

/** A problem as a command sees it: read, given the rules of the command line, and found valid. */
record LoadedProblem(Problem problem, Session session, ReadingOptions reading, Terminal terminal,
        Consumer<String> warnings) {

    /**
     * @param source null for the built-in example
     * @param timetable a problem with no calendar takes the slots that this was made with, or that it names
     */
    static LoadedProblem read(@Nullable Path source, @Nullable Path timetable, ReadingOptions reading,
            RuleOptions rules, Terminal terminal) throws InputException {
        ImportResult result = source == null ? reading.example() : reading.read(source);
        // A timetable that gives the calendar is read twice, and would be warned of twice.
        Set<String> said = new HashSet<>();
        Consumer<String> warnings = text -> {
            if (said.add(text)) {
                terminal.warn(text);
            }
        };
        result.report().warnings().forEach(warnings);
        Problem problem = result.problem();
        if (problem.getSlots().isEmpty() && timetable != null) {
            takeSlots(problem, timetable);
            TimetableFiles.takeCalendar(timetable, problem, reading.forOtherTables(), warnings);
        }
        if (problem.getSlots().isEmpty()) {
            throw new InputException(source, 0, "This problem has no calendar.",
                    "Say how many slots there are with --slots N, or add a table of slots.");
        }
        rules.applyTo(problem);
        List<Finding> errors = ProblemValidator.validate(problem).stream()
                .filter(finding -> finding.severity() == Finding.Severity.ERROR).toList();
        if (!errors.isEmpty()) {
            throw new InputException(source, 0, errors.get(0).message(), errors.size() == 1 ? ""
                    : "The workbench lists all " + errors.size() + " errors of this problem.");
        }
        return new LoadedProblem(problem, Session.of(problem), reading, terminal, warnings);
    }

    private static void takeSlots(Problem problem, Path timetable) throws InputException {
        if (timetable.toString().toLowerCase(Locale.ROOT).endsWith(".timetable")) {
            Timetable saved = NativeFiles.load(timetable, Timetable.class);
            if (saved.getSlots() > 0 && saved.getSlots() <= Limits.SLOTS && saved.getSlotsPerDay() > 0
                    && saved.getSlotsPerDay() <= Slots.MOST_PER_DAY) {
                Slots.addUndated(problem, saved.getSlots(), saved.getSlotsPerDay());
            }
        }
    }

    /** An exam, room or slot that the problem lacks is an error. */
    Schedule timetable(Path file) throws InputException {
        return bind(file, readStrictly(file));
    }

    Timetable readStrictly(Path file) throws InputException {
        return TimetableFiles.read(file, problem, reading.forOtherTables(), warnings);
    }

    /** For a timetable of an earlier state of the problem: what no longer exists is a warning. */
    Timetable readLeniently(Path file) throws InputException {
        return TimetableFiles.readLeniently(file, problem, reading.forOtherTables(), warnings);
    }

    Schedule bind(Path file, Timetable timetable) {
        Binding binding = Timetables.bind(session, timetable);
        binding.outOfDate().forEach(note -> warnings.accept(file + ": " + note));
        return binding.schedule();
    }

    /** @param given by --time-zone */
    void warnOfAssumedZone(@Nullable ZoneId given) {
        if (given == null && problem.getTimeZone().isBlank()) {
            terminal.warn("The problem names no time zone, so its times are taken as " + session.timeZone()
                    + ", the zone of this computer. Give --time-zone if that is wrong.");
        }
    }
}
