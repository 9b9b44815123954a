package org.respite.solver.instance;

import java.util.List;

import org.respite.solver.rules.AcceptClash;
import org.respite.solver.rules.Away;
import org.respite.solver.rules.Between;
import org.respite.solver.rules.During;
import org.respite.solver.rules.Early;
import org.respite.solver.rules.InRooms;
import org.respite.solver.rules.OwnRoom;
import org.respite.solver.rules.Rule;

/**
 * A rule on some exams. {@code values} are its slots, its rooms or its one number of days, as the kind needs.
 *
 * @deprecated a {@link Rule} has a type for each kind, and a weight
 */
@Deprecated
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

    /** A rule that has no kind here shows as one that asks nothing, so that indexes still agree. */
    static Constraint of(Rule rule, SlotGrid grid) {
        Kind kind = rule instanceof Early ? Kind.EARLY : null;
        List<Integer> values = List.of();
        if (rule instanceof Between between) {
            kind = Kind.valueOf(between.relation().name());
            values = kind == Kind.DAYS_APART ? List.of(between.days()) : values;
        } else if (rule instanceof During during) {
            kind = during.inside() ? Kind.ONLY_SLOTS : Kind.NEVER_SLOTS;
            values = during.times().slots(grid);
        } else if (rule instanceof Away away) {
            kind = Kind.NEVER_SLOTS;
            values = away.times().slots(grid);
        } else if (rule instanceof InRooms inRooms) {
            kind = Kind.ONLY_ROOMS;
            values = inRooms.rooms();
        } else if (rule instanceof OwnRoom || rule instanceof AcceptClash) {
            kind = rule instanceof OwnRoom ? Kind.OWN_ROOM : Kind.ACCEPT_CLASH;
        }
        return kind == null || kind != Kind.EARLY && !rule.isHard() ? new Constraint(Kind.EARLY, List.of(), List.of())
                : new Constraint(kind, rule.exams(), values);
    }

    public Rule toRule() {
        return switch (kind) {
            case SAME_SLOT, DIFFERENT_SLOT, SAME_DAY, BEFORE, IMMEDIATELY_BEFORE, DAYS_APART -> new Between(
                    Between.Relation.valueOf(kind.name()), exams, kind == Kind.DAYS_APART ? values.get(0) : 0,
                    Rule.HARD);
            case ONLY_SLOTS, NEVER_SLOTS -> new During(exams, Times.ofSlots(values), kind == Kind.ONLY_SLOTS,
                    Rule.HARD);
            case ONLY_ROOMS -> new InRooms(exams, values, Rule.HARD);
            case OWN_ROOM -> new OwnRoom(exams, Rule.HARD);
            case EARLY -> new Early(exams, 0);
            case ACCEPT_CLASH -> new AcceptClash(exams);
        };
    }

    /** Visits each pair of exams that {@link #allows} speaks of; none if the rule is not about pairs. */
    public void forEachPair(PairVisitor visitor) {
        toRule().forEachPair(visitor::visit);
    }

    /** Whether a pair of its exams may have these slots. */
    public boolean allows(SlotGrid grid, int first, int second) {
        return toRule().allows(grid, first, second);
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
