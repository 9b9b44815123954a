package org.respite.solver.internal.tabu;

import java.util.Arrays;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.McdmService;
import org.respite.mcdm.Preferences;
import org.respite.solver.Aim;
import org.respite.solver.instance.Measures;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Lanes;

/**
 * Gives each candidate its compromise ratio. Measures are whole numbers that change little from one iteration to the
 * next, so each one's weight and distances are cached by value.
 */
final class RatioRanker {

    private static final int CACHE_SIZE = 1 << 14;
    /** An entry is the count that it is for, its weight, and its terms of the two distances. */
    private static final int ENTRY = 4;
    /** Orders candidates whose ratios are equal because the utilities have gone flat. */
    private static final double TIE_BREAK = 1e-12;
    /** While a measure is far out, its threshold is held at this many times its value. */
    private static final double SLACK = 2;

    private final McdmService mcdm;
    private final Objective.Compromise objective;
    private final boolean closeIn;
    private final double[] thresholds = new double[Measures.COUNT];
    private final double[] slopes = new double[Measures.COUNT];
    private final double[] cache = new double[Measures.COUNT * CACHE_SIZE * ENTRY];
    private final double p;
    private CompromiseRatio ratio;
    private double[] toIdeal = new double[0];
    private double[] toWorst = new double[0];
    private double[] weight = new double[0];

    /** With {@code closeIn}, thresholds start wide enough to take in the first timetable, and tighten as it betters. */
    RatioRanker(McdmService mcdm, Objective.Compromise objective, boolean closeIn) {
        this.mcdm = mcdm;
        this.objective = objective;
        this.closeIn = closeIn;
        ratio = objective.ratio();
        p = ratio.preferences().p();
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    }

    void rank(Candidates candidates, long[] sums) {
        tighten(sums);
        int count = candidates.count;
        if (weight.length < count) {
            toIdeal = new double[candidates.key.length];
            toWorst = new double[candidates.key.length];
            weight = new double[candidates.key.length];
        }
        sumTerms(candidates, sums);
        takeRoots(toIdeal, count);
        takeRoots(toWorst, count);
        double nearest = Double.POSITIVE_INFINITY;
        double farthest = 0;
        double lowest = Double.POSITIVE_INFINITY;
        double highest = 0;
        for (int index = 0; index < count; index++) {
            nearest = toIdeal[index] < nearest ? toIdeal[index] : nearest;
            farthest = toIdeal[index] > farthest ? toIdeal[index] : farthest;
            lowest = toWorst[index] < lowest ? toWorst[index] : lowest;
            highest = toWorst[index] > highest ? toWorst[index] : highest;
        }
        double theta = ratio.preferences().theta();
        double perIdeal = farthest > nearest ? theta / (farthest - nearest) : 0;
        double perWorst = highest > lowest ? (1 - theta) / (highest - lowest) : 0;
        double perPoint = Math.max(1, perIdeal + perWorst) / objective.pointsPerScore();
        double[] key = candidates.key;
        double[] unary = candidates.unary;
        for (int index = 0; index < count; index++) {
            key[index] += perIdeal * (farthest - toIdeal[index]) + perWorst * (toWorst[index] - lowest)
                    - perPoint * unary[index];
        }
    }

    private void sumTerms(Candidates candidates, long[] sums) {
        for (int index = 0; index < candidates.count; index++) {
            int change0 = Lanes.low(candidates.first[index]);
            int change1 = Lanes.high(candidates.first[index]);
            int change2 = Lanes.low(candidates.second[index]);
            int change3 = Lanes.high(candidates.second[index]);
            int at0 = entry(0, sums[0] + change0);
            int at1 = entry(1, sums[1] + change1);
            int at2 = entry(2, sums[2] + change2);
            int at3 = entry(3, sums[3] + change3);
            weight[index] = cache[at0 + 1] + cache[at1 + 1] + cache[at2 + 1] + cache[at3 + 1];
            toIdeal[index] = cache[at0 + 2] + cache[at1 + 2] + cache[at2 + 2] + cache[at3 + 2];
            toWorst[index] = cache[at0 + 3] + cache[at1 + 3] + cache[at2 + 3] + cache[at3 + 3];
            candidates.key[index] = slopes[0] * change0 + slopes[1] * change1 + slopes[2] * change2
                    + slopes[3] * change3;
        }
    }

    private void takeRoots(double[] terms, int count) {
        double[] total = weight;
        if (p == 2) {
            for (int index = 0; index < count; index++) {
                terms[index] = Math.sqrt(terms[index]) / total[index];
            }
        } else {
            for (int index = 0; index < count; index++) {
                terms[index] = Math.pow(terms[index], 1 / p) / total[index];
            }
        }
    }

    private int entry(int measure, long value) {
        int at = (measure * CACHE_SIZE + (int) (value & CACHE_SIZE - 1)) * ENTRY;
        if (Double.doubleToRawLongBits(cache[at]) != value) {
            fill(at, measure, value);
        }
        return at;
    }

    private void fill(int at, int measure, long value) {
        double utility = ratio.utility(measure, value);
        double weighted = ratio.weight(measure, utility);
        cache[at] = Double.longBitsToDouble(value);
        cache[at + 1] = weighted;
        cache[at + 2] = Math.pow(Math.abs(ratio.idealWeight(measure) - utility * weighted), p);
        cache[at + 3] = Math.pow(utility * weighted, p);
    }

    private void tighten(long[] sums) {
        Preferences target = objective.ratio().preferences();
        boolean changed = false;
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            double own = target.criteria().get(measure).threshold();
            double wanted = closeIn ? Math.max(own, SLACK * sums[measure]) : own;
            if (wanted < 0.95 * thresholds[measure] || wanted == own && thresholds[measure] != own) {
                thresholds[measure] = wanted;
                slopes[measure] = -TIE_BREAK * target.criteria().get(measure).importance() / wanted;
                changed = true;
            }
        }
        if (changed) {
            ratio = mcdm.compromiseRatio(Aim.withThresholds(target, thresholds));
            Arrays.fill(cache, -1);
        }
    }
}
