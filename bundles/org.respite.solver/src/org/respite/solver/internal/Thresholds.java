package org.respite.solver.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.SlotGrid;

/** Automatic thresholds, set from what a short trial run reaches. */
final class Thresholds {

    /** The utility is steepest at a third of its threshold, so that is where the trial's measures are put. */
    private static final double TIMES_TRIAL = 3;
    /** Keeps a measure that the trial wiped out from becoming all that matters. */
    private static final double SHARE_OF_CHANCE = 0.15;

    private Thresholds() {
    }

    static double[] from(Measures trial, Instance instance) {
        SlotGrid grid = instance.grid();
        long pairs = IntStream.range(0, instance.examCount())
                .mapToLong(exam -> Arrays.stream(instance.conflicts().shared(exam)).asLongStream().sum()).sum() / 2;
        double[] thresholds = new double[Measures.COUNT];
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            long counted = 0;
            for (int a = 0; a < grid.size(); a++) {
                for (int b = 0; b < grid.size(); b++) {
                    counted += grid.counts(measure, a, b) ? 1 : 0;
                }
            }
            double byChance = pairs * (double) counted / Math.max(1, grid.size() * (grid.size() - 1));
            thresholds[measure] = Math.ceil(TIMES_TRIAL * (trial.get(measure) + 1) + SHARE_OF_CHANCE * byChance);
        }
        return thresholds;
    }
}
