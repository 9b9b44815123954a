package org.respite.solver.internal;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.Aim;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/** Automatic thresholds, set from what a short trial run reaches. */
public final class Thresholds {
    /** The utility is steepest at a third of its threshold, so that is where the trial's values are put. */
    private static final double TIMES_TRIAL = 3;
    /** Keeps a criterion that the trial wiped out from becoming all that matters. */
    private static final double SHARE_OF_CHANCE = 0.15;

    private Thresholds() {
    }

    /** @param careless the scores of a timetable made with no regard for them, for what chance cannot be worked out */
    public static Aim settle(Aim aim, Instance instance, Scores trial, Scores careless) {
        double[] thresholds = new double[aim.criteria().size()];
        for (int index = 0; index < thresholds.length; index++) {
            Criterion criterion = aim.criteria().get(index);
            if (aim.calibrates(criterion)) {
                double byChance = criterion.cost(instance) instanceof PairCost cost
                        ? criterion.unit() * byChance(cost, instance) : careless.get(criterion);
                thresholds[index] = Math.ceil(TIMES_TRIAL / criterion.strictness() * (trial.get(criterion) + 1)
                        + SHARE_OF_CHANCE * byChance);
            } else {
                thresholds[index] = aim.threshold(index);
            }
        }
        return aim.settled(thresholds);
    }

    /** The mean over timetables drawn at random, with the first exam standing for all. */
    private static double byChance(PairCost cost, Instance instance) {
        SlotGrid grid = instance.grid();
        long pairs = IntStream.range(0, instance.examCount())
                .mapToLong(exam -> Arrays.stream(instance.conflicts().shared(exam)).asLongStream().sum()).sum() / 2;
        long counted = 0;
        for (int a = 0; a < grid.size() && pairs > 0; a++) {
            for (int b = a + 1; b < grid.size(); b++) {
                counted += grid.collide(a, b) ? 0 : 2L * cost.of(0, a, b);
            }
        }
        return pairs * (double) counted / Math.max(1, grid.size() * (grid.size() - 1));
    }
}
