package org.respite.solver.internal.place;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;

/** The published start: the unit with the fewest free slots, then with the most students, takes its first free slot. */
final class SaturationDegree {

    private static final long ONE_SLOT = 1L << Integer.SIZE;

    private final State state;
    private final Units units;
    private final boolean[] closed;
    /** A unit's free slots times {@link #ONE_SLOT}, minus its students: the lowest goes first. */
    private final long[] ease;

    private SaturationDegree(State state) {
        this.state = state;
        units = state.units();
        closed = new boolean[units.count() * units.slots()];
        ease = new long[units.count()];
    }

    /** Places what it can of the unplaced units. The dice settle the ties that the rule leaves. */
    static void fill(State state, Dice dice) {
        new SaturationDegree(state).run(dice);
    }

    private void run(Dice dice) {
        Arrays.setAll(ease, unit -> units.slots() * ONE_SLOT - units.size(unit));
        IntList waiting = new IntList();
        int[] order = IntStream.range(0, units.count()).toArray();
        dice.shuffle(order);
        for (int unit : order) {
            for (int slot = 0; slot < units.slots(); slot++) {
                if (!units.allows(unit, slot)) {
                    close(unit, slot);
                }
            }
            if (state.board().slotOf(unit) != Board.NOWHERE) {
                closeAround(unit, state.board().slotOf(unit));
            } else {
                waiting.add(unit);
            }
        }
        while (!waiting.isEmpty()) {
            int unit = waiting.removeAt(mostPressed(waiting));
            for (int slot = 0; slot < units.slots(); slot++) {
                if (!closed[unit * units.slots() + slot] && state.tryPlace(unit, slot)) {
                    closeAround(unit, slot);
                    break;
                }
            }
        }
    }

    private int mostPressed(IntList waiting) {
        int chosen = 0;
        long least = Long.MAX_VALUE;
        for (int index = 0; index < waiting.size(); index++) {
            if (ease[waiting.get(index)] < least) {
                least = ease[waiting.get(index)];
                chosen = index;
            }
        }
        return chosen;
    }

    private void closeAround(int unit, int slot) {
        for (int other : units.neighbours(unit)) {
            close(other, slot);
            for (int overlapping : units.grid().overlapping(slot)) {
                close(other, overlapping);
            }
        }
        for (Units.Link link : units.links(unit)) {
            for (int otherSlot = 0; otherSlot < units.slots(); otherSlot++) {
                if (!link.allows(units.grid(), slot, otherSlot)) {
                    close(link.other(), otherSlot);
                }
            }
        }
    }

    private void close(int unit, int slot) {
        ease[unit] -= closed[unit * units.slots() + slot] ? 0 : ONE_SLOT;
        closed[unit * units.slots() + slot] = true;
    }
}
