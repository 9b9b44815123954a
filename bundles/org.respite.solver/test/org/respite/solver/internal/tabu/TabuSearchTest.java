package org.respite.solver.internal.tabu;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.McdmService;
import org.respite.solver.Aim;
import org.respite.solver.Samples;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Solver;
import org.respite.solver.Start;
import org.respite.solver.Tenure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Compromise;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.state.Units;

class TabuSearchTest {

    private static final CompromiseRatio RATIO = McdmService.standard()
            .compromiseRatio(Samples.preferences(1, 0.4, 0.2, 0.7));

    private record Fixture(State state, TabuSearch search, Archive archive) {
    }

    private static Fixture start(Instance instance, Aim.Kind kind, Settings.Neighbourhood neighbourhood,
            Tenure tenure) {
        Context context = Context.of(new Settings(Settings.Method.TABU,
                new Aim(kind, RATIO.preferences(), false, List.of()), 0, 1000, 1, 1, neighbourhood, tenure, 8),
                SearchListener.NONE);
        State state = Construction.build(instance, Start.FRESH, context).state();
        Objective objective = kind == Aim.Kind.COMPROMISE ? new Compromise(Sums.PAPER, RATIO)
                : Objective.Linear.ofTariff(Sums.PAPER);
        Archive archive = new Archive(objective, Sums.PAPER, RATIO.preferences(), state.snapshot());
        return new Fixture(state, new TabuSearch(state, context, objective, archive, FuzzyService.standard(),
                McdmService.standard()), archive);
    }

    private static Fixture start(Instance instance, Aim.Kind kind) {
        return start(instance, kind, Settings.Neighbourhood.BOTH,
                new Tenure.Fuzzy(Solver.standard().defaultRuleBase()));
    }

    private static Score scoreAfter(State state, PairMoves pair, int chain) {
        int[] slots = state.snapshot().slots();
        for (int index = pair.starts[chain]; index < pair.starts[chain + 1]; index++) {
            slots[pair.members[index]] = pair.a + pair.b - slots[pair.members[index]];
        }
        return Scorer.score(state.units().instance(), Assignment.of(slots));
    }

    /** The larger problem has more than 64 exams in a slot, so that its bit sets take several words. */
    @ParameterizedTest
    @ValueSource(ints = {30, 45, 420})
    void everyKeptDeltaEqualsFullRescoringAndEverySwapIsFeasible(int exams) {
        State state = start(Samples.plain(exams, exams, exams * 2, 9), Aim.Kind.CARTER).state();
        MoveTable table = new MoveTable(state, new Dice(1));
        Random random = new Random(exams);
        Move move = new Move();
        for (int step = 0; step < 60; step++) {
            PairMoves pair = table.pairs()[random.nextInt(table.pairs().length)];
            if (pair.count > 0) {
                int chain = random.nextInt(pair.count);
                move.clear();
                move.addSwap(state.board(), pair.members, pair.starts[chain], pair.starts[chain + 1], pair.a, pair.b);
                assertTrue(state.tryMove(move, 1));
                table.update(move, pair.a, pair.b);
            }
        }
        Candidates candidates = table.candidates();
        assertTrue(candidates.count > 30);
        long[] after = new long[Sums.PAPER.count()];
        for (int index = 0; index < candidates.count; index++) {
            Score score = scoreAfter(state, candidates.pair[index], candidates.chain[index]);
            candidates.sumsAfter(index, state.board().sums(), after);
            assertEquals(List.of(), score.breaches());
            assertEquals(score.scores().only(Criteria.PAPER), Sums.PAPER.scores(after));
            assertEquals(score.carter(), after[Sums.LINEAR]);
        }
    }

