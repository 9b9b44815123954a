package org.example.respite;

import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.SlotCost;
import org.respite.solver.instance.Instance;

/** Counts the students who start an exam before ten. */
public final class EarlyStarts implements Criterion {
    private static final int TEN_O_CLOCK = 10 * 60;

    @Override
    public String key() {
        return "earlyStarts";
    }

    @Override
    public String name() {
        return "Early starts";
    }

    @Override
    public String meaning() {
        return "A student starts an exam before ten";
    }

    /** Numbered slots have no time of day. */
    @Override
    public boolean appliesTo(Instance instance) {
        return instance.grid().isTimed();
    }

    @Override
    public SlotCost cost(Instance instance) {
        return (exam, slot) -> instance.grid().period(slot).start() < TEN_O_CLOCK ? instance.size(exam) : 0;
    }

    @Override
    public double points() {
        return 1;
    }
}
