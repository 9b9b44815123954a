package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotNull;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.explain.SlotOption;
import org.respite.core.solve.Judges;
import org.respite.core.solve.Preset;
import org.respite.fuzzy.FuzzyService;
import org.respite.io.InputException;
import org.respite.mcdm.Preferences;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Aim;
import org.respite.solver.Judge;
import org.respite.solver.Progress;
import org.respite.solver.Result;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Solver;
import org.respite.solver.Start;
import org.respite.solver.Tenure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.RoomCost;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.Wish;

/** Every criterion and wish against {@link Reckoning}, and the search against scoring from scratch. */
class CriteriaPropertyTest {
    private static final int SESSIONS = Integer.getInteger("respite.sessions", 60);
    private static final Strain STRAIN = new Strain(FuzzyService.standard().compile(RandomSessions.STRAIN));

    @AfterEach
    void leaveTheAssertionMode() {
        System.clearProperty("respite.verify");
    }

    private static Instance withEveryCriterion(Session session) {
        return session.instance().withCriteria(
                Stream.concat(session.withStrain(STRAIN).criteria().stream(), Stream.of(new LateRisers())).toList());
    }

    private static Schedule anyTimetable(Session session, Random random) {
        Schedule schedule = Schedule.of(Assignment.of(random.ints(session.exams().size(), 0, session.slots().size())
                .toArray()));
        for (int exam = 0; exam < session.exams().size() && !session.rooms().isEmpty(); exam++) {
            schedule = RoomUse.reseat(session, schedule, exam,
                    random.ints(1 + random.nextInt(5) / 4, 0, session.rooms().size()).distinct().boxed().toList());
        }
        return schedule;
    }

    private static void assertAgrees(Problem problem, Assignment assignment, Score score, String name) {
        Reckoning oracle = new Reckoning(problem, assignment);
        Map<String, Double> figures = oracle.criteria();
        for (Criterion criterion : score.scores().criteria()) {
            assertEquals(figures.getOrDefault(criterion.key(), Double.NaN), score.scores().get(criterion), 1e-4,
                    name + ", " + criterion.key());
        }
        assertEquals(oracle.wishes(), score.wishes().stream().filter(tally -> tally.missed() > 0)
                .map(tally -> List.of(tally.missed(), tally.points())).toList(), name);
        assertEquals(problem.getWorkloadLimits().stream().anyMatch(limit -> limit.isHard() && oracle.excess(limit) > 0),
                score.breaches().stream().anyMatch(breach -> breach.kind() == Breach.Kind.WORKLOAD), name);
    }

