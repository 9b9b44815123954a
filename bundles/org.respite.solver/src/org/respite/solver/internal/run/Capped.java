package org.respite.solver.internal.run;

import org.respite.solver.criteria.Scores;
import org.respite.solver.internal.state.Sums;

/** Another objective, among timetables in which no criterion is above its cap. */
public final class Capped implements Objective {
    private static final double POINTS_PER_EXCESS = 1e8;
    private static final double LEAST_MULTIPLIER = 0.25;

    private final Objective base;
    private final Sums layout;
    private final int[] lanes;
    private final long[] caps;
    private final Goal towardsCaps;

    /** Caps the criteria that are searched on, at their values in some scores. */
    public Capped(Objective base, Sums layout, Scores limits) {
        this.base = base;
        this.layout = layout;
        lanes = layout.aimed();
        caps = layout.of(limits);
        towardsCaps = new Goal(layout, lanes, layout.values(caps, new double[lanes.length]));
    }

    boolean allows(long[] sums) {
        return excess(sums) == 0;
    }

    private double excess(long[] sums) {
        double excess = 0;
        for (int lane : lanes) {
            excess += Math.ceil(Math.max(0, sums[lane] - caps[lane]) * layout.criterion(lane).unit());
        }
        return excess;
    }

    @Override
    public double value(long[] sums) {
        return base.value(sums) + POINTS_PER_EXCESS * excess(sums);
    }

    @Override
    public double[] initialWeights() {
        return base.initialWeights();
    }

    @Override
    public void steer(double[] weights, long[] sums, double rate) {
        if (base instanceof Linear linear) {
            for (int lane : lanes) {
                weights[lane] = linear.weights()[lane] > 0 ? weights[lane] : sums[lane] > caps[lane]
                        ? Math.max(LEAST_MULTIPLIER, weights[lane]) * StrictMath.exp(Math.min(1, 2 * rate))
                        : weights[lane] * StrictMath.exp(-rate / 4);
            }
        } else if (allows(sums)) {
            base.steer(weights, sums, rate / 4);
        } else {
            towardsCaps.steer(weights, sums, Math.min(1, 2 * rate));
        }
    }
}
