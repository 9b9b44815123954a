package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Obstacles;
import org.respite.core.explain.Relaxations;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;
import org.respite.model.settings.Method;
import org.respite.model.settings.Objective;
import org.respite.solver.Start;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.SlotGrid;

/** The solver, the scorer and the explanations against exhaustive search, on problems with every kind of rule. */
class BruteForcePropertyTest {

    private static final int PROBLEMS = Integer.getInteger("respite.problems", 300);

    record Case(long seed, ProblemBuilder builder, BruteForce oracle, List<int[]> timetables) {

        static Case of(long seed) {
            ProblemBuilder builder = RandomProblems.create(seed);
            BruteForce oracle = new BruteForce(builder.problem());
            return new Case(seed, builder, oracle, oracle.timetables());
        }

        boolean accepts(Assignment assignment) {
            int[] slots = slotsOf(assignment);
            int[] rooms = IntStream.range(0, slots.length)
                    .map(exam -> assignment.seats(exam).stream().mapToInt(seats -> 1 << seats.room()).sum()).toArray();
            return oracle.slotsAreSound(slots)
                    && (builder.problem().getRooms().isEmpty() || oracle.roomsAreSound(slots, rooms));
        }

        boolean has(RuleKind kind) {
            return builder.problem().getRules().stream().anyMatch(rule -> rule.getKind() == kind);
        }

        String name() {
            return "seed " + seed;
        }
    }

    private static final List<Case> CASES = LongStream.range(0, PROBLEMS).mapToObj(Case::of).toList();
    static final List<Case> POSSIBLE = CASES.stream().filter(one -> !one.timetables().isEmpty()).toList();

    private static int[] slotsOf(Assignment assignment) {
        return IntStream.range(0, assignment.examCount()).map(assignment::slot).toArray();
    }

