package org.respite.solver.criteria;

/** A cost for each student and each two of their exams. The search reads it from tables that it makes beforehand. */
@FunctionalInterface
public non-sealed interface PairCost extends Cost {
    /** Of one student who sits {@code exam} in {@code slot} and another in {@code later}. The two never overlap. */
    int of(int exam, int slot, int later);

    /** Exams of one kind cost the same in the same slots, and share a table. */
    default int kindOf(int exam) {
        return 0;
    }
}
