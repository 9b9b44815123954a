package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.State;

/**
 * Changes the order of whole slots: it turns a run of them round, or moves one end of the run to the other. Kempe
 * swaps could get there only through many bad timetables.
 */
final class Reorderings {
    private static final int TRIES_PER_SLOT = 3;
    private static final int SHORTEST_RUN = 3;
    /** With more, the tables here would cost more time and memory than the sweeps that they help. */
    private static final int MOST_SLOTS = 128;
    /** A change that costs nothing, as of empty slots or a mirror image, is not worth moving so many units for. */
    private static final double LEAST_CHANGE = 1e-3;

    private final Board board;
    private final PriceTable prices;
    private final Dice dice;
    /** None where it is not used. */
    private final int slots;
    /** The students that the units of two slots share. */
    private final int[] shared;
    /** The own prices, in each slot, of all the units of one. */
    private final double[] own;
    /** For each slot, the one whose units it would get. */
    private final int[] source;
    private final int[][] nearTo;
    private final IntList occupants = new IntList();
    private final Move move = new Move();

    Reorderings(State state, PriceTable prices, Dice dice) {
        this.prices = prices;
        this.dice = dice;
        board = state.board();
        slots = state.units().slots() > MOST_SLOTS || prices.hasKinds() ? 0 : state.units().slots();
        shared = new int[slots * slots];
        own = new double[slots * slots];
        int[] all = IntStream.range(0, slots).toArray();
        nearTo = IntStream.of(all).mapToObj(slot -> state.tariff().pairs().count() > 0 ? all : state.lanes().near(slot))
                .toArray(int[][]::new);
        source = all.clone();
    }

    /** Makes one change at the most, since the tallies are then out of date. */
    void run(double temperature) {
        if (slots < SHORTEST_RUN) {
            return;
        }
        tally();
        boolean done = false;
        for (int attempt = TRIES_PER_SLOT * slots; attempt > 0 && !done; attempt--) {
            int length = SHORTEST_RUN + dice.below(1 + dice.below(slots - SHORTEST_RUN + 1));
            // Runs at either end of the session come up more often, as they have one seam and not two.
            int from = Math.max(0, Math.min(slots - length, dice.below(slots) - length / 2));
            permute(from, length);
            double cost = cost(from, from + length);
            double allowance = temperature * dice.logistic() - cost;
            done = allowance > 0 && Math.abs(cost) > LEAST_CHANGE && tryMove(from, from + length, cost, allowance);
            for (int slot = from; slot < from + length; slot++) {
                source[slot] = slot;
            }
        }
    }

    private void permute(int from, int length) {
        boolean reversed = dice.below(2) == 0;
        int byOne = dice.below(2) == 0 ? 1 : length - 1;
        int shift = dice.below(2) == 0 ? byOne : 1 + dice.below(length - 1);
        for (int step = 0; step < length; step++) {
            source[from + step] = from + (reversed ? length - 1 - step : (step + shift) % length);
        }
    }

    private void tally() {
        Arrays.fill(shared, 0);
        Arrays.fill(own, 0);
        for (int unit : board.cast().members()) {
            int row = board.slotOf(unit) * slots;
            for (int slot = 0; slot < slots && row >= 0; slot++) {
                shared[row + slot] += board.load(slot)[unit];
                own[row + slot] += prices.ownPrice(unit, slot);
            }
        }
    }

    private double cost(int from, int to) {
        double cost = 0;
        for (int slot = from; slot < to; slot++) {
            cost += own[source[slot] * slots + slot] - own[slot * slots + slot];
            for (int near : nearTo[slot]) {
                if (near > slot || near < from) {
                    cost += prices.pair(slot, near)
                            * (double) (shared[source[slot] * slots + source[near]] - shared[slot * slots + near]);
                }
            }
        }
        return cost;
    }

    private boolean tryMove(int from, int to, double cost, double allowance) {
        move.clear();
        for (int slot = from; slot < to; slot++) {
            occupants.clear();
            board.collectUnits(source[slot], occupants);
            for (int index = 0; index < occupants.size() && source[slot] != slot; index++) {
                move.add(occupants.get(index), slot);
            }
        }
        return prices.tryMove(move, cost, allowance);
    }
}
