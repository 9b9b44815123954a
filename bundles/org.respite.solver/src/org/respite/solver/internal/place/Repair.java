package org.respite.solver.internal.place;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Evictions;
import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Units;

/**
 * Places the units that are left over by putting others out. A unit grows heavier each time that it has to be placed
 * again, and the lightest are put out, so the hard ones settle and the easy ones move round them.
 */
final class Repair {

    private static final int RANDOM_STEP_ODDS = 200;

    private final State state;
    private final Units units;
    private final Context context;
    private final Dice dice;
    private final long[] weight;
    private final long[] barredUntil;
    private final IntList waiting = new IntList();
    private final Evictions evictions;
    private long step;

    /** Units that are placed at the outset start with the given weight, and the rest with 1. */
    Repair(State state, Context context, int settledWeight) {
        this.state = state;
        this.context = context;
        units = state.units();
        dice = context.dice();
        weight = new long[units.count()];
        Arrays.setAll(weight, unit -> state.board().slotOf(unit) == Board.NOWHERE ? 1 : settledWeight);
        evictions = new Evictions(state, dice, weight);
        barredUntil = new long[units.count() * units.slots()];
    }

    /**
     * Leaves the state with as many units placed as it ever had.
     *
     * @param timeShare the share of the run's time limit at which to give up
     * @param shown the timetable to report as the best so far, if not the repair's own
     * @return whether every unit is placed
     */
    boolean run(long steps, double timeShare, Optional<Snapshot> shown) {
        SaturationDegree.fill(state, dice);
        int hopeless = 0;
        for (int unit = 0; unit < units.count(); unit++) {
            int own = unit;
            if (IntStream.range(0, units.slots()).noneMatch(slot -> units.allows(own, slot))) {
                hopeless++;
            } else if (state.board().slotOf(unit) == Board.NOWHERE) {
                waiting.add(unit);
            }
        }
        Snapshot best = state.snapshot();
        int fewest = waiting.size();
        for (; fewest > 0 && step < steps && !givesUp(timeShare); step++) {
            place(waiting.removeAt(dice.below(waiting.size())));
            if (waiting.size() < fewest) {
                fewest = waiting.size();
                best = state.snapshot();
            }
            if (context.reporter().isDue()) {
                context.reporter().report(state, shown.orElse(best), Optional.empty());
            }
        }
        state.restore(best);
        return fewest + hopeless == 0;
    }

    /** The first steps are never cut short: a moment's more work is better than an unfinished timetable. */
    private boolean givesUp(double timeShare) {
        return step > units.count() && (context.budget().timeFraction() > timeShare || context.budget().isCancelled());
    }

    private void place(int unit) {
        weight[unit]++;
        int slot = dice.below(RANDOM_STEP_ODDS) == 0 ? dice.below(units.slots()) : cheapestSlot(unit);
        if (slot < 0 || !units.allows(unit, slot) || !evictions.place(unit, slot, Long.MAX_VALUE)) {
            waiting.add(unit);
            return;
        }
        IntList victims = evictions.victims();
        for (int index = 0; index < victims.size(); index++) {
            waiting.add(victims.get(index));
            barredUntil[victims.get(index) * units.slots() + slot] = step + 2 + dice.below(10) + waiting.size();
        }
    }

    private int cheapestSlot(int unit) {
        int chosen = -1;
        int ties = 0;
        long lowest = Evictions.TOO_DEAR - 1;
        for (int slot = 0; slot < units.slots(); slot++) {
            if (units.allows(unit, slot)) {
                long price = evictions.price(unit, slot, barredUntil[unit * units.slots() + slot] > step ? 0 : lowest);
                ties = price < lowest ? 1 : ties + (price == lowest ? 1 : 0);
                if (price < lowest || price == lowest && dice.below(ties) == 0) {
                    lowest = price;
                    chosen = slot;
                }
            }
        }
        return chosen;
    }
}
