package org.respite.solver.internal.state;

/** Lets an unplaced unit into a slot by putting out the units in its way, each of which has a weight. */
public final class Evictions {
    /** The price of a slot that cannot be had. */
    public static final long TOO_DEAR = Long.MAX_VALUE;

    private static final int RIVALS_SAMPLED = 3;

    private final State state;
    private final Dice dice;
    private final long[] weight;
    private final IntList victims = new IntList();
    private final IntList rivals = new IntList();
    private long affordable;
    private double added;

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

    /** What the unit that was last priced or placed adds to the cost of rooms and workloads. */
    public double added() {
        return added;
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
        if (affordable < 0) {
            return false;
        }
        for (int index = 0; index < victims.size(); index++) {
            state.release(victims.get(index));
        }
        if (!enter(unit, slot)) {
            return state.settle(false);
        }
        if (state.settle(apply)) {
            for (int index = 0; index < victims.size(); index++) {
                state.shift(victims.get(index), Board.NOWHERE);
            }
            state.shift(unit, slot);
        }
        return state.verified();
    }

    /** Provisionally enters a unit in the ledgers, putting out those in the way of its seats or workloads. */
    private boolean enter(int unit, int slot) {
        added = 0;
        for (Ledger ledger : state.ledgers()) {
            double before = state.account().cost();
            while (!ledger.add(unit, slot)) {
                if (!evictRival(ledger, unit, slot)) {
                    return false;
                }
                before = state.account().cost();
            }
            added += state.account().cost() - before;
        }
        return true;
    }

    private boolean evictRival(Ledger ledger, int unit, int slot) {
        rivals.clear();
        ledger.collectRivals(unit, slot, state.board(), rivals);
        for (int index = rivals.size() - 1; index >= 0; index--) {
            if (rivals.get(index) == unit || victims.indexOf(rivals.get(index)) >= 0) {
                rivals.removeAt(index);
            }
        }
        int victim = rivals.isEmpty() ? -1 : chooseVictim();
        if (victim >= 0) {
            victims.add(victim);
            state.release(victim);
        }
        return victim >= 0;
    }

    /** Of a few rivals, the one that frees the most seats for its weight; -1 if that is too dear. */
    private int chooseVictim() {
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
