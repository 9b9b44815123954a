package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.junit.jupiter.api.Test;
import org.respite.core.solve.Judges;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.suggest.Advice;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.SuggestOperation;
import org.respite.core.suggest.Suggestion;
import org.respite.io.InputException;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** Suggestions against exhaustive search, on problems with every kind of rule. */
class SuggestionsPropertyTest {
    private static final int PROBLEMS = Integer.getInteger("respite.problems", 80);

    private static SuggestOperation operation(Session session, Schedule schedule, int most) {
        Score score = Scorer.score(session.instance(), schedule.assignment());
        return new SuggestOperation(session, schedule, score, Judges.byDefault(session, score), most);
    }

    /** Checks on the way what holds of any answer. */
    private static Advice ask(Session session, Schedule schedule, Question question) {
        List<Suggestion> early = new ArrayList<>();
        Advice advice = operation(session, schedule, 3).run(question, early::add, new NullProgressMonitor());
        assertEquals(early, advice.suggestions());
        assertNotEquals(early.isEmpty(), advice.whyNone().isEmpty());
        for (int at = 0; at < early.size(); at++) {
            Schedule result = early.get(at).result();
            assertEquals(schedule.pinned(), result.pinned());
            schedule.pinned().forEach(exam -> assertEquals(schedule.slot(exam), result.slot(exam)));
            Comparison changes = early.get(at).changes();
            assertEquals(Assessment.of(session, result).score(), changes.second());
            Comparison above = early.get(Math.max(0, at - 1)).changes();
            assertTrue(above.second().acceptedClashes() < changes.second().acceptedClashes()
                    || above.points() <= changes.points() + 1e-6);
        }
        return advice;
    }

    private static int[] slotsOf(Assignment assignment) {
        return IntStream.range(0, assignment.examCount()).map(assignment::slot).toArray();
    }

    private static long moves(Schedule from, int[] to) {
        return IntStream.range(0, to.length).filter(exam -> from.slot(exam) != to[exam]).count();
    }

    private static Schedule withSomePin(Assignment assignment, Random random) {
        return new Schedule(assignment,
                random.nextBoolean() ? Set.of() : Set.of(random.nextInt(assignment.examCount())));
    }

    /** Asks for every other slot for every exam. Gives the number of answers that needed a chain. */
    private static int checkEverySlot(BruteForcePropertyTest.Case one, Schedule schedule) {
        Session session = one.builder().session();
        String name = one.name();
        List<int[]> sound = one.timetables();
        int chains = 0;
        for (int pair = 0; pair < session.exams().size() * session.slots().size(); pair++) {
            int exam = pair / session.slots().size();
            int slot = pair % session.slots().size();
            if (slot != schedule.slot(exam)) {
                List<Suggestion> ways = ask(session, schedule, new Question.ToSlot(exam, slot)).suggestions();
                ways.forEach(way -> assertEquals(slot, way.result().slot(exam), name));
                ways.forEach(way -> assertTrue(one.accepts(way.result().assignment()), name));
                long fewest = sound.stream().filter(slots -> slots[exam] == slot && schedule.pinned().stream()
                        .allMatch(pin -> slots[pin] == schedule.slot(pin)))
                        .mapToLong(slots -> moves(schedule, slots)).min().orElse(0);
                assertEquals(fewest, ways.stream().mapToLong(way -> way.changes().moved().size()).min().orElse(0),
                        name + ", exam " + exam + ", slot " + slot);
                chains += fewest > 1 ? 1 : 0;
            }
        }
        return chains;
    }

    @Test
    void everyWayIsSoundAndTheShortestIsFoundWheneverThereIsOne() throws InputException {
        int chains = 0;
        for (BruteForcePropertyTest.Case one : BruteForcePropertyTest.POSSIBLE) {
            if (one.seed() < PROBLEMS) {
                chains += checkEverySlot(one, withSomePin(ProblemBuilder.solve(one.builder().request(Method.TABU))
                        .schedule().assignment(), new Random(~one.seed())));
            }
        }
        assertTrue(chains > PROBLEMS, chains + " chains");
    }

    @Test
    void waysKeepToNeedsExtraTimeAndTravel() {
        int found = 0;
        for (long seed = 0; seed < PROBLEMS / 4; seed++) {
            ArrangementsPropertyTest.Case one = ArrangementsPropertyTest.Case.of(seed);
            Session session = one.builder().session();
            for (int exam = 0; exam < session.exams().size() && !one.timetables().isEmpty(); exam++) {
                for (Suggestion way : ask(session, Schedule.of(one.timetables().get(0)), new Question.BestSlots(exam))
                        .suggestions()) {
                    assertTrue(one.accepts(way.result().assignment()), "seed " + seed);
                    found++;
                }
            }
        }
        assertTrue(found > PROBLEMS / 2, found + " ways");
    }

