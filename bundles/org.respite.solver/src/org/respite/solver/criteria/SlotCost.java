package org.respite.solver.criteria;

/** A cost for an exam in a slot, wherever the others are. */
@FunctionalInterface
public non-sealed interface SlotCost extends Cost {
    int of(int exam, int slot);

    /** An exam that it does not concern costs nothing, and is not asked about. */
    default boolean concerns(int exam) {
        return true;
    }
}
