package org.respite.solver.internal.run;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.Criterion;
import org.respite.solver.instance.Measures;
import org.respite.solver.internal.state.Lanes;
import org.respite.solver.internal.state.Snapshot;

/**
 * What the search minimises, in the points of the {@link Tariff}. Annealing needs a price for each pair of slots, so
 * it works on weights for the {@link Lanes}, which an objective that is not linear steers as the search goes.
 */
public sealed interface Objective {

    /** Weights that reflect how students feel: two exams in a row (8 + 4) hurt most, consecutive days least. */
    static double[] plainWeights() {
        return new double[] {8, 4, 1, 3, 0};
    }

    double value(long[] sums);

    default double value(Snapshot snapshot) {
        return value(snapshot.sums()) + snapshot.extras();
    }

    default double[] initialWeights() {
        return plainWeights();
    }

    /** Moves weights towards those that would better a timetable with these sums, by a rate from 0 to 1. */
    void steer(double[] weights, long[] sums, double rate);

    /** Rescales weights so that the given sums cost what they would under plain weights: temperatures then hold. */
    private static void normalise(double[] weights, long[] sums) {
        double[] plain = plainWeights();
        double wanted = 0;
        double actual = 0;
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            weights[measure] = Math.max(plain[measure] / 500, Math.min(plain[measure] * 500, weights[measure]));
            wanted += plain[measure] * (sums[measure] + 1);
            actual += weights[measure] * (sums[measure] + 1);
        }
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            weights[measure] *= wanted / actual;
        }
    }

    /** A weighted sum of the lanes. */
    record Linear(double[] weights) implements Objective {

        /** The tariff's own pair cost: Carter's, or that of ITC 2007. */
        public static Linear ofTariff() {
            return new Linear(new double[] {0, 0, 0, 0, 1});
        }

        @Override
        public double value(long[] sums) {
            double value = 0;
            for (int lane = 0; lane < Lanes.COUNT; lane++) {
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

    /** The fixed-scale score of the compromise ratio. */
    final class Compromise implements Objective {

        /** Small enough to matter only where the score has gone flat. */
        private static final double TIE_BREAK = 1e-9;
        private static final double LEAST_SLOPE = 0.005;

        private final CompromiseRatio ratio;
        private final double pointsPerScore;
        private final ThreadLocal<double[]> buffer = ThreadLocal.withInitial(() -> new double[Measures.COUNT]);

        public Compromise(CompromiseRatio ratio) {
            this.ratio = ratio;
            // At a third of each threshold, cutting every measure by a share s adds about s / 3 to the score.
            pointsPerScore = IntStream.range(0, Measures.COUNT)
                    .mapToDouble(measure -> plainWeights()[measure] * criterion(measure).threshold()).sum();
        }

        public CompromiseRatio ratio() {
            return ratio;
        }

        public double pointsPerScore() {
            return pointsPerScore;
        }

        @Override
        public double value(long[] sums) {
            double[] costs = buffer.get();
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                costs[measure] = sums[measure];
            }
            return pointsPerScore * (TIE_BREAK * ratio.tieBreak(costs) - ratio.score(costs));
        }

        @Override
        public void steer(double[] weights, long[] sums, double rate) {
            double[] slopes = new double[Lanes.COUNT];
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                double threshold = criterion(measure).threshold();
                double[] costs = Measures.of(sums).toDoubles();
                double here = ratio.score(costs);
                costs[measure] += threshold / 100;
                slopes[measure] = ((here - ratio.score(costs)) * 100 + LEAST_SLOPE * criterion(measure).importance())
                        / threshold * pointsPerScore;
            }
            normalise(slopes, sums);
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                weights[measure] *= StrictMath.pow(slopes[measure] / weights[measure], rate);
            }
            normalise(weights, sums);
        }

        private Criterion criterion(int measure) {
            return ratio.preferences().criteria().get(measure);
        }
    }

    /** The worst ratio of a measure to its goal. */
    final class Goal implements Objective {

        private static final double TIE_BREAK = 1e-4;
        private static final double GAIN = 2;

        private final double[] goals;
        private final double points;

        /** A goal of none counts as one half, so that a single case misses it. */
        public Goal(double[] counts) {
            goals = Arrays.stream(counts).map(count -> Math.max(0.5, count)).toArray();
            points = IntStream.range(0, Measures.COUNT).mapToDouble(measure -> plainWeights()[measure] * goals[measure])
                    .sum();
        }

        @Override
        public double value(long[] sums) {
            double worst = 0;
            double total = 0;
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                worst = Math.max(worst, sums[measure] / goals[measure]);
                total += sums[measure] / goals[measure];
            }
            return points * (worst + TIE_BREAK * total);
        }

        @Override
        public double[] initialWeights() {
            double[] weights = new double[Lanes.COUNT];
            Arrays.setAll(weights, lane -> lane < Measures.COUNT ? points / Measures.COUNT / goals[lane] : 0);
            return weights;
        }

        @Override
        public void steer(double[] weights, long[] sums, double rate) {
            double cost = 0;
            double costOfGoals = 0;
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                cost += weights[measure] * sums[measure];
                costOfGoals += weights[measure] * goals[measure];
            }
            for (int measure = 0; measure < Measures.COUNT && cost > 0; measure++) {
                double lag = sums[measure] / goals[measure] / (cost / costOfGoals) - 1;
                weights[measure] *= StrictMath.exp(rate * Math.max(-1, Math.min(1, GAIN * lag)));
            }
            normalise(weights, sums);
        }
    }

    /** Another objective, among timetables in which no measure is above its cap. */
    record Capped(Objective base, Measures caps) implements Objective {

        private static final double POINTS_PER_EXCESS = 1e8;
        private static final double LEAST_MULTIPLIER = 0.25;

        @Override
        public double value(long[] sums) {
            long excess = 0;
            for (int measure = 0; measure < Measures.COUNT; measure++) {
                excess += Math.max(0, sums[measure] - caps.get(measure));
            }
            return base.value(sums) + POINTS_PER_EXCESS * excess;
        }

        @Override
        public double[] initialWeights() {
            return base.initialWeights();
        }

        @Override
        public void steer(double[] weights, long[] sums, double rate) {
            if (base instanceof Linear) {
                for (int measure = 0; measure < Measures.COUNT; measure++) {
                    weights[measure] = sums[measure] > caps.get(measure)
                            ? Math.max(LEAST_MULTIPLIER, weights[measure]) * StrictMath.exp(Math.min(1, 2 * rate))
                            : weights[measure] * StrictMath.exp(-rate / 4);
                }
            } else if (Measures.of(sums).noWorseThan(caps)) {
                base.steer(weights, sums, rate / 4);
            } else {
                new Goal(caps.toDoubles()).steer(weights, sums, Math.min(1, 2 * rate));
            }
        }
    }
}