    @Test
    void everyKindOfRuleTurnsUpInAProblemThatCanBeSolved() {
        for (RuleKind kind : RuleKind.VALUES) {
            assertTrue(POSSIBLE.stream().anyMatch(one -> one.has(kind)), kind.getLiteral());
        }
        assertTrue(POSSIBLE.stream().flatMap(one -> one.builder().problem().getWorkloadLimits().stream())
                .anyMatch(limit -> limit.isHard() && limit.getHours() > 0));
        assertTrue(POSSIBLE.size() > PROBLEMS / 4 && POSSIBLE.size() < PROBLEMS * 3 / 4);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void theSolverFindsASoundTimetableExactlyWhenOneExists(Method method) throws InputException {
        for (Case one : CASES) {
            Outcome outcome = new SolveOperation(one.builder().request(method)).run(RunListener.NONE,
                    new NullProgressMonitor());
            boolean solved = outcome instanceof Outcome.Finished finished && finished.assessment().feasible();
            assertEquals(!one.timetables().isEmpty(), solved, one.name());
            if (outcome instanceof Outcome.Finished finished) {
                assertTrue(!solved || one.accepts(finished.schedule().assignment()), one.name());
                assertEquals(finished.assessment().unplaced().size(), finished.assessment().violations().size());
                Scores counted = finished.result().best().scores();
                assertEquals(finished.assessment().scores().only(counted.criteria()), counted, one.name());
            }
        }
    }

    /** The published moves swap between two slots, and a crowded problem can need three at once. */
    @ParameterizedTest
    @CsvSource({"AUTO, 0", "TABU, 0.03"})
    void rulesThatCanAllBeKeptAreKeptAsStrongWishes(Method method, double mostMissed) throws InputException {
        List<String> missed = new ArrayList<>();
        for (Case one : POSSIBLE.stream().filter(any -> !any.has(RuleKind.ACCEPT_CLASH)).toList()) {
            Problem wishful = EcoreUtil.copy(one.builder().problem());
            wishful.getRules().stream().filter(Relaxations::isHard).forEach(rule -> rule.setWeight(100_000));
            Assessment assessment = ProblemBuilder
                    .solve(SolveRequest.of(wishful, one.builder().request(method).configuration())).assessment();
            assertTrue(assessment.feasible(), one.name());
            if (assessment.score().wishPoints() >= 100_000) {
                missed.add(one.name());
            }
        }
        assertTrue(missed.size() <= mostMissed * POSSIBLE.size(), missed::toString);
    }

    @Test
    void everyProofIsTrueAndMostImpossibleProblemsHaveOne() {
        int proved = 0;
        for (Case one : CASES) {
            List<Obstacle> obstacles = Obstacles.find(one.builder().session());
            assertTrue(obstacles.isEmpty() || one.timetables().isEmpty(), one.name() + obstacles);
            proved += obstacles.isEmpty() ? 0 : 1;
            for (Obstacle obstacle : obstacles) {
                Problem cut = EcoreUtil.copy(one.builder().problem());
                List<Rule> blamed = obstacle.rules().stream().map(cut.getRules()::get).toList();
                cut.getRules().removeIf(rule -> RuleKinds.takesWeight(rule.getKind()) && !blamed.contains(rule));
                assertTrue(blamed.isEmpty() || new BruteForce(cut).timetables().isEmpty(), one.name() + obstacle);
            }
        }
        assertTrue(proved > 0.8 * (PROBLEMS - POSSIBLE.size()), proved + " proved");
    }

    @Test
    void theScorerAgreesOnRandomTimetables() {
        Random random = new Random(1);
        int sound = 0;
        for (Case one : POSSIBLE) {
            Session session = one.builder().session();
            for (int draw = 0; draw < 20; draw++) {
                int[] slots = one.timetables().get(random.nextInt(one.timetables().size())).clone();
                slots[random.nextInt(slots.length)] = random.nextInt(session.slots().size());
                Schedule schedule = Schedule.of(Assignment.of(slots));
                for (int exam = 0; exam < slots.length && !session.rooms().isEmpty(); exam++) {
                    schedule = RoomUse.reseat(session, schedule, exam,
                            random.ints(1 + random.nextInt(2), 0, session.rooms().size()).distinct().boxed().toList());
                }
                boolean feasible = Assessment.of(session, schedule).feasible();
                assertEquals(one.accepts(schedule.assignment()), feasible, one.name() + schedule);
                sound += feasible ? 1 : 0;
            }
        }
        assertTrue(sound > POSSIBLE.size());
    }

    /** Wishes, extra rooms and accepted clashes have prices of their own, so problems with them are left out. */
    @Test
    void autoReachesTheLeastCarterCost() throws InputException {
        for (Case one : POSSIBLE) {
            Problem problem = one.builder().problem();
            if (one.has(RuleKind.EARLY) || one.has(RuleKind.LARGE_FIRST) || one.has(RuleKind.ACCEPT_CLASH)
                    || !problem.getStaff().isEmpty()
                    || problem.isSplitExams() && problem.getRooms().size() > 1
                    || !problem.getWorkloadLimits().stream().allMatch(WorkloadLimit::isHard)) {
                continue;
            }
            Instance instance = one.builder().session().instance();
            SolveRequest request = one.builder().request(Method.AUTO);
            request.configuration().setObjective(Objective.CARTER);
            request.configuration().setIterations(1000);
            assertEquals(one.timetables().stream()
                    .mapToLong(slots -> Scorer.score(instance, Assignment.of(slots)).carter()).min().getAsLong(),
                    ProblemBuilder.solve(request).assessment().score().carter(), one.name());
        }
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void aMinimalChangeMovesTheFewestExams(Method method) throws InputException {
        Random random = new Random(2);
        for (Case one : POSSIBLE) {
            Session session = one.builder().session();
            int[] old = random.ints(session.exams().size(), 0, session.slots().size()).toArray();
            long fewest = one.timetables().stream().mapToLong(slots -> IntStream.range(0, old.length)
                    .filter(exam -> slots[exam] != old[exam]).count()).min().getAsLong();
            Outcome.Finished outcome = ProblemBuilder.solve(one.builder().request(method).withStart(
                    Timetables.toModel(session, Schedule.of(Assignment.of(old))), Start.Mode.MINIMAL_CHANGE));
            assertTrue(outcome.assessment().feasible(), one.name());
            assertEquals(fewest, outcome.changes().orElseThrow().moved().size(), one.name());
        }
    }

    @Test
    void fewestDaysFinishesAsEarlyAsCanBe() throws InputException {
        for (Case one : POSSIBLE) {
            SlotGrid grid = one.builder().session().instance().grid();
            Problem hurried = EcoreUtil.copy(one.builder().problem());
            hurried.setFewestDays(true);
            Assessment assessment = ProblemBuilder
                    .solve(SolveRequest.of(hurried, one.builder().request(Method.AUTO).configuration())).assessment();
            assertTrue(assessment.feasible(), one.name());
            assertEquals(one.timetables().stream()
                    .mapToInt(slots -> grid.dayIndex(Arrays.stream(slots).max().getAsInt()) + 1).min().getAsInt(),
                    assessment.daysUsed(), one.name());
        }
    }
}
