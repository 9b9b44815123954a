package org.respite.core;

import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Wish;
import org.respite.solver.rules.Away;
import org.respite.solver.rules.AwayInTurn;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.During;
import org.respite.solver.rules.Early;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.InstructorsApart;
import org.respite.solver.rules.LeastGap;
import org.respite.solver.rules.NoRoom;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;
import org.respite.solver.rules.SameRoom;
import org.respite.solver.rules.SeatCap;

/** Rules, and the ways of breaking them, in the user's terms. They name students, so they are for staff alone. */
public final class RuleText {
    private RuleText() {
    }

    /** A rule as a clause, such as "A and B must be in the same slot". */
    public static String describe(Session session, Rule rule) {
        List<Rule> rules = session.instance().rules();
        return whole(session, rule, session.phrasingOfRule(
                IntStream.range(0, rules.size()).filter(index -> rules.get(index) == rule).findFirst().orElse(-1)));
    }

    /** @deprecated give the {@link Rule} */
    @Deprecated
    public static String describe(Session session, Constraint rule) {
        return describe(session, rule.toRule());
    }

    private static String whole(Session session, Rule rule, Phrasing phrasing) {
        return clause(session, rule, phrasing, rule.exams(),
                phrasing.exams().isEmpty() ? listed(session, rule.exams()) : phrasing.exams());
    }

    private static String listed(Session session, List<Integer> exams) {
        return exams.isEmpty() ? "No exam" : session.codes(exams);
    }

    /** Of some of the rule's exams, which it calls {@code exams}. */
    private static String clause(Session session, Rule rule, Phrasing phrasing, List<Integer> some, String exams) {
        String must = rule.isHard() ? " must " : " should ";
        String may = rule.isHard() ? " may " : " should ";
        if (rule instanceof Between between) {
            return relation(session, between, some, must);
        } else if (rule instanceof During during) {
            return exams + may + (during.inside() ? "only use " : "not use ")
                    + (phrasing.times().isEmpty() ? slots(session, during.times().slots(session.instance().grid()))
                            : "the times " + phrasing.times());
        } else if (rule instanceof Away away) {
            return exams + " cannot be held while " + absent(session, away) + " away";
        } else if (rule instanceof AwayInTurn away) {
            return exams + " cannot be sat one after the other while student " + session.students().get(away.student())
                    + " is away";
        } else if (rule instanceof InRooms inRooms) {
            return exams + may + "only use " + (inRooms.rooms().isEmpty() ? "no room"
                    : Words.list(inRooms.rooms().stream().map(room -> session.rooms().get(room).name()).toList()));
        } else if (rule instanceof InstructorsApart) {
            return some.size() == 2 ? exams + " have an instructor in common and" + must + "be at different times"
                    : "No instructor" + may + "have two exams at once";
        } else if (rule instanceof LeastGap gap) {
            return phrasing.students() + must + "have " + Words.count(gap.minutes(), "minute") + " between exams";
        } else if (rule instanceof SeatCap cap) {
            return "At most " + Words.count(cap.seats(), "seat") + may + "be taken "
                    + (cap.daily() ? "on one day" : "at one time");
        }
        return exams + (rule instanceof OwnRoom ? may + "not share a room"
                : rule instanceof SameRoom ? must + "sit whole in the same room"
                : rule instanceof NoRoom ? " may be held without a room"
                : rule instanceof Early ? " should come early" : " may clash");
    }

    private static String relation(Session session, Between rule, List<Integer> some, String must) {
        String exams = session.codes(some) + must;
        List<String> codes = some.stream().map(exam -> session.exams().get(exam).code()).toList();
        String first = (codes.isEmpty() ? "" : codes.get(0)) + must;
        String rest = codes.isEmpty() ? "" : String.join(", then ", codes.subList(1, codes.size()));
        return switch (rule.relation()) {
            case SAME_SLOT -> exams + "be in the same slot";
            case DIFFERENT_SLOT -> exams + "be at different times";
            case SAME_DAY -> exams + "be on the same day";
            case BEFORE -> first + "come before " + rest;
            case IMMEDIATELY_BEFORE -> first + "come immediately before " + rest;
            case DAYS_APART -> exams + (rule.days() == 1 ? "be on different days"
                    : "be at least " + Words.count(rule.days(), "day") + " apart");
        };
    }

    private static String absent(Session session, Away away) {
        List<String> codes = away.people().stream().map(person -> away.staff()
                ? session.people().staff().get(person).code() : session.students().get(person)).toList();
        return (away.staff() ? "instructor" : "student") + (codes.size() == 1 ? " " : "s ") + Words.list(codes)
                + (codes.size() == 1 ? " is" : " are");
    }

