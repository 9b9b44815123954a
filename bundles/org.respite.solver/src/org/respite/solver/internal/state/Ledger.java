package org.respite.solver.internal.state;

import org.respite.solver.instance.Assignment;

/**
 * Something that units use up in their slots, so that whether one fits, and what it costs, depends on all the others:
 * seats, rooms, or students' stamina. Costs go to the state's {@link Account}. Changes are provisional until committed.
 */
interface Ledger {
    int[] NOTHING = {};

    /** Enters a unit if it fits. If not, nothing changes. */
    boolean add(int unit, int slot);

    void remove(int unit, int slot);

    void commit();

    void rollback();

    /** At most how much the cost would fall if a unit were removed, apart from its {@link #variance}. */
    double relief(int unit, int slot);

    /**
     * For costs that come in many small cases. A move that ends many of them begins about as many, so it seldom gains
     * more than the root of this, added up over its units. Trying every move that could gain them all would take most
     * of a run, for next to nothing.
     */
    default double variance(int unit) {
        return 0;
    }

    /** How many more students a slot could seat at the most; in its cheapest rooms, if no other is affordable. */
    default long freeSeats(int slot, double allowance) {
        return Long.MAX_VALUE;
    }

    /** Appends the units whose removal might let in one that does not fit. */
    void collectRivals(int unit, int slot, Board board, IntList into);

    /** The choices that it has made, which the units' slots alone would not give back. */
    default int[] save() {
        return NOTHING;
    }

    /** Enters a unit as it was when {@code saved} was taken. */
    default void restore(int unit, int slot, int[] saved) {
        add(unit, slot);
    }

    /** Enters a unit with the choices of an assignment, if it fits so. If not, the caller rolls back. */
    default boolean adopt(int unit, int slot, Assignment assignment) {
        return add(unit, slot);
    }
}
