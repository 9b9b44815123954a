package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Evictions;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/**
 * Places the units of a cast that are waiting to come in. A unit takes its cheapest slot, rooms and workloads included,
 * and may put out others whose stakes come to less than its own. Its stake grows while it waits, so that a hard unit
 * gets in at last.
 */
final class Admissions {
    private static final double STAKE_PER_STUDENT = 1.5;
    /** A stake rises by steps at first: were it to double every few tries, one eviction could start a landslide. */
    private static final int RISE_DIVISOR = 4;
    private static final int GROWTH_DIVISOR = 16;
    /** Keeps sums and products of stakes from overflowing. */
    private static final long HIGHEST_STAKE = 1L << 36;

    private final State state;
    private final PriceTable prices;
    private final Dice dice;
    private final IntList waiting = new IntList();
    /** For each unit, the root of the summed squares of the students that it shares: how hard others bear on it. */
    private final double[] bulk;
    private final long[] stake;
    private final Evictions evictions;
    private double grain;

    Admissions(State state, PriceTable prices, Dice dice) {
        this.state = state;
        this.prices = prices;
        this.dice = dice;
        bulk = IntStream.range(0, state.units().count()).mapToDouble(unit -> Math.sqrt(
                Arrays.stream(state.units().shared(unit)).mapToDouble(count -> (double) count * count).sum()))
                .toArray();
        stake = new long[bulk.length];
        evictions = new Evictions(state, dice, stake);
    }

    /** Lists the unplaced members of the state's cast, but for those that have no place even in a whole timetable. */
    void call(Snapshot whole) {
        waiting.clear();
        grain = prices.grain();
        for (int unit : state.board().cast().members()) {
            stake[unit] = Math.max(stake[unit] / 2, firstStake(unit));
            if (state.board().slotOf(unit) == Board.NOWHERE && whole.slots()[unit] != Board.NOWHERE) {
                waiting.add(unit);
            }
        }
    }

    /** A unit with many neighbours for each slot could seldom come back, so it is all but never put out. */
    private long firstStake(int unit) {
        double hemming = state.units().neighbours(unit).length / (double) state.units().slots();
        return (long) Math.min(HIGHEST_STAKE, 1 + firstCost(unit) * (1 + hemming * hemming));
    }

    private double firstCost(int unit) {
        return grain * (1 + STAKE_PER_STUDENT * bulk[unit]);
    }

    IntStream waiting() {
        return IntStream.range(0, waiting.size()).map(waiting::get);
    }

    boolean areDone() {
        return waiting.isEmpty();
    }

    /** About what the waiting units will add to the cost, and rather more, so that leaving them out never pays. */
    double owed() {
        double owed = 0;
        for (int index = 0; index < waiting.size(); index++) {
            owed += 2 * firstCost(waiting.get(index));
        }
        return owed;
    }

    /** Gives each waiting unit one try. Those that it puts out wait for the next. */
    void run(double temperature) {
        for (int index = waiting.size() - 1; index >= 0; index--) {
            int unit = waiting.get(index);
            int slot = cheapestSlot(unit, temperature);
            boolean placed = slot != Board.NOWHERE && evictions.place(unit, slot, stake[unit]);
            IntList victims = evictions.victims();
            if (placed) {
                waiting.removeAt(index);
                for (int victim = 0; victim < victims.size(); victim++) {
                    waiting.add(victims.get(victim));
                }
            }
            if (!placed || !victims.isEmpty()) {
                stake[unit] = Math.min(HIGHEST_STAKE,
                        stake[unit] + 1 + Math.max(firstStake(unit) / RISE_DIVISOR, stake[unit] / GROWTH_DIVISOR));
            }
        }
    }

    private int cheapestSlot(int unit, double temperature) {
        int best = Board.NOWHERE;
        double lowest = Double.POSITIVE_INFINITY;
        for (int slot = 0; slot < state.units().slots(); slot++) {
            double key = prices.price(unit, slot) + temperature * dice.logistic();
            if (key < lowest && state.units().allows(unit, slot)) {
                long evicted = evictions.price(unit, slot, (long) Math.min(stake[unit], lowest - key));
                if (evicted != Evictions.TOO_DEAR && key + evicted + evictions.added() < lowest) {
                    lowest = key + evicted + evictions.added();
                    best = slot;
                }
            }
        }
        return best;
    }
}
