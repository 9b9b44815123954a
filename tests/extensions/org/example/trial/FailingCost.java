package org.example.trial;

import org.respite.solver.criteria.Cost;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Instance;

/** A criterion that fails only once it meets a problem. */
public final class FailingCost implements Criterion {
    @Override
    public String key() {
        return "failing";
    }

    @Override
    public String name() {
        return "Failing";
    }

    @Override
    public String meaning() {
        return "It fails";
    }

    @Override
    public Cost cost(Instance instance) {
        throw new ArithmeticException("no cost today");
    }

    @Override
    public double points() {
        return 1;
    }
}
