package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** The third measure of Pais and Amaral, in calendar days: Friday and Monday are not consecutive. */
record AdjacentDays() implements Criterion {
    @Override
    public String key() {
        return "adjacentDays";
    }

    @Override
    public String name() {
        return "Adjacent days";
    }

    @Override
    public String meaning() {
        return "A student sits exams on consecutive days";
    }

    @Override
    public double points() {
        return 1;
    }

    @Override
    public PairCost cost(Instance instance) {
        SlotGrid grid = instance.grid();
        return (exam, slot, later) -> grid.daysApart(slot, later) == 1 ? 1 : 0;
    }
}
