package org.respite.solver.internal.anneal;

import org.respite.solver.internal.run.Tune;

/** A fall in temperature, geometric from hot to cold. */
public record Cooling(double hot, double cold) {

    private static final double BEND = Tune.get("bend", 2);

    double at(double progress) {
        return hot * StrictMath.pow(cold / hot, StrictMath.pow(progress, BEND));
    }

    Cooling between(double from, double to) {
        return new Cooling(at(from), at(to));
    }

    /** The part that is left after so much progress. */
    public Cooling from(double progress) {
        return between(progress, 1);
    }
}
