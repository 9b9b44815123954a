package org.respite.mcdm;

import java.util.List;
import java.util.Locale;

/**
 * Everything that a ranking depends on. An instance always meets the conditions of Theorem 1.
 *
 * @param p the order of the distances, at least 1
 * @param theta in [0, 1]: 1 counts only nearness to the ideal, 0 only distance from the worst
 */
public record Preferences(List<Criterion> criteria, double p, double theta) {
    public static final double DEFAULT_P = 2;
    public static final double DEFAULT_THETA = 0.5;

    /** Messages give the smallest d to six places; that number, typed back in, must be accepted. */
    private static final double ROUNDING = 1e-6;

    public Preferences {
        criteria = List.copyOf(criteria);
        if (criteria.isEmpty()) {
            throw new PreferenceException("There are no criteria to rank by. Give at least one.");
        }
        if (!(p >= 1 && Double.isFinite(p))) {
            throw new PreferenceException("p is " + p + ", which is out of range. Use 1 or more; 2 is usual.");
        }
        if (!(theta >= 0 && theta <= 1)) {
            throw new PreferenceException("Theta is " + theta + ", which is out of range. Use a number from 0 to 1.");
        }
        for (Criterion criterion : criteria) {
            resolveD(criterion, p);
        }
    }

    public Preferences(List<Criterion> criteria) {
        this(criteria, DEFAULT_P, DEFAULT_THETA);
    }

    /** The {@code d} in force for a criterion: its own, or else the smallest allowed. */
    public double d(int criterion) {
        return resolveD(criteria.get(criterion), p);
    }

    private static double resolveD(Criterion criterion, double p) {
        double smallest = criterion.function().smallestD(criterion.importance(), p);
        if (criterion.d().isEmpty() || criterion.function() == WeightingFunction.CONSTANT) {
            return smallest;
        }
        double d = criterion.d().getAsDouble();
        if (!(d >= smallest - ROUNDING && d <= criterion.importance())) {
            throw new PreferenceException(String.format(Locale.ROOT,
                    "d of %s is %s, which is out of range for the %s function. Use a number from %.6f to %s.",
                    criterion.name(), d, criterion.function().name().toLowerCase(Locale.ROOT), smallest,
                    criterion.importance()));
        }
        return Math.max(d, smallest);
    }
}
