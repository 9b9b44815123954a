package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** The fourth measure of Pais and Amaral. */
record Overnight() implements Criterion {
    @Override
    public String key() {
        return "overnight";
    }

    @Override
    public String name() {
        return "Overnight";
    }

    @Override
    public String meaning() {
        return "A student sits the last exam of one day and the first of the next";
    }

    @Override
    public double points() {
        return 3;
    }

    @Override
    public PairCost cost(Instance instance) {
        SlotGrid grid = instance.grid();
        return (exam, slot, later) -> grid.daysApart(slot, later) == 1 && grid.follows(later, slot) ? 1 : 0;
    }
}
