package org.respite.solver.criteria;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** The second measure of Pais and Amaral. */
record SameDay() implements Criterion {
    @Override
    public String key() {
        return "sameDay";
    }

    @Override
    public String name() {
        return "Same day";
    }

    @Override
    public String meaning() {
        return "A student sits two exams on one day";
    }

    @Override
    public double points() {
        return 4;
    }

    @Override
    public PairCost cost(Instance instance) {
        SlotGrid grid = instance.grid();
        return (exam, slot, later) -> grid.day(later) == grid.day(slot) ? 1 : 0;
    }
}
