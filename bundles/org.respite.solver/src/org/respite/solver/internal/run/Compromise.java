package org.respite.solver.internal.run;

import java.util.stream.IntStream;

import org.respite.mcdm.CompromiseRatio;
import org.respite.solver.internal.state.Sums;

/** The fixed-scale score of the compromise ratio. */
public final class Compromise implements Objective {
    /** Small enough to matter only where the score has gone flat. */
    private static final double TIE_BREAK = 1e-9;
    private static final double LEAST_SLOPE = 0.005;

    private final Sums layout;
    private final int[] lanes;
    private final CompromiseRatio ratio;
    private final double pointsPerScore;
    private final ThreadLocal<double[]> buffer;

    public Compromise(Sums layout, CompromiseRatio ratio) {
        this.layout = layout;
        this.ratio = ratio;
        lanes = layout.aimed();
        buffer = ThreadLocal.withInitial(() -> new double[layout.aimed().length]);
        // At a third of each threshold, cutting every criterion by a share s adds about s / 3 to the score.
        pointsPerScore = IntStream.range(0, lanes.length)
                .mapToDouble(index -> layout.criterion(layout.aimed()[index]).points() * threshold(index)).sum();
    }

    public CompromiseRatio ratio() {
        return ratio;
    }

    public double pointsPerScore() {
        return pointsPerScore;
    }

    @Override
    public double value(long[] sums) {
        double[] costs = layout.values(sums, buffer.get());
        return pointsPerScore * (TIE_BREAK * ratio.tieBreak(costs) - ratio.score(costs));
    }

    @Override
    public double[] initialWeights() {
        return layout.plainWeights();
    }

    @Override
    public void steer(double[] weights, long[] sums, double rate) {
        double[] slopes = new double[weights.length];
        for (int index = 0; index < lanes.length; index++) {
            double[] costs = layout.values(sums, new double[lanes.length]);
            double here = ratio.score(costs);
            costs[index] += threshold(index) / 100;
            slopes[lanes[index]] = ((here - ratio.score(costs)) * 100 + LEAST_SLOPE * ratio.idealWeight(index))
                    / threshold(index) * pointsPerScore * layout.criterion(lanes[index]).unit();
        }
        Objective.normalise(layout, lanes, slopes, sums);
        for (int lane : lanes) {
            weights[lane] *= StrictMath.pow(slopes[lane] / weights[lane], rate);
        }
        Objective.normalise(layout, lanes, weights, sums);
    }

    private double threshold(int index) {
        return ratio.preferences().criteria().get(index).threshold();
    }
}
