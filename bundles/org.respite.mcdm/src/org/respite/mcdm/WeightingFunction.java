package org.respite.mcdm;

/**
 * How a criterion's weight depends on its utility {@code x}: it rises from {@code d} at utility 0 to the importance
 * {@code a} at utility 1. If it rises too steeply, a worse alternative can outrank a better one, so each function has a
 * smallest {@code d} (Theorem 1 of Pais and Amaral).
 */
public enum WeightingFunction {
    /** {@code a}: the classic compromise ratio. */
    CONSTANT,
    /** {@code (a - d) x^p + d}. */
    POWER,
    /** {@code d (a / d)^(x^p)}. */
    EXPONENTIAL,
    /** {@code ln(1 + (e^(a - d) - 1) x^p) + d}. */
    LOGARITHMIC;

    /** The weight at a utility in [0, 1]. This is the bare formula: it does not check {@code d}. */
    public double weight(double utility, double importance, double d, double p) {
        double rise = Math.pow(utility, p);
        return switch (this) {
            case CONSTANT -> importance;
            case POWER -> (importance - d) * rise + d;
            case EXPONENTIAL -> d * Math.pow(importance / d, rise);
            case LOGARITHMIC -> Math.log1p(Math.expm1(importance - d) * rise) + d;
        };
    }

    /** The smallest {@code d} for which improving a cost can never make an alternative look worse. */
    public double smallestD(double importance, double p) {
        double unsafe = 0;
        double safe = importance;
        for (double d = safe / 2; d > unsafe && d < safe; d = (unsafe + safe) / 2) {
            if (isSafe(d, importance, p)) {
                safe = d;
            } else {
                unsafe = d;
            }
        }
        return safe;
    }

    /** Each test is monotone in {@code d}, and passes at {@code d = importance}. */
    private boolean isSafe(double d, double importance, double p) {
        return switch (this) {
            case CONSTANT -> d >= importance;
            case POWER -> Math.pow(d, p) >= p * (importance - d);
            case EXPONENTIAL -> Math.pow(d, p - 1) >= p * Math.log(importance / d);
            case LOGARITHMIC -> Math.pow(d, p) >= p * Math.expm1(importance - d);
        };
    }
}
