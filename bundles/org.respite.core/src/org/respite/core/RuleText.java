package org.respite.core;

import java.util.List;

import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Wish;

/** Rules, and the ways of breaking them, in the user's terms. */
public final class RuleText {

    private RuleText() {
    }

    /** A rule as a clause, such as "A and B must be in the same slot". */
    public static String describe(Session session, Constraint rule) {
        String exams = session.codes(rule.exams());
        List<String> codes = rule.exams().stream().map(exam -> session.exams().get(exam).code()).toList();
        String rest = codes.isEmpty() ? "" : String.join(", then ", codes.subList(1, codes.size()));
        String first = codes.isEmpty() ? "" : codes.get(0);
        return switch (rule.kind()) {
            case SAME_SLOT -> exams + " must be in the same slot";
            case DIFFERENT_SLOT -> exams + " must be at different times";
            case SAME_DAY -> exams + " must be on the same day";
            case BEFORE -> first + " must come before " + rest;
            case IMMEDIATELY_BEFORE -> first + " must come immediately before " + rest;
            case DAYS_APART -> exams + " must be at least " + Words.count(rule.values().get(0), "day") + " apart";
            case ONLY_SLOTS -> exams + " may only use " + slots(session, rule.values());
            case NEVER_SLOTS -> exams + " may not use " + slots(session, rule.values());
            case ONLY_ROOMS -> exams + " may only use " + (rule.values().isEmpty() ? "no room"
                    : Words.list(rule.values().stream().map(room -> session.rooms().get(room).name()).toList()));
            case OWN_ROOM -> exams + " may not share a room";
            case EARLY -> exams + " should come early";
            case ACCEPT_CLASH -> exams + " may clash";
        };
    }

    /** A wish as a clause with a capital. */
    public static String describe(Session session, Wish wish) {
        Instance instance = session.instance();
        return switch (wish.kind()) {
            case RULE -> describe(session, instance.constraints().get(wish.subject())) + " ("
                    + session.ruleName(wish.subject()) + ")";
            case WORKLOAD -> "Each student sits " + Words.limit(instance.policy().workloads().get(wish.subject()));
            case SLOT_PENALTIES -> "Exams keep out of the slots that have a penalty";
            case ROOM_PENALTIES -> "Exams keep out of the rooms that have a penalty";
            case FEWEST_ROOMS -> "No exam takes more rooms than it needs";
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
            case CONSTRAINT -> brokenRule(session, instance.constraints().get(breach.subject()), breach, slot);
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
        };
    }

    private static String brokenRule(Session session, Constraint rule, Breach breach, String slot) {
        Constraint part = new Constraint(rule.kind(), breach.exams(), rule.values());
        return describe(session, part) + (slot.isEmpty() || rule.kind() == Constraint.Kind.ONLY_ROOMS ? ""
                : ", but is in " + slot) + " (" + session.ruleName(breach.subject()) + ").";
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