    @Test
    void theChainsOfAPairHoldEachOfItsUnitsOnce() {
        State state = start(Samples.plain(3, 420, 800, 9), Aim.Kind.CARTER).state();
        for (PairMoves pair : new MoveTable(state, new Dice(1)).pairs()) {
            int[] expected = IntStream.range(0, 420)
                    .filter(unit -> state.board().slotOf(unit) == pair.a || state.board().slotOf(unit) == pair.b)
                    .toArray();
            assertArrayEquals(expected, Arrays.stream(pair.members, 0, pair.starts[pair.count]).sorted().toArray());
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"REBUILD", "PLAIN"})
    void choosesTheSameMovesAsItsPlainTwins(TabuSearch.Upkeep upkeep) {
        Instance instance = Samples.plain(5, 60, 300, 15);
        Fixture fast = start(instance, Aim.Kind.COMPROMISE);
        Fixture plain = start(instance, Aim.Kind.COMPROMISE);
        plain.search().setUpkeep(upkeep);
        for (int step = 0; step < 300; step++) {
            assertTrue(fast.search().step() && plain.search().step());
            assertArrayEquals(plain.state().snapshot().slots(), fast.state().snapshot().slots());
        }
    }

    /** The order of chains settles ties, so it must not depend on how they came about. */
    @ParameterizedTest
    @ValueSource(ints = {60, 420})
    void singleMovesLeaveTheChainsInTheOrderOfAFreshTable(int exams) {
        State state = start(Samples.plain(exams, exams, exams / 2, 6), Aim.Kind.CARTER).state();
        MoveTable table = new MoveTable(state, new Dice(1));
        Candidates candidates = table.candidates();
        Random random = new Random(exams);
        Move move = new Move();
        for (int step = 0; step < 100; step++) {
            int chosen = random.ints(0, candidates.count).filter(one -> candidates.kind[one] == Candidates.SINGLE)
                    .findFirst().orElseThrow();
            PairMoves pair = candidates.pair[chosen];
            int start = pair.starts[candidates.chain[chosen]];
            move.clear();
            move.addSwap(state.board(), pair.members, start, start + 1, pair.a, pair.b);
            assertTrue(state.tryMove(move, 1));
            table.update(move, pair.a, pair.b);
            assertEquals(describe(new MoveTable(state, new Dice(1))), describe(table));
        }
    }