    @Test
    void aStudentIsHelpedAndTheFiguresAreThoseOfTheClock() throws InputException {
        int helped = 0;
        for (long seed = 0; seed < PROBLEMS / 10; seed++) {
            ProblemBuilder builder = RandomSessions.create(seed);
            Session session = builder.session();
            if (!(new SolveOperation(builder.request(Method.TABU)).run(RunListener.NONE,
                    new NullProgressMonitor()) instanceof Outcome.Finished solved && solved.assessment().feasible())) {
                continue;
            }
            Schedule schedule = withSomePin(solved.schedule().assignment(), new Random(~seed));
            Judge judge = Judges.byDefault(session, schedule);
            for (StudentLoad load : new StudentLoads(session, schedule, judge).worstOff(3)) {
                for (Suggestion way : ask(session, schedule, new Question.HelpStudent(load.student())).suggestions()) {
                    assertTrue(way.fortunes().gainers().contains(load.student()), "seed " + seed);
                    assertTrue(new BruteForce(builder.problem()).slotsAreSound(slotsOf(way.result().assignment())));
                    Map<String, Double> figures = new Reckoning(builder.problem(), way.result().assignment())
                            .criteria();
                    session.criteria().forEach(criterion -> assertEquals(figures.get(criterion.key()),
                            way.changes().second().scores().get(criterion), 1e-4));
                    helped++;
                }
            }
        }
        assertTrue(helped > PROBLEMS / 10, helped + " ways");
    }

    @Test
    void aBrokenTimetableIsMendedAroundTheExamAndLeftAloneElsewhere() {
        Session session = new ProblemBuilder().slots(3).students(1, "AB").students(1, "CD").students(1, "AE").session();
        Schedule broken = Schedule.of(Assignment.of(0, 0, 1, 1, Assignment.UNPLACED));
        List<Suggestion> staying = ask(session, broken, new Question.ToSlot(0, 0)).suggestions();
        assertEquals(List.of("[0, 2, 1, 1, -1]", "[0, 1, 1, 1, -1]"),
                staying.stream().map(way -> Arrays.toString(slotsOf(way.result().assignment()))).toList());
        List<Suggestion> placing = ask(session, broken, new Question.ToSlot(4, 0)).suggestions();
        assertFalse(placing.isEmpty());
        placing.forEach(way -> assertEquals(List.of(List.of(2, 3)),
                way.changes().second().breaches().stream().map(Breach::exams).toList()));
    }

    @Test
    void aDeadEndIsExplained() {
        Session session = new ProblemBuilder().slots(3).students(2, "AB").students(1, "C")
                .rule(RuleKind.ONLY_SLOTS, "C", 0).session();
        Schedule schedule = new Schedule(Assignment.of(0, 1, 0), Set.of(1));
        Map.<Question, String>of(new Question.ToSlot(0, 1), "they share 2 students. B is pinned.",
                new Question.ToSlot(1, 2), "B is pinned.", new Question.BestSlots(1), "B is pinned.",
                new Question.ToSlot(2, 1), "even if every other exam made way. C may only use slot 1",
                new Question.BestSlots(2), "leave C no other slot", new Question.ToSlot(0, 0), "already",
                new Question.HelpStudent(1), "nothing in this student's timetable could be better")
                .forEach((question, expected) -> {
                    String why = String.join(" ", ask(session, schedule, question).whyNone());
                    assertTrue(why.contains(expected), why);
                });
    }

    @Test
    void theExamThatIsHardestToMoveIsNamed() {
        Session session = new ProblemBuilder().slots(2).students(3, "AB").students(1, "BC").session();
        List<String> why = ask(session, new Schedule(Assignment.of(0, 1, 0), Set.of(2)), new Question.ToSlot(0, 1))
                .whyNone();
        assertTrue(why.get(0).startsWith("No short chain") && why.get(1).contains("is B, with 4 students"), "" + why);
    }

    @Test
    void aCancelledSearchGivesNoAnswer() {
        NullProgressMonitor monitor = new NullProgressMonitor();
        monitor.setCanceled(true);
        SuggestOperation operation = operation(new ProblemBuilder().slots(3).students(1, "AB").session(),
                Schedule.of(Assignment.of(0, 1)), 3);
        assertThrows(OperationCanceledException.class,
                () -> operation.run(new Question.ToSlot(0, 1), way -> { }, monitor));
    }
}
