package org.respite.solver.internal.state;

import java.util.Arrays;

/** The wishes between exams. It refuses nothing, and charges for each that is missed. */
final class LinkLedger extends CountingLedger {
    private final Units units;
    private final Account account;
    private final int[] slotOf;

    LinkLedger(Units units, Account account) {
        this.units = units;
        this.account = account;
        slotOf = new int[units.count()];
        Arrays.fill(slotOf, Board.NOWHERE);
    }

    @Override
    void count(int unit, int slot, int sign) {
        slotOf[unit] = slot;
        account.bookPoints(sign * (long) relief(unit, slot));
        slotOf[unit] = sign > 0 ? slot : Board.NOWHERE;
    }

    @Override
    boolean holds(int slot) {
        return true;
    }

    @Override
    public double relief(int unit, int slot) {
        long points = 0;
        for (Units.Link link : units.wishes(unit)) {
            int other = slotOf[link.other()];
            points += other == Board.NOWHERE || link.allows(units.grid(), slot, other) ? 0 : link.rule().weight();
        }
        return points;
    }

    @Override
    public void collectRivals(int unit, int slot, Board board, IntList into) {
        // Every unit fits.
    }
}
