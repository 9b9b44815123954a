package org.respite.solver.internal.place;

import java.util.Arrays;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.IntToLongFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;

import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Dice;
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
    private static final int RIVALS_SAMPLED = 3;

    private final State state;
    private final Units units;
    private final Context context;
    private final Dice dice;
    private final long[] weight;
    private final long[] barredUntil;
    private final IntList waiting = new IntList();
    private final IntList victims = new IntList();
    private final ToIntFunction<IntList> chooser = this::chooseVictim;
    private long affordable;
    private long step;

    /** Units that are placed at the outset start with the given weight, and the rest with 1. */
    Repair(State state, Context context, int settledWeight) {
        this(state, context, unit -> settledWeight);
    }

    Repair(State state, Context context, IntToLongFunction settledWeight) {
        this.state = state;
        this.context = context;
        units = state.units();
        dice = context.dice();
        weight = new long[units.count()];
        Arrays.setAll(weight,
                unit -> state.board().slotOf(unit) == Board.NOWHERE ? 1 : settledWeight.applyAsLong(unit));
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
        return run(unit -> true, steps, timeShare, shown);
    }

    /** The same for some of the units, among which are all that are placed. */
    boolean run(IntPredicate wanted, long steps, double timeShare, Optional<Snapshot> shown) {
        SaturationDegree.fill(state, wanted, dice);
        int hopeless = 0;
        for (int unit = 0; unit < units.count(); unit++) {
            int own = unit;
            if (IntStream.range(0, units.slots()).noneMatch(slot -> units.allows(own, slot))) {
                hopeless++;
            } else if (state.board().slotOf(unit) == Board.NOWHERE && wanted.test(unit)) {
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
        if (slot < 0 || !units.allows(unit, slot) || price(unit, slot, Long.MAX_VALUE, true) == Long.MAX_VALUE) {
            waiting.add(unit);
            return;
        }
        for (int index = 0; index < victims.size(); index++) {
            waiting.add(victims.get(index));
            barredUntil[victims.get(index) * units.slots() + slot] = step + 2 + dice.below(10) + waiting.size();
        }
    }

    private int cheapestSlot(int unit) {
        int chosen = -1;
        int ties = 0;
        long lowest = Long.MAX_VALUE - 1;
        for (int slot = 0; slot < units.slots(); slot++) {
            if (units.allows(unit, slot)) {
                long price = price(unit, slot, barredUntil[unit * units.slots() + slot] > step ? 0 : lowest, false);
                ties = price < lowest ? 1 : ties + (price == lowest ? 1 : 0);
                if (price < lowest || price == lowest && dice.below(ties) == 0) {
                    lowest = price;
                    chosen = slot;
                }
            }
        }
        return chosen;
    }

    /** The weight of the units that must leave, or the largest long if that is above the limit. */
    private long price(int unit, int slot, long limit, boolean apply) {
        victims.clear();
        state.collectBlockers(unit, slot, victims);
        affordable = limit;
        for (int index = 0; index < victims.size(); index++) {
            affordable -= weight[victims.get(index)];
        }
        return affordable >= 0 && state.makeWay(unit, slot, victims, chooser, apply) ? limit - affordable
                : Long.MAX_VALUE;
    }

    /** Of a few rivals, the one that frees the most seats for its weight. */
    private int chooseVictim(IntList rivals) {
        int chosen = rivals.get(dice.below(rivals.size()));
        for (int draw = dice.below(RIVALS_SAMPLED + 1); draw > 0; draw--) {
            int rival = rivals.get(dice.below(rivals.size()));
            if (weight[rival] * (units.size(chosen) + 1L) < weight[chosen] * (units.size(rival) + 1L)) {
                chosen = rival;
            }
        }
        affordable -= weight[chosen];
        return affordable >= 0 ? chosen : -1;
    }
}
