package org.respite.solver.instance;

import java.util.List;

/** A rule on some exams. {@code values} are its slots, its rooms or its one number of days, as the kind needs. */
public record Constraint(Kind kind, List<Integer> exams, List<Integer> values) {

    /** What the rule asks. */
    public enum Kind {
        SAME_SLOT, DIFFERENT_SLOT, SAME_DAY, BEFORE, IMMEDIATELY_BEFORE, DAYS_APART,
        ONLY_SLOTS, NEVER_SLOTS, ONLY_ROOMS, OWN_ROOM, EARLY, ACCEPT_CLASH
    }

    /** Receives two exams that a rule relates, in the rule's order. */
    @FunctionalInterface
    public interface PairVisitor {
        void visit(int first, int second);
    }

    public Constraint {
        exams = List.copyOf(exams);
        values = List.copyOf(values);
    }

    /** Visits each pair of exams that {@link #allows} speaks of; none if the rule is not about pairs. */
    public void forEachPair(PairVisitor visitor) {
        int reach = switch (kind) {
            case SAME_SLOT, SAME_DAY, BEFORE, IMMEDIATELY_BEFORE -> 1;
            case DIFFERENT_SLOT, DAYS_APART -> exams.size();
            case ONLY_SLOTS, NEVER_SLOTS, ONLY_ROOMS, OWN_ROOM, EARLY, ACCEPT_CLASH -> 0;
        };
        for (int first = 0; first < exams.size(); first++) {
            for (int second = first + 1; second < exams.size() && second - first <= reach; second++) {
                visitor.visit(exams.get(first), exams.get(second));
            }
        }
    }

    /** Whether a pair of its exams may have these slots. */
    public boolean allows(SlotGrid grid, int first, int second) {
        return switch (kind) {
            case SAME_SLOT -> first == second;
            case DIFFERENT_SLOT -> !grid.collide(first, second);
            case SAME_DAY -> grid.day(first) == grid.day(second);
            case BEFORE -> grid.precedes(first, second);
            case IMMEDIATELY_BEFORE -> grid.immediatelyPrecedes(first, second);
            case DAYS_APART -> Math.abs(grid.day(first) - grid.day(second)) >= values.get(0);
            case ONLY_SLOTS, NEVER_SLOTS, ONLY_ROOMS, OWN_ROOM, EARLY, ACCEPT_CLASH -> true;
        };
    }

    /** Whether each of its exams may have this slot. */
    public boolean allowsSlot(int slot) {
        return kind == Kind.ONLY_SLOTS ? values.contains(slot) : kind != Kind.NEVER_SLOTS || !values.contains(slot);
    }

    /** Whether each of its exams may use this room. */
    public boolean allowsRoom(int room) {
        return kind != Kind.ONLY_ROOMS || values.contains(room);
    }
}
