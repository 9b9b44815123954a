package org.respite.mcdm;

import java.util.OptionalDouble;

/**
 * One cost to be kept low, and how much it matters.
 *
 * @param name what messages call it
 * @param importance in (0, 1]
 * @param threshold the cost at which the utility has fallen to 0.01
 * @param d the weight at utility 0; empty for the smallest allowed. {@link Preferences} checks it, since its range
 *        depends on {@code p}. The constant function ignores it.
 */
public record Criterion(String name, double importance, double threshold, WeightingFunction function,
        OptionalDouble d) {

    public Criterion {
        if (!(importance > 0 && importance <= 1)) {
            throw new PreferenceException("The weight of " + name + " is " + importance
                    + ", which is out of range. Use a number above 0 and at most 1.");
        }
        if (!(threshold > 0 && Double.isFinite(threshold))) {
            throw new PreferenceException("The threshold of " + name + " is " + threshold
                    + ", which is out of range. Use a number above 0.");
        }
    }

    /** A criterion with the smallest allowed {@code d}. */
    public Criterion(String name, double importance, double threshold, WeightingFunction function) {
        this(name, importance, threshold, function, OptionalDouble.empty());
    }

    /** A criterion with the power function and its smallest allowed {@code d}. */
    public Criterion(String name, double importance, double threshold) {
        this(name, importance, threshold, WeightingFunction.POWER);
    }
}
