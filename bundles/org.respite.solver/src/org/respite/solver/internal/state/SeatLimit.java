package org.respite.solver.internal.state;

import org.respite.solver.rules.SeatCap;

/** A cap on how many students sit at one time or on one day, as a hard rule or as a wish. */
final class SeatLimit extends CountingLedger {
    private final Units units;
    private final SeatCap cap;
    private final Account account;
    private final long[] sitting;
    private final int[][] counters;

    SeatLimit(Units units, SeatCap cap, Account account) {
        this.units = units;
        this.cap = cap;
        this.account = account;
        sitting = new long[units.slots()];
        counters = cap.counters(units.grid());
    }

    @Override
    void count(int unit, int slot, int sign) {
        for (int counter : counters[slot]) {
            long before = excess(counter);
            sitting[counter] += sign * units.seats(unit);
            account.bookPoints((excess(counter) - before) * cap.weight());
        }
    }

    private long excess(int counter) {
        return Math.max(0, sitting[counter] - cap.seats());
    }

    @Override
    boolean holds(int slot) {
        for (int counter : counters[slot]) {
            if (cap.isHard() && excess(counter) > 0) {
                return false;
            }
        }
        return true;
    }

    /** A move within a day, or between slots that overlap, can leave a count as it was, so those set no bound. */
    @Override
    public long freeSeats(int slot, double allowance) {
        return cap.isHard() && !cap.daily() && units.grid().overlapping(slot).length == 0
                ? cap.seats() - sitting[counters[slot][0]] : Long.MAX_VALUE;
    }

    @Override
    public double relief(int unit, int slot) {
        long seats = 0;
        for (int counter : counters[slot]) {
            seats += Math.min(excess(counter), units.seats(unit));
        }
        return seats * cap.weight();
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        board.collectUnits(slot, into);
        for (int other = 0; other < units.slots(); other++) {
            if (other != slot && (cap.daily() ? units.grid().daysApart(slot, other) == 0
                    : units.grid().collide(slot, other))) {
                board.collectUnits(other, into);
            }
        }
    }
}
