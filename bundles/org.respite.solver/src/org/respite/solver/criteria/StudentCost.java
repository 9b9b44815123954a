package org.respite.solver.criteria;

/**
 * A cost for one student's whole timetable. One exam more never lowers it. The default methods tell the search which
 * students it need not look at after a move; scoring from scratch ignores {@link #leastExams} and {@link #isNear}.
 */
@FunctionalInterface
public non-sealed interface StudentCost extends Cost {
    int of(Diary diary);

    /** Students of one kind cost the same for the same exams. A negative kind is one whom it does not concern. */
    default int kindOf(int student) {
        return 0;
    }

    /** An exam adds nothing unless it is one of so many, of which each two are near. */
    default int leastExams() {
        return 1;
    }

    /** Whether exams in these two slots can be part of one case. */
    default boolean isNear(int slot, int other) {
        return true;
    }
}
