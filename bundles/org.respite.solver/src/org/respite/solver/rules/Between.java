package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.SlotGrid;

/** How the slots of some exams stand to each other. {@code days} is read only by {@code DAYS_APART}. */
public record Between(Relation relation, List<Integer> exams, int days, int weight) implements Rule {
    public Between {
        exams = List.copyOf(exams);
    }

    /** A chain holds between each exam and the next, and any other relation between every two. */
    public enum Relation {
        SAME_SLOT(true), DIFFERENT_SLOT(false), SAME_DAY(true), BEFORE(true), IMMEDIATELY_BEFORE(true),
        DAYS_APART(false);

        private final boolean chain;

        Relation(boolean chain) {
            this.chain = chain;
        }
    }

    @Override
    public void forEachPair(PairVisitor visitor) {
        for (int first = 0; first < exams.size(); first++) {
            for (int second = first + 1; second < exams.size() && (second == first + 1 || !relation.chain); second++) {
                visitor.visit(exams.get(first), exams.get(second));
            }
        }
    }

    @Override
    public boolean allows(SlotGrid grid, int first, int second) {
        return switch (relation) {
            case SAME_SLOT -> first == second;
            case DIFFERENT_SLOT -> !grid.collide(first, second);
            case SAME_DAY -> grid.day(first) == grid.day(second);
            case BEFORE -> grid.precedes(first, second);
            case IMMEDIATELY_BEFORE -> grid.immediatelyPrecedes(first, second);
            case DAYS_APART -> grid.daysApart(first, second) >= days;
        };
    }

    @Override
    public boolean onlyKeepsApart() {
        return relation == Relation.DIFFERENT_SLOT;
    }

    /** Whether it makes its exams move as one. */
    public boolean ties() {
        return relation == Relation.SAME_SLOT && isHard();
    }
}
