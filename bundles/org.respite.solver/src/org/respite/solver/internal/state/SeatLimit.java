package org.respite.solver.internal.state;

import java.util.stream.IntStream;

/** The limit on how many students sit at one time. The number peaks when a slot starts, so that is when it counts. */
final class SeatLimit extends CountingLedger {

    private final Units units;
    private final long[] sitting;
    private final int[][] startsWithin;

    SeatLimit(Units units) {
        this.units = units;
        sitting = new long[units.slots()];
        startsWithin = IntStream.range(0, units.slots()).mapToObj(slot -> IntStream.range(0, units.slots())
                .filter(other -> units.grid().runsAtStartOf(slot, other)).toArray()).toArray(int[][]::new);
    }

    @Override
    void count(int unit, int slot, int sign) {
        for (int other : startsWithin[slot]) {
            sitting[other] += sign * units.size(unit);
        }
    }

    @Override
    boolean holds(int slot) {
        for (int other : startsWithin[slot]) {
            if (sitting[other] > units.instance().policy().seatLimit()) {
                return false;
            }
        }
        return true;
    }

    @Override
    public double relief(int unit, int slot) {
        return 0;
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        board.collectUnits(slot, into);
        for (int other : units.grid().overlapping(slot)) {
            board.collectUnits(other, into);
        }
    }
}