    @Test
    void theScorerAgreesOnAnyTimetable() {
        Set<String> criteria = new HashSet<>();
        Set<Wish.Kind> wishes = new HashSet<>();
        Set<RuleKind> rules = EnumSet.of(RuleKind.NO_ROOM, RuleKind.ACCEPT_CLASH);
        for (long seed = 0; seed < SESSIONS * 3 / 2; seed++) {
            ProblemBuilder builder = seed < SESSIONS ? RandomSessions.create(seed)
                    : RandomSessions.withArrangements(seed);
            Session session = builder.session();
            Random random = new Random(seed);
            for (int draw = 0; draw < 5; draw++) {
                Assignment assignment = anyTimetable(session, random).assignment();
                Score score = Scorer.score(withEveryCriterion(session), assignment);
                assertAgrees(builder.problem(), assignment, score, "seed " + seed);
                score.scores().criteria().stream().filter(one -> score.scores().get(one) > 0)
                        .forEach(one -> criteria.add(one.key()));
                score.wishes().stream().filter(one -> one.missed() > 0).forEach(one -> wishes.add(one.wish().kind()));
                score.wishes().stream().filter(one -> one.missed() > 0 && one.wish().kind() == Wish.Kind.RULE
                        && session.isOwnRule(one.wish().subject()))
                        .forEach(one -> rules.add(builder.problem().getRules().get(one.wish().subject()).getKind()));
            }
        }
        assertEquals(Criteria.BUILT_IN.size() + 2, criteria.size(), criteria::toString);
        assertEquals(EnumSet.allOf(Wish.Kind.class), wishes);
        assertEquals(EnumSet.allOf(RuleKind.class), rules);
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void everyMoveOfTheSearchIsRescored(Settings.Method method) {
        System.setProperty("respite.verify", "true");
        int complete = 0;
        for (long seed = 0; seed < SESSIONS / 3; seed++) {
            boolean arranged = seed % 4 > 1;
            ProblemBuilder builder = arranged ? RandomSessions.withArrangements(seed) : RandomSessions.create(seed);
            Instance instance = withEveryCriterion(builder.session());
            Aim aim = new Aim(Aim.Kind.COMPROMISE, new Preferences(instance.criteria().stream()
                    .map(one -> new org.respite.mcdm.Criterion(one.key(), 0.5, 200)).toList()), false, List.of(),
                    instance.criteria(), Set.of());
            // Looking for alternatives makes the same kinds of move, and twice as many as all the rest.
            Settings settings = new Settings(method, aim, 0, 12, seed, 1, Settings.Neighbourhood.BOTH,
                    new Tenure.Fixed(5), seed % 5 == 0 ? 2 : 1);
            Result result = Solver.standard().solve(instance, settings, Start.FRESH, new Impatient());
            Result.Found found = result.best();
            Score score = Scorer.score(instance, found.assignment());
            assertEquals(score.scores(), found.scores());
            if (score.feasible()) {
                assertFalse(result.cancelled(), "seed " + seed);
                assertAgrees(builder.problem(), found.assignment(), score, "seed " + seed);
                complete++;
                Start.Mode mode = seed % 2 == 0 ? Start.Mode.MINIMAL_CHANGE : Start.Mode.IMPROVE;
                Start again = new Start(mode, found.assignment().with(0, Assignment.UNPLACED, List.of()));
                assertTrue(Scorer.score(instance, Solver.standard().solve(instance, settings, again,
                        SearchListener.NONE).best().assignment()).feasible(), "seed " + seed);
            }
        }
        assertTrue(complete > SESSIONS / 8, complete + " were solved");
    }

    /** Stops the search of an impossible session, which would try the same few repairs a hundred thousand times. */
    private static final class Impatient implements SearchListener {
        private static final int PATIENCE = 500;
        private int asked;

        @Override
        public void progress(Progress progress) {
            // Reports come by the clock, so a count of them would not repeat.
        }

        @Override
        public boolean isCancelled() {
            return ++asked > PATIENCE;
        }
    }

    @Test
    void theAssertionModeCatchesAShortCutThatIsWrong() {
        Criterion wrong = new Miscounted();
        Instance instance = new ProblemBuilder().slots(3).students(2, "AB").room("Hall", 9).session().instance()
                .withCriteria(List.of(wrong));
        Settings settings = new Settings(Settings.Method.AUTO, new Aim(Aim.Kind.COMPROMISE,
                new Preferences(List.of(new org.respite.mcdm.Criterion("", 1, 9))), false, List.of(), List.of(wrong),
                Set.of()), 0, 5, 1, 1, Settings.Neighbourhood.BOTH, new Tenure.Fixed(5), 1);
        assertNotNull(Solver.standard().solve(instance, settings, Start.FRESH, SearchListener.NONE));
        System.setProperty("respite.verify", "true");
        assertThrows(AssertionError.class,
                () -> Solver.standard().solve(instance, settings, Start.FRESH, SearchListener.NONE));
    }

    /** Its incremental form disagrees with its twin. */
    private record Miscounted(String key, String name, String meaning, double points) implements Criterion {
        Miscounted() {
            this("miscounted", "", "", 1);
        }

        @Override
        public RoomCost cost(Instance instance) {
            return new RoomCost() {
                @Override
                public int of(int slot, int room, int[] exams) {
                    return 1;
                }

                @Override
                public int joining(int exam, int slot, int room, int[] others, int count) {
                    return 2;
                }
            };
        }
    }

    @Test
    void aDragIsJudgedAsTheWholeTimetableWouldBe() {
        for (long seed = 0; seed < SESSIONS / 4; seed++) {
            Session session = RandomSessions.create(seed).session().withStrain(STRAIN);
            Schedule schedule = anyTimetable(session, new Random(seed));
            Score before = Scorer.score(session.instance(), schedule.assignment());
            Judge judge = Judges.byDefault(session, before);
            for (SlotOption option : SlotOption.all(session, schedule, (int) seed % 12, judge)) {
                Score after = Scorer.score(session.instance(), option.result().assignment());
                assertEquals(after.scores().minus(before.scores()), option.difference());
                assertEquals(judge.points(after) - judge.points(before), option.points(), 1e-6);
            }
        }
    }

    @Test
    void studentsOwnScoresAddUpToTheWhole() {
        for (long seed = 0; seed < SESSIONS / 4; seed++) {
            Session session = RandomSessions.create(seed).session().withStrain(STRAIN);
            Schedule schedule = anyTimetable(session, new Random(seed));
            Score whole = Scorer.score(session.instance(), schedule.assignment());
            List<StudentLoad> loads = new StudentLoads(session, schedule, Judges.byDefault(session, whole)).all()
                    .toList();
            for (Criterion criterion : StudentLoads.affected(session, schedule).keySet()) {
                assertEquals(whole.scores().steps(criterion),
                        loads.stream().mapToLong(load -> load.headCount() * load.scores().steps(criterion)).sum());
            }
        }
    }

    @Test
    void whoIsWorstOffFollowsTheSettings() throws InputException {
        Session session = new ProblemBuilder().slots(9).students(1, "AB").students(1, "CD").session();
        Schedule schedule = Schedule.of(Assignment.of(0, 2, 0, 4));
        Score score = Scorer.score(session.instance(), schedule.assignment());
        Map<List<Double>, String> worst = Map.of(List.of(1.0, 1.0, 0.1, 1.0), "s1", List.of(1.0, 0.1, 1.0, 1.0), "s2");
        for (List<Double> weights : worst.keySet()) {
            SolverConfiguration configuration = Configurations.createDefault();
            Preset.setWeights(configuration, weights);
            assertEquals(worst.get(weights), new StudentLoads(session, schedule,
                    Judges.of(session, configuration, score)).worstOff(1).get(0).code());
        }
    }
}
