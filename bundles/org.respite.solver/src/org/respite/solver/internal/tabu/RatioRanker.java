package org.respite.solver.internal.tabu;

import java.util.Arrays;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.McdmService;
import org.respite.mcdm.Preferences;
import org.respite.solver.Aim;
import org.respite.solver.instance.Measures;
import org.respite.solver.internal.run.Objective;

/**
 * Gives each candidate its compromise ratio. Measures are whole numbers that change little from one iteration to the
 * next, so each one's weight and distances are cached by value.
 */
final class RatioRanker {

    private static final int LARGEST_CACHE = 1 << 16;
    /** An entry is the count that it is for, its weight, and its terms of the two distances. */
    private static final int ENTRY = 4;
    /** While a measure is far out, its threshold is held at this many times its value. */
    private static final double SLACK = 2;

    private final McdmService mcdm;
    private final Objective.Compromise objective;
    private final boolean closeIn;
    private final double[] thresholds = new double[Measures.COUNT];
    private final int cacheSize;
    private final double[] cache;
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
        double widest = ratio.preferences().criteria().stream().mapToDouble(Criterion::threshold).max().orElse(0);
        cacheSize = Integer.highestOneBit((int) Math.min(LARGEST_CACHE, 256 + 8 * widest));
        cache = new double[Measures.COUNT * cacheSize * ENTRY];
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    }

    /** Ranks the candidates of a kind up to the widest given. The rest get NaN, and play no part in the ranges. */
    void rank(Candidates candidates, byte widest, long[] sums) {
        tighten(sums, candidates.tieBreak);
        int count = candidates.count;
        if (weight.length < count) {
            toIdeal = new double[candidates.key.length];
            toWorst = new double[candidates.key.length];
            weight = new double[candidates.key.length];
        }
        sumTerms(candidates, widest, sums);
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
            key[index] = perIdeal * (farthest - toIdeal[index]) + perWorst * (toWorst[index] - lowest)
                    - perPoint * unary[index];
        }
    }

    private void sumTerms(Candidates candidates, byte widest, long[] sums) {
        double[] terms = cache;
        byte[] kind = candidates.kind;
        long[] first = candidates.first;
        long[] second = candidates.second;
        // No measure is ever negative, so once these are added the halves need no care for signs.
        long firstNow = sums[0] + (sums[1] << Integer.SIZE);
        long secondNow = sums[2] + (sums[3] << Integer.SIZE);
        for (int index = 0; index < candidates.count; index++) {
            if (kind[index] > widest) {
                weight[index] = Double.NaN;
                continue;
            }
            long firstAfter = firstNow + first[index];
            long secondAfter = secondNow + second[index];
            int at0 = entry(0, (int) firstAfter);
            int at1 = entry(1, (int) (firstAfter >>> Integer.SIZE));
            int at2 = entry(2, (int) secondAfter);
            int at3 = entry(3, (int) (secondAfter >>> Integer.SIZE));
            double total = terms[at0 + 1] + terms[at1 + 1] + terms[at2 + 1] + terms[at3 + 1];
            double ideal = terms[at0 + 2] + terms[at1 + 2] + terms[at2 + 2] + terms[at3 + 2];
            double worst = terms[at0 + 3] + terms[at1 + 3] + terms[at2 + 3] + terms[at3 + 3];
            weight[index] = total;
            toIdeal[index] = ideal;
            toWorst[index] = worst;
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

    private int entry(int measure, int value) {
        int at = (measure * cacheSize + (value & cacheSize - 1)) * ENTRY;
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

    private void tighten(long[] sums, double[] tieBreak) {
        Preferences target = objective.ratio().preferences();
        boolean changed = false;
        for (int measure = 0; measure < Measures.COUNT; measure++) {
            double own = target.criteria().get(measure).threshold();
            double wanted = closeIn ? Math.max(own, SLACK * sums[measure]) : own;
            if (wanted < 0.95 * thresholds[measure] || wanted == own && thresholds[measure] != own) {
                thresholds[measure] = wanted;
                tieBreak[measure] = target.criteria().get(measure).importance() / wanted;
                changed = true;
            }
        }
        if (changed) {
            ratio = mcdm.compromiseRatio(Aim.withThresholds(target, thresholds));
            Arrays.fill(cache, -1);
        }
    }
}
