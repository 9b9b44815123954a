package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.respite.core.Assessment;
import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.solve.Judges;
import org.respite.core.solve.RunRecords;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.Judge;
import org.respite.solver.instance.Scorer;

/**
 * Two timetables scored against one problem, that of the first of them to name one, and judged by the
 * settings of the first of them that a run made.
 *
 * @param cautions why the figures may mislead: a timetable is out of date, or owes them to broken rules
 */
record Compared(Session session, Comparison comparison, List<String> cautions) {
    /** @param held the timetable itself, where it is not to be read from the file */
    record Side(String name, Path file, Optional<Timetable> held) {
        private Side loaded() throws InputException {
            return held.isEmpty() && file.toString().endsWith(Candidate.EXTENSION)
                    ? new Side(name, file, Optional.of(NativeFiles.load(file, Timetable.class))) : this;
        }
    }

    /** Reads files, so it does not belong on the UI thread. */
    static Compared of(Side first, Side second) throws InputException {
        List<Side> sides = List.of(first.loaded(), second.loaded());
        Problem problem = problem(sides);
        Timetable record = sides.stream().flatMap(side -> side.held().stream()).filter(each -> each.getRun() != null)
                .findFirst().orElseGet(TimetableFactory.eINSTANCE::createTimetable);
        Session session = RunRecords.scoring(Session.of(problem), record);
        List<String> cautions = new ArrayList<>();
        Schedule before = schedule(sides.get(0), problem, session, cautions);
        Schedule after = schedule(sides.get(1), problem, session, cautions);
        Judge judge = Judges.of(session, record, Scorer.score(session.instance(), before.assignment()));
        return new Compared(session, Comparison.of(session, before, after, judge), cautions);
    }

    String summary() {
        if (comparison.moved().isEmpty() && comparison.reseated().isEmpty()) {
            return "The two timetables are the same.";
        }
        return "Exams moved: " + Words.number(comparison.moved().size()) + " of " + Words.number(session.exams().size())
                + (comparison.reseated().isEmpty() ? ""
                        : ", and " + Words.number(comparison.reseated().size()) + " more to other rooms")
                + ". Students: " + Words.number(comparison.betterOff()) + " better off, "
                + Words.number(comparison.worseOff()) + " worse off.\n" + comparison.verdict();
    }

    private static Problem problem(List<Side> sides) throws InputException {
        for (Side side : sides) {
            Optional<Path> file = side.held().flatMap(timetable -> Timetables.problemOf(timetable, side.file()));
            if (file.isPresent()) {
                return ProblemFiles.read(file.get(), Timetables.importOptions(side.held().get()), null).problem();
            }
        }
        throw new InputException(null, 0, "Neither timetable says which problem it is for.",
                "Make one of them a .timetable file that Respite has solved.");
    }

    private static Schedule schedule(Side side, Problem problem, Session session, List<String> cautions)
            throws InputException {
        List<String> notes = new ArrayList<>();
        Timetable timetable = side.held().isPresent() ? side.held().get()
                : TimetableFiles.readLeniently(side.file(), problem, ImportOptions.defaults(), notes::add);
        Timetables.Binding binding = Timetables.bind(session, timetable);
        notes.addAll(binding.outOfDate());
        if (!notes.isEmpty()) {
            cautions.add(side.name() + " does not quite match the problem. " + notes.get(0));
        }
        int broken = Assessment.of(session, binding.schedule()).violations().size();
        if (broken > 0) {
            cautions.add(side.name() + " breaks " + Words.count(broken, "rule") + ".");
        }
        return binding.schedule();
    }
}
