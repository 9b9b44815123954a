package org.respite.ui.timetable.internal;

import org.respite.core.Schedule;

/** Another schedule of the plan's session, shown on the grid without being applied. */
public record Preview(Schedule before, Schedule after) {

    /** What the other schedule would do to an exam, as seen from one slot. */
    public enum Change { NONE, LEAVES, ARRIVES, OTHER_ROOMS }

    public boolean moves(int exam) {
        return before.slot(exam) != after.slot(exam);
    }

    public boolean changes(int exam) {
        return moves(exam) || !before.seats(exam).equals(after.seats(exam));
    }

    public Change change(int exam, int slot) {
        if (moves(exam)) {
            return slot == after.slot(exam) ? Change.ARRIVES : Change.LEAVES;
        }
        return changes(exam) ? Change.OTHER_ROOMS : Change.NONE;
    }
}
