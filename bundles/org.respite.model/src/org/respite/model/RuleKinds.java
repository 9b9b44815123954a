package org.respite.model;

import org.respite.model.problem.RuleKind;

/** Which parts of a rule each kind uses. */
public final class RuleKinds {
    /** The need of a student who sits alone. */
    public static final String OWN_ROOM_NEED = "own";

    private RuleKinds() {
    }

    /** The fewest exams with which it has any effect; 0 for a kind that names none. */
    public static int leastExams(RuleKind kind) {
        return switch (kind) {
            case SAME_SLOT, DIFFERENT_SLOT, SAME_DAY, DIFFERENT_DAY, BEFORE, IMMEDIATELY_BEFORE, DAYS_APART, SAME_ROOM,
                    ACCEPT_CLASH -> 2;
            case ONLY_SLOTS, NEVER_SLOTS, ONLY_ROOMS, OWN_ROOM, EARLY, NO_ROOM -> 1;
            case INSTRUCTORS_APART, MIN_GAP, SEAT_LIMIT, DAILY_SEAT_LIMIT, LARGE_FIRST -> 0;
        };
    }

    /** Whether it reads the slots and the list of times. Large exams with neither are merely wished early. */
    public static boolean takesTimes(RuleKind kind) {
        return kind == RuleKind.ONLY_SLOTS || kind == RuleKind.NEVER_SLOTS || kind == RuleKind.LARGE_FIRST;
    }

    public static boolean takesAmount(RuleKind kind) {
        return leastExams(kind) == 0 && kind != RuleKind.INSTRUCTORS_APART;
    }

    /** A permission cannot be missed, so it takes no weight. */
    public static boolean takesWeight(RuleKind kind) {
        return kind != RuleKind.ACCEPT_CLASH && kind != RuleKind.NO_ROOM;
    }
}
