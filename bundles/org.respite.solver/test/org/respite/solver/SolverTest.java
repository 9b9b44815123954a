package org.respite.solver;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.mcdm.McdmService;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Venue;

class SolverTest {

    private static final Instance PROBLEM = Samples.plain(11, 50, 400, 15);

    private static Result solve(Settings.Method method, Aim aim, long seed, int threads) {
        return Solver.standard().solve(PROBLEM, Samples.settings(method, aim, 200, seed, threads), Start.FRESH,
                SearchListener.NONE);
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void theSameSeedIterationsAndThreadsGiveTheSameTimetable(Settings.Method method) {
        Result first = solve(method, Samples.aim(Aim.Kind.COMPROMISE), 1, 3);
        assertEquals(first.alternatives(), solve(method, Samples.aim(Aim.Kind.COMPROMISE), 1, 3).alternatives());
        assertEquals(200, first.iterations());
        assertNotEquals(first.best(), solve(method, Samples.aim(Aim.Kind.COMPROMISE), 2, 3).best());
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void alternativesAreSoundNonDominatedAndRankedWithTheAnswerFirst(Settings.Method method) {
        Result result = solve(method, Samples.aim(Aim.Kind.COMPROMISE), 1, 2);
        List<Scores> measures = result.alternatives().stream().map(Result.Found::scores).toList();
        assertTrue(measures.size() > 2 && measures.size() <= 8);
        for (Result.Found found : result.alternatives()) {
            Score score = Scorer.score(PROBLEM, found.assignment());
            assertTrue(score.feasible());
            assertEquals(score.scores().only(Criteria.PAPER), found.scores());
            assertEquals(1, measures.stream().filter(other -> other.noWorseThan(found.scores())).count());
        }
        assertEquals(0, McdmService.standard().compromiseRatio(result.aim().preferences())
                .rank(measures.stream().map(one -> one.values(Criteria.PAPER)).toArray(double[][]::new)).get(0)
                .index());
        assertTrue(result.meanTenure() > 0);
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void raisingAWeightLowersItsMeasure(Settings.Method method) {
        Scores rowsFirst = solve(method,
                new Aim(Aim.Kind.COMPROMISE, Samples.preferences(1, 0.1, 0.1, 0.1), true, List.of()), 1, 1)
                .best().scores();
        Scores daysFirst = solve(method,
                new Aim(Aim.Kind.COMPROMISE, Samples.preferences(0.1, 0.1, 1, 0.1), true, List.of()), 1, 1)
                .best().scores();
        assertTrue(rowsFirst.get(Criteria.BACK_TO_BACK) < daysFirst.get(Criteria.BACK_TO_BACK));
        assertTrue(daysFirst.get(Criteria.ADJACENT_DAYS) < rowsFirst.get(Criteria.ADJACENT_DAYS));
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void cancellingKeepsTheBestSoFar(Settings.Method method) {
        AtomicBoolean cancelled = new AtomicBoolean();
        AtomicReference<Progress> last = new AtomicReference<>();
        Result result = Solver.standard().solve(PROBLEM,
                Samples.settings(method, Samples.aim(Aim.Kind.CARTER), 100_000_000, 1, 2), Start.FRESH,
                new SearchListener() {
                    @Override
                    public void progress(Progress progress) {
                        last.set(progress);
                        cancelled.compareAndSet(false, progress.iteration() > 20);
                    }

                    @Override
                    public boolean isCancelled() {
                        return cancelled.get();
                    }
                });
        assertTrue(result.cancelled());
        Score score = Scorer.score(PROBLEM, result.best().assignment());
        assertTrue(score.feasible());
        assertTrue(score.carter() <= Scorer.score(PROBLEM, last.get().bestAssignment().get()).carter());
    }

    @ParameterizedTest
    @EnumSource(Settings.Method.class)
    void improvingMakesNoMeasureWorse(Settings.Method method) {
        Result.Found old = Solver.standard().solve(PROBLEM, Samples.settings(Settings.Method.TABU,
                Samples.aim(Aim.Kind.CARTER), 6, 1, 1), Start.FRESH, SearchListener.NONE).best();
        for (Aim.Kind kind : List.of(Aim.Kind.COMPROMISE, Aim.Kind.CARTER)) {
            Result result = Solver.standard().solve(PROBLEM, Samples.settings(method, Samples.aim(kind), 300, 1, 1),
                    new Start(Start.Mode.IMPROVE, old.assignment()), SearchListener.NONE);
            assertTrue(result.alternatives().stream().allMatch(found -> found.scores().noWorseThan(old.scores())));
            assertNotEquals(old.scores(), result.best().scores());
        }
    }

    @Test
    void anErrorOnAnotherThreadReachesTheCallerAsItIs() {
        Thread caller = Thread.currentThread();
        assertThrows(OutOfMemoryError.class, () -> Solver.standard().solve(PROBLEM,
                Samples.settings(Settings.Method.AUTO, Samples.aim(Aim.Kind.CARTER), 50, 1, 2), Start.FRESH,
                new SearchListener() {
                    @Override
                    public void progress(Progress progress) {
                        // Only the failure is of interest.
                    }

                    @Override
                    public boolean isCancelled() {
                        if (Thread.currentThread() != caller) {
                            throw new OutOfMemoryError();
                        }
                        return false;
                    }
                }));
    }

    @Test
    void continuingBettersATimetableAndNeverWorsensOne() {
        Aim aim = Samples.aim(Aim.Kind.CARTER);
        Assignment rough = Solver.standard().solve(PROBLEM, Samples.settings(Settings.Method.TABU, aim, 6, 1, 1),
                Start.FRESH, SearchListener.NONE).best().assignment();
        Assignment good = Solver.standard().solve(PROBLEM, Samples.settings(Settings.Method.AUTO, aim, 500, 1, 1),
                new Start(Start.Mode.CONTINUE, rough), SearchListener.NONE).best().assignment();
        Assignment again = Solver.standard().solve(PROBLEM, Samples.settings(Settings.Method.AUTO, aim, 2, 2, 1),
                new Start(Start.Mode.CONTINUE, good), SearchListener.NONE).best().assignment();
        assertTrue(Scorer.score(PROBLEM, good).carter() < Scorer.score(PROBLEM, rough).carter());
        assertTrue(Scorer.score(PROBLEM, again).carter() <= Scorer.score(PROBLEM, good).carter());
    }

    @Test
    void aGoalThatATimetableMeetsIsMet() {
        Scores known = solve(Settings.Method.TABU, Samples.aim(Aim.Kind.CARTER), 1, 1).best().scores();
        List<Double> goal = Arrays.stream(known.values(Criteria.PAPER)).map(count -> count * 1.1).boxed().toList();
        Scores found = solve(Settings.Method.AUTO,
                new Aim(Aim.Kind.GOAL, Samples.preferences(1, 1, 1, 1), true, goal), 1, 2).best().scores();
        assertTrue(IntStream.range(0, 4).allMatch(at -> found.values(Criteria.PAPER)[at] <= goal.get(at)),
                found::toString);
    }

    @Test
    void withTooFewSlotsExamsAreLeftOutRatherThanClashed() {
        Instance crowded = Samples.of(3, 5, new int[] {0, 1, 2, 3}, new int[] {3, 4});
        Result result = Solver.standard().solve(crowded,
                Samples.settings(Settings.Method.AUTO, Samples.aim(Aim.Kind.COMPROMISE), 50, 1, 1), Start.FRESH,
                SearchListener.NONE);
        assertEquals(List.of(Breach.Kind.UNPLACED),
                Scorer.score(crowded, result.best().assignment()).breaches().stream().map(Breach::kind).toList());
    }

    @Test
    void aFullRoomIsLeftForALargerOneThatIsFree() {
        Instance instance = new Instance(new Enrolments(1, new int[][] {{0}}, new int[] {10}), new int[1],
                Samples.grid(1), List.of(new Venue(10, true, 0, Set.of()), new Venue(14, true, 0, Set.of()),
                        new Venue(13, true, 5, Set.of())), List.of(), Policy.NONE, Arrangements.NONE);
        Result result = Solver.standard().solve(instance,
                Samples.settings(Settings.Method.AUTO, Samples.aim(Aim.Kind.COMPROMISE), 5, 1, 1), Start.FRESH,
                SearchListener.NONE);
        assertEquals(List.of(new Seats(1, 10)), result.best().assignment().seats(0));
    }
}
