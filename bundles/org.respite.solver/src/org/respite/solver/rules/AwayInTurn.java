package org.respite.solver.rules;

import java.util.List;
import java.util.Set;

import org.respite.solver.instance.Arrangement;
import org.respite.solver.instance.Arrangements;
import org.respite.solver.instance.SlotGrid;
import org.respite.solver.instance.Times;

/**
 * Two exams whose clash is accepted are not at once where sitting them in turn would run into a student's absence.
 *
 * @param lower the exam with the lower index, which is sat first if both are in one slot
 * @param company the arrangements of all who sit with the student, since the second paper waits for the last of them
 */
public record AwayInTurn(Paper lower, Paper higher, int student, Arrangement own, Set<Arrangement> company, Times times)
        implements Rule {

    /** @param minutes 0 if it is as long as its slot */
    public record Paper(int exam, int minutes) {
        private int length(SlotGrid grid, int slot) {
            return minutes > 0 ? minutes : grid.period(slot).minutes();
        }
    }

    public AwayInTurn {
        company = Set.copyOf(company);
    }

    @Override
    public List<Integer> exams() {
        return List.of(lower.exam, higher.exam);
    }

    @Override
    public boolean isAbsence() {
        return true;
    }

    @Override
    public void forEachPair(PairVisitor visitor) {
        visitor.visit(lower.exam, higher.exam);
    }

    @Override
    public boolean allows(SlotGrid grid, int first, int second) {
        return !grid.isTimed() || !grid.collide(first, second) || (first <= second
                ? isClear(grid, lower, first, higher, second) : isClear(grid, higher, second, lower, first));
    }

    private boolean isClear(SlotGrid grid, Paper opening, int slot, Paper closing, int laterSlot) {
        int ready = company.stream().mapToInt(one -> one.length(opening.length(grid, slot))).max().orElseThrow()
                + Arrangements.BREAK_BETWEEN_PAPERS;
        return !times.meets(slot, (int) Math.max(ready, grid.minutesApart(slot, laterSlot))
                + own.length(closing.length(grid, laterSlot)));
    }
}
