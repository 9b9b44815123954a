package org.respite.solver.internal.place;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Move;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;

/**
 * Spreads the load over the days, and over the slots of each, by moves that change no criterion and cost no wish.
 * A day's fair share is in proportion to its slots.
 */
public final class Levelling {
    private static final int MOST_PASSES = 6;
    /** Rooms and students' timetables are asked only about the few slots that would level the most. */
    private static final int MOST_TRIES = 8;
    /** Makes evenness within a day count only between moves that are alike for the days. */
    private static final double WITHIN_DAY = 1e-3;

    private final State state;
    private final Units units;
    private final Board board;
    private final long[] slotLoad;
    private final long[] dayLoad;
    private final int[] slotsInDay;
    private final double[] gains;
    private final long[] change;
    private final Move move = new Move();

    private Levelling(State state) {
        this.state = state;
        units = state.units();
        board = state.board();
        slotLoad = new long[units.slots()];
        dayLoad = new long[units.grid().dayCount()];
        slotsInDay = new int[dayLoad.length];
        gains = new double[units.slots()];
        change = new long[board.sums().length];
    }

    /** Gives the levelled timetable, with a few seats spare, which has the same sums. */
    public static Snapshot of(State state, Snapshot timetable, Budget budget) {
        state.restore(timetable);
        state.weigh(state.tariff().sums().plainWeights());
        new Levelling(state).run(budget);
        state.leaveSeatsSpare(budget::isOverdue);
        return state.snapshot();
    }

    private void run(Budget budget) {
        IntStream.range(0, units.slots()).forEach(slot -> slotsInDay[units.grid().dayIndex(slot)]++);
        List<Integer> largestFirst = IntStream.range(0, units.count())
                .filter(unit -> board.slotOf(unit) != Board.NOWHERE).boxed()
                .sorted(Comparator.comparingInt(unit -> -units.size(unit))).toList();
        largestFirst.forEach(unit -> count(unit, board.slotOf(unit), 1));
        boolean moved = true;
        for (int pass = 0; pass < MOST_PASSES && moved; pass++) {
            moved = false;
            for (int unit : largestFirst) {
                moved |= !budget.isOverdue() && relocate(unit);
            }
        }
    }

    private boolean relocate(int unit) {
        int from = board.slotOf(unit);
        count(unit, from, -1);
        for (int slot = 0; slot < gains.length; slot++) {
            gains[slot] = crowding(unit, from) - crowding(unit, slot);
        }
        int tries = 0;
        while (tries < MOST_TRIES && board.slotOf(unit) == from) {
            int best = bestFreeSlot(unit, from);
            if (best < 0) {
                break;
            }
            gains[best] = 0;
            move.clear();
            move.add(unit, best);
            state.tryFreeMove(move);
            tries++;
        }
        count(unit, board.slotOf(unit), 1);
        return board.slotOf(unit) != from;
    }

    private int bestFreeSlot(int unit, int from) {
        int best = -1;
        for (int slot = 0; slot < gains.length; slot++) {
            if (gains[slot] > (best < 0 ? 0 : gains[best])) {
                if (isFree(unit, from, slot)) {
                    best = slot;
                } else {
                    gains[slot] = 0;
                }
            }
        }
        return best;
    }

    private boolean isFree(int unit, int from, int to) {
        if (!units.allows(unit, to) || board.countNeighbours(unit, to) > 0
                || state.tariff().unary(unit, to) > state.tariff().unary(unit, from)) {
            return false;
        }
        Arrays.fill(change, 0);
        board.addCost(unit, to, 1, change);
        board.addCost(unit, from, -1, change);
        return Arrays.stream(change).allMatch(steps -> steps == 0);
    }

    /** In proportion to what a unit adds to the sums of the squares of the loads by going into a slot. */
    private double crowding(int unit, int slot) {
        int day = units.grid().dayIndex(slot);
        return (2.0 * dayLoad[day] + weight(unit)) / slotsInDay[day] + WITHIN_DAY * slotLoad[slot];
    }

    private void count(int unit, int slot, int sign) {
        slotLoad[slot] += sign * weight(unit);
        dayLoad[units.grid().dayIndex(slot)] += sign * weight(unit);
    }

    /** An exam that nobody sits yet is still some work. */
    private long weight(int unit) {
        return units.size(unit) + units.members(unit).length;
    }
}
