package org.respite.mcdm;

import java.util.List;

/**
 * The modified compromise ratio under one set of preferences. Immutable, and safe to share between threads. Costs come
 * in the order of the criteria, and are finite and not negative; others raise a {@link PreferenceException}.
 */
public interface CompromiseRatio {
    Preferences preferences();

    /**
     * Ranks a table with a row of costs for each alternative, best first. An alternative always comes before any that
     * it dominates, even where both are so far past a threshold that their ratios are equal. Equal rows keep their
     * order. A distance that is the same for all gives each its full share of the ratio.
     */
    List<Ranked> rank(double[][] costs);

    Distances distances(double[] costs);

    /** {@code (1 - theta) dMinus - theta dPlus}: higher is better, and unlike the ratio it compares across tables. */
    double score(double[] costs);

    /**
     * Breaks ties in the ratio or the score, which go flat far past the thresholds: the sum of
     * {@code importance * cost / threshold}. Lower is better.
     */
    double tieBreak(double[] costs);

    /** The utility {@code x} of a cost. */
    double utility(int criterion, double cost);

    /** The weight {@code g(x)} at a utility. */
    double weight(int criterion, double utility);

    /** The weight {@code g(1)} of the ideal alternative, which is the importance. */
    double idealWeight(int criterion);
}
