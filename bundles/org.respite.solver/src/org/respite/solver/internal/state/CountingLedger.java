package org.respite.solver.internal.state;

/** A ledger that is only counters, so that any change can be undone by making its opposite. */
abstract class CountingLedger implements Ledger {

    private final IntList journal = new IntList();

    /** Counts a unit in, or with a sign of -1 out. */
    abstract void count(int unit, int slot, int sign);

    /** Whether the counters are within their limits, given that they were before the last unit came into this slot. */
    abstract boolean holds(int slot);

    @Override
    public final boolean add(int unit, int slot) {
        count(unit, slot, 1);
        if (!holds(slot)) {
            count(unit, slot, -1);
            return false;
        }
        note(unit, slot, 1);
        return true;
    }

    @Override
    public final void remove(int unit, int slot) {
        count(unit, slot, -1);
        note(unit, slot, -1);
    }

    @Override
    public final void commit() {
        journal.clear();
    }

    @Override
    public final void rollback() {
        while (!journal.isEmpty()) {
            count(journal.pop(), journal.pop(), -journal.pop());
        }
    }

    private void note(int unit, int slot, int sign) {
        journal.add(sign);
        journal.add(slot);
        journal.add(unit);
    }
}