    private static List<List<Object>> describe(MoveTable table) {
        Candidates all = table.candidates();
        return Arrays.stream(table.pairs()).flatMap(pair -> IntStream.range(0, pair.count).mapToObj(chain -> {
            int one = pair.candidate[chain];
            return List.<Object>of(all.pair[one].rank, all.chain[one], all.kind[one], all.first[one], all.second[one],
                    all.linear[one],
                    Arrays.toString(Arrays.copyOfRange(pair.members, pair.starts[chain], pair.starts[chain + 1])));
        })).toList();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 7})
    void theShortlistKeepsTheBestAllowedMoveAndItsRatio(int allowedOneIn) {
        Fixture fixture = start(Samples.plain(11, 120, 400, 21), Aim.Kind.COMPROMISE);
        RatioRanker ranker = new RatioRanker(McdmService.standard(), new Compromise(Sums.PAPER, RATIO), Sums.PAPER,
                false);
        IntPredicate allowed = candidate -> candidate % allowedOneIn == 0;
        for (int step = 0; step < 60; step++) {
            Candidates some = new MoveTable(fixture.state(), new Dice(1)).candidates();
            Candidates all = new MoveTable(fixture.state(), new Dice(1)).candidates();
            Random prices = new Random(step);
            for (int candidate = 0; candidate < all.count && step % 2 == 1; candidate++) {
                all.unary[candidate] = prices.nextInt(60) - 30;
                some.unary[candidate] = all.unary[candidate];
            }
            ranker.rank(some, Candidates.KEMPE, fixture.state().board().sums(), allowed);
            ranker.rank(all, Candidates.KEMPE, fixture.state().board().sums(), candidate -> false);
            int best = best(all, allowed);
            assertEquals(best, best(some, allowed));
            assertEquals(all.key[best], some.key[best]);
            assertTrue(some.ranked.size() < all.ranked.size());
            fixture.search().step();
        }
    }

    private static int best(Candidates candidates, IntPredicate allowed) {
        return IntStream.range(0, candidates.ranked.size()).map(candidates.ranked::get).filter(allowed)
                .reduce((one, other) -> candidates.outranks(one, other) ? one : other).orElseThrow();
    }

    @Test
    void withNothingTabuItTakesTheNeighbourWithTheHighestCompromiseRatio() {
        Fixture fixture = start(Samples.plain(7, 30, 300, 15), Aim.Kind.COMPROMISE, Settings.Neighbourhood.KEMPE,
                new Tenure.Fixed(0));
        for (int step = 0; step < 8; step++) {
            List<Scores> neighbours = new ArrayList<>();
            for (PairMoves pair : new MoveTable(fixture.state(), new Dice(1)).pairs()) {
                for (int chain = 0; chain < pair.count; chain++) {
                    neighbours.add(scoreAfter(fixture.state(), pair, chain).scores().only(Criteria.PAPER));
                }
            }
            int first = RATIO.rank(neighbours.stream().map(one -> one.values(Criteria.PAPER))
                    .toArray(double[][]::new)).get(0).index();
            fixture.search().step();
            assertEquals(neighbours.get(first), Sums.PAPER.scores(fixture.state().board().sums()));
        }
    }

    @Test
    void aTabuExamMovesAgainOnlyToBeatTheBest() {
        Fixture fixture = start(Samples.plain(9, 60, 200, 21), Aim.Kind.CARTER, Settings.Neighbourhood.SINGLE,
                new Tenure.Fixed(10));
        Map<Integer, Integer> lastMoved = new HashMap<>();
        for (int step = 0; step < 400; step++) {
            int[] before = fixture.state().snapshot().slots();
            double best = fixture.archive().bestValue();
            fixture.search().step();
            int[] moved = IntStream.range(0, 60).filter(unit -> fixture.state().board().slotOf(unit) != before[unit])
                    .toArray();
            assertEquals(1, moved.length);
            assertTrue(step - lastMoved.getOrDefault(moved[0], -99) > 10 || fixture.archive().bestValue() < best);
            lastMoved.put(moved[0], step);
        }
    }

    @Test
    void whenEveryMoveIsTabuItTakesTheOneFreedSoonest() {
        Fixture fixture = start(Samples.of(3, 2, new int[] {0, 1}), Aim.Kind.CARTER, Settings.Neighbourhood.SINGLE,
                new Tenure.Fixed(100));
        List<Integer> moved = new ArrayList<>();
        for (int step = 0; step < 6; step++) {
            int before = fixture.state().board().slotOf(0);
            assertTrue(fixture.search().step());
            moved.add(fixture.state().board().slotOf(0) == before ? 1 : 0);
        }
        assertEquals(List.of(1, 0, 1, 0, 1, 0), moved);
    }

    @Test
    void tenureRisesWithFrequencyAndFallsWithInactivity() {
        Units units = new Units(Samples.plain(1, 30, 60, 9), Set.of(), 3);
        TabuMemory memory = new TabuMemory(units, new Tenure.Fuzzy(Solver.standard().defaultRuleBase()),
                FuzzyService.standard(), new Dice(1));
        int fresh = memory.enter(0, 0, true, 0);
        int repeatedAtOnce = memory.enter(0, 0, true, memory.freeAt(0, 0));
        int repeatedMuchLater = memory.enter(0, 0, true, 1_000_000);
        assertTrue(fresh < repeatedMuchLater && repeatedMuchLater < repeatedAtOnce);
        assertEquals(0, memory.freeAt(0, 1));
        assertEquals(3, memory.visits().stream().mapToLong(Long::longValue).sum());
    }
}
