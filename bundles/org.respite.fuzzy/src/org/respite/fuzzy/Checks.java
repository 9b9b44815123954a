package org.respite.fuzzy;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** The checks that the records share. */
final class Checks {
    private Checks() {
    }

    static void range(String variable, double min, double max) {
        if (!(min < max)) {
            throw new FuzzyException("The range of " + variable + " runs from " + min + " to " + max
                    + ". Give the lower end first, and make the ends differ.");
        }
    }

    static void gaussian(double mean, double deviation) {
        if (!(Double.isFinite(mean) && Double.isFinite(deviation) && deviation > 0)) {
            throw new FuzzyException("A Gaussian has the mean " + mean + " and the deviation " + deviation
                    + ". Give finite numbers, with a deviation above 0.");
        }
    }

    static void slope(String what, double left, double right) {
        if (!(left < right && Double.isFinite(right - left))) {
            throw new FuzzyException(what + " runs from " + left + " to " + right
                    + ". Give finite numbers, the lower first, and make them differ.");
        }
    }

    /** @param kind what the names belong to, in the plural */
    static void names(List<String> names, String kind) {
        Set<String> seen = new HashSet<>();
        for (String name : names) {
            if (name.isBlank()) {
                throw new FuzzyException("One of the " + kind + " has no name. Give it one.");
            }
            if (!seen.add(name)) {
                throw new FuzzyException("Two " + kind + " are called " + name + ". Rename one.");
            }
        }
    }

    static int indexOf(String name, List<String> names, String kind) {
        int index = names.indexOf(name);
        if (index < 0) {
            throw new FuzzyException("'" + name + "' is not one of the " + kind + ". "
                    + (names.isEmpty() ? "Define it first." : "Use one of: " + String.join(", ", names) + "."));
        }
        return index;
    }
}
