package org.respite.solver.internal.tabu;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.McdmService;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.Ranked;
import org.respite.solver.Aim;
import org.respite.solver.internal.run.Compromise;
import org.respite.solver.internal.state.Sums;

/**
 * Gives each candidate its compromise ratio. Sums change little from one iteration to the next, so with the built-in
 * service each one's weight and terms of the distances are cached by value. Any other service is asked to rank.
 */
final class RatioRanker {

    private static final int LARGEST_CACHE = 1 << 16;
    /** An entry is the count that it is for, its weight, and its terms of the two distances. */
    private static final int ENTRY = 4;
    /** While a criterion is far out, its threshold is held at this many times its value. */
    private static final double SLACK = 2;

    private final McdmService mcdm;
    private final Compromise objective;
    private final Sums layout;
    private final int[] lanes;
    private final boolean builtIn;
    private final boolean packed;
    private final long[] after;
    private final boolean closeIn;
    private final double[] thresholds;
    private final int cacheSize;
    private final double[] cache;
    private final double p;
    private CompromiseRatio ratio;
    private double[] toIdeal = new double[0];
    private double[] toWorst = new double[0];
    private double[] weight = new double[0];

    /** With {@code closeIn}, thresholds start wide enough to take in the first timetable, and tighten as it betters. */
    RatioRanker(McdmService mcdm, Compromise objective, Sums layout, boolean closeIn) {
        this.mcdm = mcdm;
        this.layout = layout;
        lanes = layout.aimed();
        packed = Arrays.equals(lanes, new int[] {0, 1, 2, 3});
        builtIn = mcdm.getClass() == McdmService.standard().getClass();
        after = new long[layout.count()];
        thresholds = new double[lanes.length];
        this.objective = objective;
        this.closeIn = closeIn;
        ratio = objective.ratio();
        p = ratio.preferences().p();
        double widest = ratio.preferences().criteria().stream().mapToDouble(Criterion::threshold).max().orElse(0);
        cacheSize = Integer.highestOneBit((int) Math.min(LARGEST_CACHE, 256 + 8 * widest));
        cache = new double[lanes.length * cacheSize * ENTRY];
        Arrays.fill(thresholds, Double.POSITIVE_INFINITY);
    }

    /** Ranks the candidates of a kind up to the widest given. The rest get NaN, and play no part in the ranges. */
    void rank(Candidates candidates, byte widest, long[] sums) {
        tighten(sums, candidates.tieBreak);
        int count = candidates.count;
        if (!builtIn) {
            askService(candidates, widest, sums);
            return;
        }
        if (weight.length < count) {
            toIdeal = new double[candidates.key.length];
            toWorst = new double[candidates.key.length];
            weight = new double[candidates.key.length];
        }
        if (packed) {
            sumPackedTerms(candidates, widest, sums);
        } else {
            sumTerms(candidates, widest, sums);
        }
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
        for (int index = 0; index < count; index++) {
            key[index] = perIdeal * (farthest - toIdeal[index]) + perWorst * (toWorst[index] - lowest)
                    - perPoint * candidates.points(index);
        }
    }

    private void askService(Candidates candidates, byte widest, long[] sums) {
        int[] ranked = IntStream.range(0, candidates.count).filter(index -> candidates.kind[index] <= widest).toArray();
        double[][] costs = new double[ranked.length][lanes.length];
        for (int row = 0; row < ranked.length; row++) {
            candidates.sumsAfter(ranked[row], sums, after);
            layout.values(after, costs[row]);
        }
        Arrays.fill(candidates.key, Double.NaN);
        DoubleSummaryStatistics scores = Arrays.stream(costs).mapToDouble(ratio::score).summaryStatistics();
        double range = scores.getMax() - scores.getMin();
        double perPoint = Math.max(1, range > 0 ? 1 / range : 0) / objective.pointsPerScore();
        for (Ranked line : ranked.length == 0 ? List.<Ranked>of() : ratio.rank(costs)) {
            candidates.key[ranked[line.index()]] = line.ratio() - perPoint * candidates.points(ranked[line.index()]);
        }
    }

    private void sumTerms(Candidates candidates, byte widest, long[] sums) {
        for (int index = 0; index < candidates.count; index++) {
            weight[index] = candidates.kind[index] > widest ? Double.NaN : 0;
            toIdeal[index] = 0;
            toWorst[index] = 0;
            candidates.sumsAfter(index, sums, after);
            for (int criterion = 0; criterion < lanes.length && candidates.kind[index] <= widest; criterion++) {
                int at = entry(criterion, after[lanes[criterion]]);
                weight[index] += cache[at + 1];
                toIdeal[index] += cache[at + 2];
                toWorst[index] += cache[at + 3];
            }
        }
    }

    /** The same for the paper's four, straight from the packed lanes. */
    private void sumPackedTerms(Candidates candidates, byte widest, long[] sums) {
        double[] terms = cache;
        byte[] kind = candidates.kind;
        long[] first = candidates.first;
        long[] second = candidates.second;
        // No sum is ever negative, so once these are added the halves need no care for signs.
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

    private int entry(int criterion, long value) {
        int at = (criterion * cacheSize + ((int) value & cacheSize - 1)) * ENTRY;
        if (Double.doubleToRawLongBits(cache[at]) != value) {
            fill(at, criterion, value);
        }
        return at;
    }

    private void fill(int at, int criterion, long value) {
        double utility = ratio.utility(criterion, value * layout.criterion(lanes[criterion]).unit());
        double weighted = ratio.weight(criterion, utility);
        cache[at] = Double.longBitsToDouble(value);
        cache[at + 1] = weighted;
        cache[at + 2] = Math.pow(Math.abs(ratio.idealWeight(criterion) - utility * weighted), p);
        cache[at + 3] = Math.pow(utility * weighted, p);
    }

    private void tighten(long[] sums, double[] tieBreak) {
        Preferences target = objective.ratio().preferences();
        boolean changed = false;
        double[] values = layout.values(sums, new double[lanes.length]);
        for (int criterion = 0; criterion < lanes.length; criterion++) {
            double own = target.criteria().get(criterion).threshold();
            double wanted = closeIn ? Math.max(own, SLACK * values[criterion]) : own;
            if (wanted < 0.95 * thresholds[criterion] || wanted == own && thresholds[criterion] != own) {
                thresholds[criterion] = wanted;
                if (lanes[criterion] < tieBreak.length) {
                    tieBreak[lanes[criterion]] = target.criteria().get(criterion).importance() / wanted;
                }
                changed = true;
            }
        }
        if (changed) {
            ratio = mcdm.compromiseRatio(Aim.withThresholds(target, thresholds));
            Arrays.fill(cache, -1);
        }
    }
}
