package org.respite.solver.internal.tabu;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.IntPredicate;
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
    /** Neither half of its bits is a count, since {@link #sift} compares some by one half alone. */
    private static final double EMPTY = Double.longBitsToDouble(0xBFF0_0000_FFFF_FFFFL);
    private static final int WEIGHT = 1;
    private static final int IDEAL = 2;
    private static final int WORST = 3;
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

    /**
     * Ranks the candidates of a kind up to the widest given; the rest play no part in the ranges. Some that rank below
     * an allowed one may be left out.
     */
    void rank(Candidates candidates, byte widest, long[] sums, IntPredicate allowed) {
        tighten(sums, candidates.tieBreak);
        if (!builtIn) {
            askService(candidates, widest, sums);
            return;
        }
        Shortlist shortlist = new Shortlist(candidates, allowed, ratio.preferences(), objective.pointsPerScore());
        if (packed) {
            sumPackedTerms(candidates, widest, sums, shortlist);
        } else {
            sumTerms(candidates, widest, sums, shortlist);
        }
        shortlist.writeKeys();
    }

    private void askService(Candidates candidates, byte widest, long[] sums) {
        int[] ranked = IntStream.range(0, candidates.count).filter(index -> candidates.kind[index] <= widest).toArray();
        double[][] costs = new double[ranked.length][lanes.length];
        for (int row = 0; row < ranked.length; row++) {
            candidates.sumsAfter(ranked[row], sums, after);
            layout.values(after, costs[row]);
        }
        Arrays.stream(ranked).forEach(candidates.ranked::add);
        DoubleSummaryStatistics scores = Arrays.stream(costs).mapToDouble(ratio::score).summaryStatistics();
        double range = scores.getMax() - scores.getMin();
        double perPoint = Math.max(1, range > 0 ? 1 / range : 0) / objective.pointsPerScore();
        for (Ranked line : ranked.length == 0 ? List.<Ranked>of() : ratio.rank(costs)) {
            candidates.key[ranked[line.index()]] = line.ratio() - perPoint * candidates.points(ranked[line.index()]);
        }
    }

    private void sumTerms(Candidates candidates, byte widest, long[] sums, Shortlist shortlist) {
        for (int index = 0; index < candidates.count; index++) {
            if (candidates.kind[index] > widest) {
                continue;
            }
            double weight = 0;
            double ideal = 0;
            double worst = 0;
            candidates.sumsAfter(index, sums, after);
            for (int criterion = 0; criterion < lanes.length; criterion++) {
                int at = entry(criterion, after[lanes[criterion]]);
                weight += cache[at + WEIGHT];
                ideal += cache[at + IDEAL];
                worst += cache[at + WORST];
            }
            shortlist.offer(index, weight, ideal, worst);
        }
    }

    /** The same for the paper's four, straight from the packed lanes. */
    private void sumPackedTerms(Candidates candidates, byte widest, long[] sums, Shortlist shortlist) {
        // No sum is ever negative, so once these are added the halves need no care for signs.
        long firstNow = sums[0] + (sums[1] << Integer.SIZE);
        long secondNow = sums[2] + (sums[3] << Integer.SIZE);
        for (int from = 0; from < candidates.count; from += Long.SIZE) {
            long left = sift(candidates, from, widest, firstNow, secondNow, shortlist);
            for (; left != 0; left &= left - 1) {
                int index = from + Long.numberOfTrailingZeros(left);
                long first = firstNow + candidates.first[index];
                long second = secondNow + candidates.second[index];
                int at0 = entry(0, (int) first);
                int at1 = entry(1, first >>> Integer.SIZE);
                int at2 = entry(2, (int) second);
                int at3 = entry(3, second >>> Integer.SIZE);
                shortlist.offer(index, sum(WEIGHT, at0, at1, at2, at3), sum(IDEAL, at0, at1, at2, at3),
                        sum(WORST, at0, at1, at2, at3));
            }
        }
    }

    /**
     * Of the next 64, a bit for each that may matter or whose terms are not yet known. It has no branch, call or store,
     * which is what lets the processor fetch many entries at once.
     */
    private long sift(Candidates candidates, int from, byte widest, long firstNow, long secondNow,
            Shortlist shortlist) {
        long kept = 0;
        for (int index = from, to = Math.min(candidates.count, from + Long.SIZE); index < to; index++) {
            long first = firstNow + candidates.first[index];
            long second = secondNow + candidates.second[index];
            int at0 = place(0, first);
            int at1 = place(1, first >>> Integer.SIZE);
            int at2 = place(2, second);
            int at3 = place(3, second >>> Integer.SIZE);
            long stale = first ^ tag(at0) + (tag(at1) << Integer.SIZE) | second ^ tag(at2) + (tag(at3) << Integer.SIZE);
            long middling = shortlist.middling(index, sum(WEIGHT, at0, at1, at2, at3), sum(IDEAL, at0, at1, at2, at3),
                    sum(WORST, at0, at1, at2, at3));
            long passedOver = middling & ~(stale | -stale) | widest - candidates.kind[index];
            kept |= ~passedOver >>> Long.SIZE - 1 << index - from;
        }
        return kept;
    }

    private double sum(int term, int at0, int at1, int at2, int at3) {
        return cache[at0 + term] + cache[at1 + term] + cache[at2 + term] + cache[at3 + term];
    }

    private int entry(int criterion, long value) {
        int at = place(criterion, value);
        if (tag(at) != value) {
            fill(at, criterion, value);
        }
        return at;
    }

    private int place(int criterion, long value) {
        return (criterion * cacheSize + ((int) value & cacheSize - 1)) * ENTRY;
    }

    private long tag(int at) {
        return Double.doubleToRawLongBits(cache[at]);
    }

    private void fill(int at, int criterion, long value) {
        double utility = ratio.utility(criterion, value * layout.criterion(lanes[criterion]).unit());
        double weighted = ratio.weight(criterion, utility);
        cache[at] = Double.longBitsToDouble(value);
        cache[at + WEIGHT] = weighted;
        cache[at + IDEAL] = Math.pow(Math.abs(ratio.idealWeight(criterion) - utility * weighted), p);
        cache[at + WORST] = Math.pow(utility * weighted, p);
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
            Arrays.fill(cache, EMPTY);
        }
    }
}
