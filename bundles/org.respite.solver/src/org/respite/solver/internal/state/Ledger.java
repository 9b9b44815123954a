package org.respite.solver.internal.state;

/**
 * Something that units use up in their slots, so that whether one fits depends on all the others: seats, rooms, or
 * students' stamina. Changes are provisional until committed.
 */
interface Ledger {

    /** Enters a unit if it fits. If not, nothing changes. */
    boolean add(int unit, int slot);

    void remove(int unit, int slot);

    void commit();

    void rollback();

    /** The price of all that is entered. */
    long cost();

    /** At most how much the cost would fall if a unit were removed. */
    long relief(int unit, int slot);

    /** Appends the units whose removal might let in one that does not fit. */
    void collectRivals(int unit, int slot, Board board, IntList into);
}
