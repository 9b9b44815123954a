package org.respite.fuzzy;

import java.util.List;

/**
 * The output variable.
 *
 * @param clamped whether a result outside the range is taken as the nearer end
 * @param defaultValue the result when no rule fires; NaN for none
 */
public record Output(String name, double min, double max, boolean clamped, double defaultValue, List<Constant> terms) {
    public Output {
        terms = List.copyOf(terms);
        Checks.range(name, min, max);
        Checks.names(terms.stream().map(Constant::name).toList(), "terms of " + name);
    }

    public Output(String name, double min, double max, double defaultValue, List<Constant> terms) {
        this(name, min, max, false, defaultValue, terms);
    }

    /** @throws FuzzyException if there is no such term */
    public int termIndex(String term) {
        return Checks.indexOf(term, terms.stream().map(Constant::name).toList(), "terms of " + name);
    }
}
