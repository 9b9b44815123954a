package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** The first measure of Pais and Amaral. Each case is also one of {@link SameDay}, so it costs 12 points in all. */
record BackToBack() implements Criterion {
    @Override
    public String key() {
        return "backToBack";
    }

    @Override
    public String name() {
        return "Back to back";
    }

    @Override
    public String meaning() {
        return "A student sits two exams in a row on one day";
    }

    @Override
    public double points() {
        return 8;
    }

    @Override
    public PairCost cost(Instance instance) {
        SlotGrid grid = instance.grid();
        return (exam, slot, later) -> grid.day(later) == grid.day(slot) && grid.follows(later, slot) ? 1 : 0;
    }
}
