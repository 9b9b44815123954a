package org.respite.core;

import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.instance.Instance;

/** A criterion from outside, and the only one that is a cost of slots. */
record LateRisers() implements Criterion {
    @Override
    public String key() {
        return "lateRisers";
    }

    @Override
    public String name() {
        return "Early starts";
    }

    @Override
    public String meaning() {
        return "A student starts an exam before ten";
    }

    @Override
    public double points() {
        return 1;
    }

    @Override
    public SlotCost cost(Instance instance) {
        return (exam, slot) -> instance.grid().period(slot).start() < 600 ? instance.size(exam) : 0;
    }
}
