package org.respite.solver.internal.run;

import java.util.Arrays;

import org.respite.solver.criteria.Criterion;
import org.respite.solver.internal.state.Sums;

/** The worst ratio of a criterion to its goal. */
public final class Goal implements Objective {
    private static final double TIE_BREAK = 1e-4;
    private static final double GAIN = 2;

    private final Sums layout;
    private final int[] lanes;
    /** By lane, in steps. */
    private final double[] goals;
    private final double points;

    /** A value for each of some lanes. A goal of none counts as one half, so that a single case misses it. */
    public Goal(Sums layout, int[] lanes, double[] values) {
        this.layout = layout;
        this.lanes = lanes;
        goals = new double[layout.count()];
        double total = 0;
        for (int index = 0; index < lanes.length; index++) {
            Criterion criterion = layout.criterion(lanes[index]);
            goals[lanes[index]] = Math.max(0.5, values[index]) / criterion.unit();
            total += criterion.points() * Math.max(0.5, values[index]);
        }
        points = total;
    }

    @Override
    public double value(long[] sums) {
        double worst = 0;
        double total = 0;
        for (int lane : lanes) {
            worst = Math.max(worst, sums[lane] / goals[lane]);
            total += sums[lane] / goals[lane];
        }
        return points * (worst + TIE_BREAK * total);
    }

    @Override
    public double[] initialWeights() {
        return Arrays.stream(goals).map(goal -> goal > 0 ? points / lanes.length / goal : 0).toArray();
    }

    @Override
    public void steer(double[] weights, long[] sums, double rate) {
        double cost = 0;
        double costOfGoals = 0;
        for (int lane : lanes) {
            cost += weights[lane] * sums[lane];
            costOfGoals += weights[lane] * goals[lane];
        }
        for (int index = 0; index < lanes.length && cost > 0; index++) {
            double lag = sums[lanes[index]] / goals[lanes[index]] / (cost / costOfGoals) - 1;
            weights[lanes[index]] *= StrictMath.exp(rate * Math.max(-1, Math.min(1, GAIN * lag)));
        }
        Objective.normalise(layout, lanes, weights, sums);
    }
}
