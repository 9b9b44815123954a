package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.explain.Obstacles;
import org.respite.core.explain.SlotOption;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;

/** Needs, extra time and travel against exhaustive search. */
class ArrangementsPropertyTest {
    private static final int PROBLEMS = Integer.getInteger("respite.problems", 120);

    record Case(long seed, ProblemBuilder builder, SeatedBruteForce oracle, List<int[]> slots,
            List<Assignment> timetables) {
        static Case of(long seed) {
            Random random = new Random(new SplittableRandom(seed).nextLong());
            ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(0, 11 + random.nextInt(2), 120)
                    .slot(0, 13 + random.nextInt(3), 120).slot(1, 9, 120);
            for (String code : List.of("A", "B", "C", "D")) {
                builder.students(1 + random.nextInt(3), code).exam(code).setMinutes(60 * random.nextInt(3));
            }
            IntStream.range(0, 3).forEach(room -> builder.room("R" + room, 3 + random.nextInt(5)));
            builder.problem().setSplitExams(false);
            new RandomRules(random, builder, 6).addArrangements();
            Problem slotsAlone = EcoreUtil.copy(builder.problem());
            slotsAlone.getRooms().clear();
            List<int[]> slots = new BruteForce(slotsAlone).timetables();
            SeatedBruteForce oracle = new SeatedBruteForce(builder.problem());
            return new Case(seed, builder, oracle, slots,
                    slots.stream().flatMap(one -> oracle.seat(one, any -> true).stream()).toList());
        }

        boolean accepts(Assignment given) {
            int[] own = IntStream.range(0, given.examCount()).map(given::slot).toArray();
            return slots.stream().anyMatch(sound -> Arrays.equals(sound, own))
                    && oracle.seat(own, found -> IntStream.range(0, own.length)
                            .allMatch(exam -> Set.copyOf(found.seats(exam)).equals(Set.copyOf(given.seats(exam)))))
                            .isPresent();
        }
    }

    private static final List<Case> CASES = LongStream.range(0, PROBLEMS).mapToObj(Case::of).toList();
    private static final List<Case> POSSIBLE = CASES.stream().filter(one -> !one.timetables().isEmpty()).toList();

    @ParameterizedTest
    @EnumSource(Method.class)
    void theSolverFindsASoundTimetableExactlyWhenOneExists(Method method) throws InputException {
        assertTrue(POSSIBLE.size() > PROBLEMS / 4 && POSSIBLE.size() < PROBLEMS * 9 / 10, POSSIBLE.size() + " can be");
        for (Case one : CASES) {
            Outcome outcome = new SolveOperation(one.builder().request(method)).run(RunListener.NONE,
                    new NullProgressMonitor());
            boolean solved = outcome instanceof Outcome.Finished finished && finished.assessment().feasible();
            assertEquals(!one.timetables().isEmpty(), solved, "seed " + one.seed());
            assertTrue(!solved || one.accepts(((Outcome.Finished) outcome).schedule().assignment()),
                    "seed " + one.seed());
        }
    }

    /** A timetable does not say who sits where, so the scorer gives the benefit of the doubt where several could. */
    @Test
    void theScorerPassesEverySoundTimetableAndHardlyAnyOther() {
        Set<Breach.Kind> kinds = EnumSet.noneOf(Breach.Kind.class);
        int unsound = 0;
        int passed = 0;
        for (Case one : POSSIBLE) {
            Session session = one.builder().session();
            Random random = new Random(one.seed());
            for (Assignment sound : one.timetables()) {
                assertEquals(List.of(), Assessment.of(session, Schedule.of(sound)).violations(), "seed " + one.seed());
                int exam = random.nextInt(4);
                Assignment changed = sound.with(exam, random.nextInt(4),
                        (random.nextBoolean() ? sound : one.oracle().anyhow(new int[4], random)).seats(exam));
                Assessment assessment = Assessment.of(session, Schedule.of(changed));
                assessment.violations().forEach(violation -> kinds.add(violation.breach().kind()));
                assertTrue(assessment.feasible() || !one.accepts(changed), "seed " + one.seed() + assessment);
                unsound += one.accepts(changed) ? 0 : 1;
                passed += assessment.feasible() && !one.accepts(changed) ? 1 : 0;
            }
        }
        assertTrue(kinds.containsAll(List.of(Breach.Kind.NEED_UNMET, Breach.Kind.STUDENT_OVERRUN,
                Breach.Kind.ROOM_OVERRUN, Breach.Kind.TRAVEL)), kinds::toString);
        assertTrue(passed < unsound / 60, passed + " of " + unsound);
    }

