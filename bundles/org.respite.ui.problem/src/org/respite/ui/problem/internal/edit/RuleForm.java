package org.respite.ui.problem.internal.edit;

import org.respite.io.Limits;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;

/** How a kind of rule is named and filled in. */
public record RuleForm(RuleKind kind, String name, String help, Detail detail) {

    /** What a rule needs besides its exams. */
    public enum Detail {
        NONE("", 0),
        SLOTS("", 0),
        ROOMS("", 0),
        DAYS("Least number of days", Fields.MOST_DAYS),
        MINUTES("Least number of minutes", Limits.MINUTES),
        SEATS("Most students", Limits.STUDENTS),
        /** The size above which an exam is large, and perhaps times. */
        SIZE("Exams with more students than", Limits.STUDENTS);

        private final String number;
        private final int most;

        Detail(String number, int most) {
            this.number = number;
            this.most = most;
        }

        /** What its number is called; empty if it has none. */
        public String number() {
            return number;
        }

        public int most() {
            return most;
        }
    }

    public static RuleForm of(RuleKind kind) {
        return switch (kind) {
            case SAME_SLOT -> plain(kind, "Same slot", "The exams are held at the same time.");
            case DIFFERENT_SLOT -> plain(kind, "Different slots", "No two of the exams are held at the same time.");
            case SAME_DAY -> plain(kind, "Same day", "The exams are held on one day.");
            case DIFFERENT_DAY -> plain(kind, "Different days", "No two of the exams are held on one day.");
            case BEFORE -> plain(kind, "Before", "The exams are held in the order in which you choose them.");
            case IMMEDIATELY_BEFORE -> plain(kind, "Immediately before",
                    "The exams follow each other on one day, in the order in which you choose them.");
            case DAYS_APART -> new RuleForm(kind, "Days apart", "Any two of the exams are at least so many days apart.",
                    Detail.DAYS);
            case ONLY_SLOTS -> new RuleForm(kind, "Only in slots", "The exams use only the ticked slots, or the times "
                    + "that you type.", Detail.SLOTS);
            case NEVER_SLOTS -> new RuleForm(kind, "Never in slots", "The exams avoid the ticked slots, and the times "
                    + "that you type.", Detail.SLOTS);
            case ONLY_ROOMS -> new RuleForm(kind, "Only in rooms", "The exams use only the ticked rooms.",
                    Detail.ROOMS);
            case OWN_ROOM -> plain(kind, "Own room", "Each of the exams has its rooms to itself.");
            case SAME_ROOM -> plain(kind, "Same room", "The exams all sit whole in one room.");
            case NO_ROOM -> plain(kind, "No room", "The exams are online or taken home: a slot, and no seats.");
            case EARLY -> plain(kind, "Early (a wish)", "The exams come early in the session if they can.");
            case INSTRUCTORS_APART -> plain(kind, "Instructors apart",
                    "No instructor has two exams at once. Without this rule, that is a wish.");
            case MIN_GAP -> new RuleForm(kind, "Least gap",
                    "Students have so many minutes from the end of one exam to the start of the next.", Detail.MINUTES);
            case SEAT_LIMIT -> new RuleForm(kind, "Seats at a time", "At most so many sit at once.", Detail.SEATS);
            case DAILY_SEAT_LIMIT -> new RuleForm(kind, "Seats a day", "At most so many sit on a day.", Detail.SEATS);
            case LARGE_FIRST -> new RuleForm(kind, "Large exams first", "For marking, large exams keep to the times "
                    + "that you tick or type. With none, they are wished early.", Detail.SIZE);
            case ACCEPT_CLASH -> plain(kind, "Accept a clash", "The exams may coincide. Students who have several sit "
                    + "them one after the other, in a room of their own.");
        };
    }

    public int leastExams() {
        return RuleKinds.leastExams(kind);
    }

    /** Whether it can be for some programmes or students only. */
    public boolean takesAudience() {
        return kind == RuleKind.MIN_GAP;
    }

    /** The number of a rule of this kind. */
    public int number(Rule rule) {
        return detail == Detail.DAYS ? rule.getDays() : rule.getAmount();
    }

    public void setNumber(Rule rule, int number) {
        rule.setDays(detail == Detail.DAYS ? number : 0);
        rule.setAmount(RuleKinds.takesAmount(kind) ? number : 0);
    }

    private static RuleForm plain(RuleKind kind, String name, String help) {
        return new RuleForm(kind, name, help, Detail.NONE);
    }
}