    /** A wish as a clause with a capital. */
    public static String describe(Session session, Wish wish) {
        Instance instance = session.instance();
        return switch (wish.kind()) {
            case RULE -> whole(session, instance.rules().get(wish.subject()), session.phrasingOfRule(wish.subject()))
                    + " (" + session.ruleName(wish.subject()) + ")";
            case WORKLOAD -> {
                Policy.Workload limit = instance.policy().workloads().get(wish.subject());
                yield session.phrasingOfLimit(wish.subject()).students() + " sits " + Words.limit(limit);
            }
            case SLOT_PENALTIES -> "Exams keep out of the slots that have a penalty";
            case ROOM_PENALTIES -> "Exams keep out of the rooms that have a penalty";
            case FEWEST_ROOMS -> "No exam takes more rooms than it needs";
            case ONE_SITE -> "A split exam stays on one site";
        };
    }

    /** A breach as a sentence. */
    public static String describe(Session session, Breach breach) {
        String exams = session.codes(breach.exams());
        String slot = breach.slot() < 0 ? "" : session.slots().get(breach.slot()).label();
        String students = Words.count(breach.students(), "student");
        Instance instance = session.instance();
        return switch (breach.kind()) {
            case UNPLACED -> exams + " has no slot.";
            case CLASH -> exams + " clash in " + slot + ": they share " + students + ".";
            case TOO_LONG -> exams + " lasts " + instance.minutes(breach.exams().get(0)) + " minutes, but " + slot
                    + " has only " + session.slots().get(breach.slot()).minutes() + ".";
            case SEAT_LIMIT -> "There are " + students + " sitting in " + slot + ", but the limit is "
                    + Words.number(instance.policy().seatLimit()) + ".";
            case UNSEATED -> exams + " has no room for " + students + " in " + slot + ".";
            case SPLIT -> exams + " is split over several rooms, which this session does not allow.";
            case CONSTRAINT -> brokenRule(session, instance.rules().get(breach.subject()), breach, slot);
            case WORKLOAD -> exams + " are too close for " + students + ": the limit is "
                    + Words.limit(instance.policy().workloads().get(breach.subject())) + ".";
            case ROOM_CLOSED -> room(session, breach) + " is closed in " + slot + ", but holds " + exams + ".";
            case ROOM_OVERFULL -> room(session, breach) + " has "
                    + Words.count(session.rooms().get(breach.subject()).seats(), "seat") + ", but holds " + students
                    + " of " + exams + " in " + slot + ".";
            case ROOM_NOT_SHARED -> exams + " share " + room(session, breach) + " in " + slot + ", but "
                    + (instance.rooms().get(breach.subject()).shared() ? "one of them must have a room of its own."
                            : "that room takes one exam at a time.");
            case ROOM_OVERLAP -> room(session, breach) + " holds " + exams + " in " + slot
                    + " and a slot that overlaps it.";
            case NEED_UNMET -> exams + " has no suitable room in " + slot + " for "
                    + (breach.subject() < 0 ? students + ": its rooms lack a feature that it needs, or are reserved."
                            : named(session, breach) + ".");
            case STUDENT_OVERRUN -> code(session, breach, 0) + " is not over for " + named(session, breach) + " when "
                    + code(session, breach, 1) + " begins.";
            case ROOM_OVERRUN -> code(session, breach, 0) + " is not over for " + named(session, breach) + " when its "
                    + "room " + (breach.exams().size() == 1 ? "closes." : "is needed for "
                            + session.codes(breach.exams().subList(1, breach.exams().size())) + ".");
            case TRAVEL -> "There is too little time for " + named(session, breach) + " to get from the site of "
                    + code(session, breach, 0) + " to that of " + code(session, breach, 1) + ".";
        };
    }

    private static String brokenRule(Session session, Rule rule, Breach breach, String slot) {
        String fact = slot.isEmpty() || rule instanceof InRooms ? "" : ", but is in " + slot;
        if (rule instanceof LeastGap) {
            fact = ", but " + session.codes(breach.exams()) + " are closer for "
                    + Words.count(breach.students(), "student");
        } else if (rule instanceof SeatCap cap) {
            fact = ", but " + Words.number(breach.students()) + " are "
                    + (cap.daily() ? "on " + session.slots().get(breach.slot()).day() : "in " + slot);
        }
        return clause(session, rule, session.phrasingOfRule(breach.subject()), breach.exams(),
                listed(session, breach.exams())) + fact + " (" + session.ruleName(breach.subject()) + ").";
    }

    private static String named(Session session, Breach breach) {
        return "student " + session.students().get(breach.subject())
                + (breach.students() > 1 ? " and " + Words.number(breach.students() - 1) + " more" : "");
    }

    private static String code(Session session, Breach breach, int index) {
        return session.exams().get(breach.exams().get(index)).code();
    }

    private static String room(Session session, Breach breach) {
        return "Room " + session.rooms().get(breach.subject()).name();
    }

    private static String slots(Session session, List<Integer> slots) {
        if (slots.size() < 2) {
            return slots.isEmpty() ? "no slot" : session.slots().get(slots.get(0)).label();
        }
        return "slots " + Words.list(slots.stream().sorted().map(slot -> String.valueOf(slot + 1)).toList());
    }
}