    @Test
    void aLateChangeLeavesASoundTimetableAsItIs() throws InputException {
        for (Case one : POSSIBLE) {
            Session session = one.builder().session();
            Outcome.Finished outcome = ProblemBuilder.solve(one.builder().request(Method.AUTO).withStart(
                    Timetables.toModel(session, Schedule.of(one.timetables().get(0))), Start.Mode.MINIMAL_CHANGE));
            assertTrue(outcome.assessment().feasible(), "seed " + one.seed());
            assertEquals(List.of(), outcome.changes().orElseThrow().moved(), "seed " + one.seed());
            assertEquals(List.of(), outcome.changes().orElseThrow().reseated(), "seed " + one.seed());
        }
    }

    @Test
    void aDragFindsRoomsNearlyWheneverTheOthersLeaveSome() {
        int offered = 0;
        int possible = 0;
        for (Case one : POSSIBLE) {
            Assignment sound = one.timetables().get(0);
            for (SlotOption option : SlotOption.all(one.builder().session(), Schedule.of(sound), 0)) {
                int[] slots = {option.slot(), sound.slot(1), sound.slot(2), sound.slot(3)};
                if (one.slots().stream().anyMatch(any -> Arrays.equals(any, slots)) && one.oracle().seat(slots,
                        found -> found.with(0, 0, List.of()).equals(sound.with(0, 0, List.of()))).isPresent()) {
                    possible++;
                    offered += option.allowed() ? 1 : 0;
                }
            }
        }
        assertTrue(offered > 0.9 * possible, offered + " of " + possible);
    }

    @Test
    void anAcceptedClashIsSatInTurnInARoomThatWasKeptForIt() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(2).students(5, "A").students(5, "B").students(2, "AB")
                .students(4, "C").students(4, "D").room("Hall", 14).room("Side", 4)
                .rule(RuleKind.SAME_SLOT, "AB").rule(RuleKind.ACCEPT_CLASH, "AB").rule(RuleKind.ONLY_SLOTS, "A", 0);
        builder.problem().getStudents().get(2).setExtraTime("30");
        Outcome.Finished outcome = ProblemBuilder.solve(builder.request(Method.AUTO));
        ClashArrangement arrangement = ClashArrangement.of(outcome.session(), outcome.schedule()).get(0);
        assertEquals(List.of(2), arrangement.students());
        assertEquals(List.of("09:00-11:30", "11:45-14:15"), arrangement.papers().stream()
                .map(paper -> paper.start().toLocalTime() + "-" + paper.end().toLocalTime()).toList());
        assertEquals(OptionalInt.of(1), arrangement.room());
    }

    @Test
    void whenNoTimetableCanExistThePersonIsNamed() {
        ProblemBuilder away = new ProblemBuilder().slots(3).students(1, "A").students(1, "A");
        away.problem().getStudents().get(0).setUnavailable("09:00-13:00");
        away.problem().getStudents().get(1).setUnavailable("15:00-16:00");
        assertTrue(Obstacles.find(away.session()).get(0).message().matches(".*student s1 is away.*s2 is away.*"));

        ProblemBuilder alone = new ProblemBuilder().slots(3).students(1, "A").students(1, "A").room("Hall", 9);
        alone.problem().getStudents().get(1).getNeeds().add("own");
        assertTrue(Obstacles.find(alone.session()).get(0).message().contains("student s2 needs a room alone"));
    }
}
