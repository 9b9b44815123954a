package org.respite.solver.internal.tabu;

import java.util.function.IntPredicate;

import org.respite.mcdm.Preferences;

/**
 * The candidates of one ranking that can matter, with their distances. The ratio needs only the range of each distance
 * and the best move that is allowed. A candidate that is worse on every count than an allowed one, and yet not the
 * worst on either distance, changes neither. Most are such, and for p = 2 their squares tell so without a root.
 */
final class Shortlist {

    /** Far more than rounding, so that a candidate which ties is never passed over. */
    private static final double MARGIN = 1e-9;

    private final Candidates candidates;
    private final IntPredicate allowed;
    private final double p;
    private final double theta;
    private final double pointsPerScore;
    private final double[] toIdeal;
    private final double[] toWorst;
    private double nearest = Double.POSITIVE_INFINITY;
    private double farthest;
    private double lowest = Double.POSITIVE_INFINITY;
    private double highest;
    // The best allowed candidate so far, by its score, since the ranges are not yet known.
    private int bar = -1;
    private double barScore = Double.NEGATIVE_INFINITY;
    private double barPoints;
    // The squared distances between which a candidate cannot matter.
    private double idealFrom = Double.POSITIVE_INFINITY;
    private double idealTo;
    private double worstFrom;
    private double worstTo;

    Shortlist(Candidates candidates, IntPredicate allowed, Preferences preferences, double pointsPerScore) {
        this.candidates = candidates;
        this.allowed = allowed;
        this.pointsPerScore = pointsPerScore;
        p = preferences.p();
        theta = preferences.theta();
        toIdeal = candidates.toIdeal;
        toWorst = candidates.toWorst;
    }

    /** Takes a candidate's total weight, and the sums of the terms of its two distances. */
    void offer(int candidate, double weight, double ideal, double worst) {
        if (middling(candidate, weight, ideal, worst) >= 0) {
            add(candidate, root(ideal) / weight, root(worst) / weight);
        }
    }

    /** Negative if a candidate cannot matter. It joins sign bits, where comparisons would branch. */
    long middling(int candidate, double weight, double ideal, double worst) {
        double square = weight * weight;
        return below(idealFrom * square, ideal) & below(ideal, idealTo * square) & below(worstFrom * square, worst)
                & below(worst, worstTo * square) & ~below(candidates.points(candidate), barPoints);
    }

    private static long below(double one, double other) {
        return Double.doubleToRawLongBits(one - other);
    }

    private double root(double terms) {
        return p == 2 ? Math.sqrt(terms) : Math.pow(terms, 1 / p);
    }

    private void add(int candidate, double ideal, double worst) {
        double points = candidates.points(candidate);
        boolean tied = bar >= 0 && ideal == toIdeal[bar] && worst == toWorst[bar] && points == barPoints;
        if (tied && !candidates.winsTie(candidate, bar)) {
            return;
        }
        widenRanges(ideal, worst);
        double score = (1 - theta) * worst - theta * ideal - points / pointsPerScore;
        if (p == 2 && (tied || score > barScore) && allowed.test(candidate)) {
            bar = candidate;
            barScore = score;
            barPoints = points;
            idealFrom = ideal * ideal * (1 + MARGIN);
            worstTo = worst * worst * (1 - MARGIN);
        }
        candidates.ranked.add(candidate);
        toIdeal[candidate] = ideal;
        toWorst[candidate] = worst;
    }

    private void widenRanges(double ideal, double worst) {
        if (ideal < nearest || ideal > farthest || worst < lowest || worst > highest) {
            nearest = Math.min(nearest, ideal);
            farthest = Math.max(farthest, ideal);
            lowest = Math.min(lowest, worst);
            highest = Math.max(highest, worst);
            idealTo = farthest * farthest * (1 - MARGIN);
            worstFrom = lowest * lowest * (1 + MARGIN);
        }
    }

    /** Gives each that was kept its compromise ratio, less its points. */
    void writeKeys() {
        double perIdeal = farthest > nearest ? theta / (farthest - nearest) : 0;
        double perWorst = highest > lowest ? (1 - theta) / (highest - lowest) : 0;
        double perPoint = Math.max(1, perIdeal + perWorst) / pointsPerScore;
        for (int index = 0; index < candidates.ranked.size(); index++) {
            int candidate = candidates.ranked.get(index);
            candidates.key[candidate] = perIdeal * (farthest - toIdeal[candidate])
                    + perWorst * (toWorst[candidate] - lowest) - perPoint * candidates.points(candidate);
        }
    }
}
