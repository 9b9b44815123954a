package org.respite.solver.internal.anneal;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.HashSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.solver.Aim;
import org.respite.solver.Samples;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;

class AnnealingMovesTest {

    private static final double[] COMPETITION = {0, 0, 0, 0, 1};

    private static State build(Instance instance, Aim.Kind kind) {
        return Construction.build(instance, Start.FRESH, Context.of(
                Samples.settings(Settings.Method.AUTO, Samples.aim(kind), 100, 1, 1), SearchListener.NONE)).state();
    }

    private static Score score(State state) {
        return Scorer.score(state.units().instance(), state.toAssignment(state.snapshot()));
    }

    @ParameterizedTest
    @ValueSource(longs = {1, 2, 3, 4})
    void everyKindOfMoveKeepsEveryRuleAndTheExactScore(long seed) {
        State state = build(Samples.ruled(seed), Aim.Kind.ITC2007);
        PriceTable prices = new PriceTable(state);
        prices.reprice(COMPETITION);
        state.observe(prices);
        Dice dice = new Dice(seed);
        KempeSweep kempe = new KempeSweep(state, prices, dice);
        Ejections ejections = new Ejections(state, prices, dice);
        Reorderings reorderings = new Reorderings(state, prices, dice);
        Set<Long> scores = new HashSet<>();
        for (int round = 0; round < 40; round++) {
            kempe.run(20);
            reorderings.run(20);
            for (int attempt = 0; attempt < 40; attempt++) {
                ejections.attempt(dice.below(state.units().count()), 20);
                state.tryReseat(attempt, 20);
            }
            Score score = score(state);
            assertEquals(List.of(), score.breaches());
            assertEquals(score.scores().only(Criteria.PAPER), Sums.PAPER.scores(state.board().sums()));
            assertEquals(score.itc2007().getAsLong(), state.board().sums()[Sums.LINEAR] + state.extras());
            scores.add(score.itc2007().getAsLong());
        }
        assertTrue(scores.size() > 20);
        PriceTable fresh = new PriceTable(state);
        fresh.reprice(COMPETITION);
        for (int unit = 0; unit < state.units().count(); unit++) {
            for (int slot = 0; slot < state.units().slots(); slot++) {
                assertEquals(fresh.price(unit, slot), prices.price(unit, slot));
            }
        }
    }

    /** A move that was priced too low would show as a rise. */
    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void whenFrozenNoMoveRaisesTheCost(boolean sweeping) {
        State state = build(Samples.plain(2, 60, 300, 18), Aim.Kind.CARTER);
        PriceTable prices = new PriceTable(state);
        prices.reprice(COMPETITION);
        state.observe(prices);
        KempeSweep kempe = new KempeSweep(state, prices, new Dice(1));
        Ejections ejections = new Ejections(state, prices, new Dice(1));
        long first = score(state).carter();
        long last = first;
        for (int step = 0; step < (sweeping ? 30 : 3000); step++) {
            if (sweeping) {
                kempe.run(1e-6);
            } else {
                ejections.attempt(step % state.units().count(), 1e-6);
            }
            assertTrue(state.board().sums()[Sums.LINEAR] <= last);
            last = state.board().sums()[Sums.LINEAR];
        }
        assertEquals(score(state).carter(), last);
        assertTrue(last < first);
    }

    /** Each two exams share students, so every chain is two whole slots, and no such swap betters this start. */
    @Test
    void reorderingWholeSlotsLowersACostThatNoSwapCan() {
        int slots = 12;
        Random random = new Random(1);
        Instance clique = Samples.of(slots, slots, Stream.concat(Stream.<int[]>of(IntStream.range(0, slots).toArray()),
                Stream.generate(() -> random.ints(0, slots).distinct().limit(2).toArray()).limit(200))
                .toArray(int[][]::new));
        State state = build(clique, Aim.Kind.CARTER);
        PriceTable prices = new PriceTable(state);
        prices.reprice(COMPETITION);
        state.observe(prices);
        KempeSweep kempe = new KempeSweep(state, prices, new Dice(1));
        IntStream.range(0, 100).forEach(sweep -> kempe.run(1e-6));
        long swapped = score(state).carter();
        Reorderings reorderings = new Reorderings(state, prices, new Dice(1));
        long last = swapped;
        for (int run = 0; run < 100; run++) {
            reorderings.run(1e-6);
            assertTrue(score(state).carter() <= last);
            last = score(state).carter();
        }
        assertTrue(last < swapped);
    }

    @Test
    void theVectorUnitGivesTheSameFloatsAsPlainLoops() {
        assumeTrue(RowUpdater.best() instanceof VectorRowUpdater, "This JVM has no vector unit");
        Random random = new Random(1);
        float[] row = new float[3 * RowUpdater.BLOCK];
        for (int column = 5; column < 22; column++) {
            row[column] = random.nextFloat() - 0.5f;
        }
        float[] scalar = new float[10 * row.length];
        float[] vector = scalar.clone();
        for (int step = 0; step < 20; step++) {
            int[] factors = random.ints(3, 1, 500).toArray();
            new RowUpdater.Scalar().add(scalar, row, new int[] {0, 4, 9}, factors);
            RowUpdater.best().add(vector, row, new int[] {0, 4, 9}, factors);
        }
        assertNotEquals(0, scalar[5]);
        assertArrayEquals(scalar, vector);
    }
}
