package org.respite.solver.internal.state;

import java.util.function.ToIntFunction;

/** Lets an unplaced unit into a slot by putting out the units in its way, each of which has a weight. */
public final class Evictions {
    /** The price of a slot that cannot be had. */
    public static final long TOO_DEAR = Long.MAX_VALUE;

    private static final int RIVALS_SAMPLED = 3;

    private final State state;
    private final Dice dice;
    private final long[] weight;
    private final IntList victims = new IntList();
    private final ToIntFunction<IntList> chooser = this::chooseVictim;
    private long affordable;

    /** @param weight by unit; the caller may go on changing it */
    public Evictions(State state, Dice dice, long[] weight) {
        this.state = state;
        this.dice = dice;
        this.weight = weight;
    }

    /** The weight of the units that would have to leave, or {@link #TOO_DEAR} if that is above the limit. */
    public long price(int unit, int slot, long limit) {
        return makeWay(unit, slot, limit, false) ? limit - affordable : TOO_DEAR;
    }

    /** Places a unit, if those that must leave weigh no more than the limit. They are then the {@link #victims}. */
    public boolean place(int unit, int slot, long limit) {
        return makeWay(unit, slot, limit, true);
    }

    public IntList victims() {
        return victims;
    }

    private boolean makeWay(int unit, int slot, long limit, boolean apply) {
        victims.clear();
        state.collectBlockers(unit, slot, victims);
        affordable = limit;
        for (int index = 0; index < victims.size(); index++) {
            affordable -= weight[victims.get(index)];
        }
        return affordable >= 0 && state.makeWay(unit, slot, victims, chooser, apply);
    }

    /** Of a few rivals, the one that frees the most seats for its weight. */
    private int chooseVictim(IntList rivals) {
        Units units = state.units();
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
