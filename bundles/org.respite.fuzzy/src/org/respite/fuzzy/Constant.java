package org.respite.fuzzy;

import java.util.Collections;
import java.util.Map;
import java.util.TreeMap;

/**
 * A named value that a rule can give to the output. With slopes it is first-order: each input, times its slope, is
 * added to the value.
 *
 * @param slopes by the name of the input; those of 0 are left out
 */
public record Constant(String name, double value, Map<String, Double> slopes) {
    public Constant {
        if (!Double.isFinite(value)) {
            throw new FuzzyException("The output term " + name + " is " + value + ". Give it a finite number.");
        }
        if (!slopes.values().stream().allMatch(Double::isFinite)) {
            throw new FuzzyException("A slope of the output term " + name + " is not finite. Give finite numbers.");
        }
        Map<String, Double> kept = new TreeMap<>(slopes);
        kept.values().removeIf(slope -> slope == 0);
        slopes = Collections.unmodifiableMap(kept);
    }

    public Constant(String name, double value) {
        this(name, value, Map.of());
    }

    public double slope(String input) {
        return slopes.getOrDefault(input, 0.0);
    }
}
