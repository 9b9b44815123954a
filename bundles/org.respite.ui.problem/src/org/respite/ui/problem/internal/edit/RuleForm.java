package org.respite.ui.problem.internal.edit;

import org.respite.model.problem.RuleKind;

/** How a kind of rule is named and filled in. */
public record RuleForm(RuleKind kind, String name, String help, int leastExams, Detail detail) {

    /** What a rule needs besides its exams. */
    public enum Detail { NONE, SLOTS, ROOMS, DAYS }

    public static RuleForm of(RuleKind kind) {
        return switch (kind) {
            case SAME_SLOT -> among(kind, "Same slot", "The exams are held at the same time.");
            case DIFFERENT_SLOT -> among(kind, "Different slots", "No two of the exams are held at the same time.");
            case SAME_DAY -> among(kind, "Same day", "The exams are held on one day.");
            case BEFORE -> among(kind, "Before", "The exams are held in the order in which you choose them.");
            case IMMEDIATELY_BEFORE -> among(kind, "Immediately before",
                    "The exams follow each other on one day, in the order in which you choose them.");
            case DAYS_APART -> new RuleForm(kind, "Days apart", "Any two of the exams are at least so many days apart.",
                    2, Detail.DAYS);
            case ONLY_SLOTS -> each(kind, "Only in slots", "The exams use only the ticked slots.", Detail.SLOTS);
            case NEVER_SLOTS -> each(kind, "Never in slots", "The exams avoid the ticked slots.", Detail.SLOTS);
            case ONLY_ROOMS -> each(kind, "Only in rooms", "The exams use only the ticked rooms.", Detail.ROOMS);
            case OWN_ROOM -> each(kind, "Own room", "Each of the exams has its rooms to itself.", Detail.NONE);
            case EARLY -> each(kind, "Early (a wish)", "The exams come early in the session if they can.", Detail.NONE);
            case DIFFERENT_DAY -> among(kind, "Different days", "No two of the exams are held on one day.");
            case SAME_ROOM -> among(kind, "Same room", "The exams all sit whole in one room.");
            case NO_ROOM -> each(kind, "No room", "The exams are online or taken home.", Detail.NONE);
            case INSTRUCTORS_APART -> new RuleForm(kind, "Instructors apart", "No instructor has two exams at once.", 0,
                    Detail.NONE);
            case MIN_GAP -> new RuleForm(kind, "Least gap", "Students have so many minutes between exams.", 0,
                    Detail.NONE);
            case SEAT_LIMIT -> new RuleForm(kind, "Seats at a time", "At most so many sit at once.", 0, Detail.NONE);
            case DAILY_SEAT_LIMIT -> new RuleForm(kind, "Seats a day", "At most so many sit on a day.", 0, Detail.NONE);
            case LARGE_FIRST -> new RuleForm(kind, "Large exams first", "Exams over a size come early, for marking.", 0,
                    Detail.NONE);
            case ACCEPT_CLASH -> among(kind, "Accept a clash",
                    "The exams may coincide although they share students, for whom you make other arrangements.");
        };
    }

    private static RuleForm among(RuleKind kind, String name, String help) {
        return new RuleForm(kind, name, help, 2, Detail.NONE);
    }

    private static RuleForm each(RuleKind kind, String name, String help, Detail detail) {
        return new RuleForm(kind, name, help, 1, detail);
    }
}
