package org.respite.solver;

import org.respite.solver.instance.Assignment;

/** Where a search begins. */
public record Start(Mode mode, Assignment assignment) {

    /** What to do with the assignment. */
    public enum Mode {
        /** Ignore it. */
        FRESH,
        /** Repair it, moving as few exams as possible. */
        MINIMAL_CHANGE,
        /** Better it, making no measure worse. */
        IMPROVE,
        /** Search on from it. The answer is no worse overall, but may give up some of one measure for another. */
        CONTINUE
    }

    public static final Start FRESH = new Start(Mode.FRESH, Assignment.of());
}
