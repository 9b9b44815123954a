package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;

/**
 * One thing that a timetable should have little of. The search, the reports and the editors all follow the list of
 * criteria, and know each only through this interface. Implementations are immutable.
 */
public interface Criterion {
    /** Its name in JSON, options and files, such as {@code backToBack}. */
    String key();

    /** Its name as a heading. */
    String name();

    /** What one case of it is, as a clause with a capital and no full stop. */
    String meaning();

    /** One that does not apply to a problem is neither shown nor searched on. */
    default boolean appliesTo(Instance instance) {
        return true;
    }

    /**
     * What a timetable costs, in steps of {@link #unit}. The form says how it is worked out, both from scratch and
     * move by move.
     */
    Cost cost(Instance instance);

    /** The value of one step of the cost: 1 for a count, or a small power of ten for a real number. */
    default double unit() {
        return 1;
    }

    /**
     * A first guess at what a value of 1 is worth, where one student with exams on consecutive days is one point. The
     * search starts from it, and then follows the user's preferences.
     */
    double points();

    /** Its importance until the user sets one, from 0 to 1. At 0 it is reported, but not searched on. */
    default double defaultImportance() {
        return 1;
    }

    /**
     * How many times lower than usual its automatic threshold is set. It is above 1 for what a full run cuts far below
     * what a short trial reaches.
     */
    default double strictness() {
        return 1;
    }
}
