package org.respite.solver.instance;

import java.util.List;

/**
 * One broken hard rule.
 *
 * @param slot where it happens, or -1
 * @param subject the room, the student, or the index of the rule or workload limit, as the kind says; otherwise -1
 * @param students how many students it concerns
 */
public record Breach(Kind kind, List<Integer> exams, int slot, int subject, long students) {

    /** What is wrong. */
    public enum Kind {
        UNPLACED, CLASH, TOO_LONG, SEAT_LIMIT, UNSEATED, SPLIT,
        /** The subject is a rule. */
        CONSTRAINT,
        /** The subject is a workload limit. */
        WORKLOAD,
        /** The subject of these four is a room. */
        ROOM_CLOSED, ROOM_OVERFULL, ROOM_NOT_SHARED, ROOM_OVERLAP,
        /** The subject of these four is one of the students. */
        NEED_UNMET, STUDENT_OVERRUN, ROOM_OVERRUN, TRAVEL
    }
}
