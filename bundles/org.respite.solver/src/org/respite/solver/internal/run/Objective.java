package org.respite.solver.internal.run;

import org.respite.mcdm.CompromiseRatio;
import org.respite.solver.Aim;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.Sums;

/**
 * What the search minimises, in the points of the {@link Tariff}. Annealing needs a price for each step of each
 * criterion, so it works on weights for the {@link Sums}, which an objective that is not linear steers as it goes.
 */
public sealed interface Objective permits Objective.Linear, Compromise, Goal, Capped {
    /** @param ratio under the aim's preferences, whose thresholds are settled */
    static Objective of(Aim aim, Sums layout, CompromiseRatio ratio) {
        return switch (aim.kind()) {
            case COMPROMISE -> aim.criteria().size() == 1 ? new Linear(layout.plainWeights())
                    : new Compromise(layout, ratio);
            case CARTER, ITC2007 -> Linear.ofTariff(layout);
            case GOAL -> new Goal(layout, layout.aimed(),
                    aim.goal().stream().mapToDouble(Double::doubleValue).toArray());
        };
    }

    double value(long[] sums);

    default double value(Snapshot snapshot) {
        return value(snapshot.sums()) + snapshot.extras();
    }

    double[] initialWeights();

    /** Moves weights towards those that would better a timetable with these sums, by a rate from 0 to 1. */
    void steer(double[] weights, long[] sums, double rate);

    /** Rescales the weights of some lanes so that the sums cost what they would under plain ones: temperatures hold. */
    static void normalise(Sums layout, int[] lanes, double[] weights, long[] sums) {
        double wanted = 0;
        double actual = 0;
        for (int lane : lanes) {
            Criterion criterion = layout.criterion(lane);
            double plain = criterion.points() * criterion.unit();
            double steps = sums[lane] + 1 / criterion.unit();
            weights[lane] = Math.max(plain / 500, Math.min(plain * 500, weights[lane]));
            wanted += plain * steps;
            actual += weights[lane] * steps;
        }
        for (int lane : lanes) {
            weights[lane] *= wanted / actual;
        }
    }

    /** A weighted sum of the lanes. */
    record Linear(double[] weights) implements Objective {
        /** The tariff's own pair cost: Carter's, or that of ITC 2007. */
        public static Linear ofTariff(Sums layout) {
            double[] weights = new double[layout.count()];
            weights[Sums.LINEAR] = 1;
            return new Linear(weights);
        }

        @Override
        public double value(long[] sums) {
            double value = 0;
            for (int lane = 0; lane < weights.length; lane++) {
                value += weights[lane] * sums[lane];
            }
            return value;
        }

        @Override
        public double[] initialWeights() {
            return weights.clone();
        }

        @Override
        public void steer(double[] current, long[] sums, double rate) {
            // The weights are the objective.
        }
    }
}
