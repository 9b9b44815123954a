package org.respite.fuzzy;

import java.util.List;

/**
 * An input variable.
 *
 * @param clamped whether a value outside the range is taken as the nearer end
 */
public record Input(String name, double min, double max, boolean clamped, List<Term> terms) {
    public Input {
        terms = List.copyOf(terms);
        Checks.range(name, min, max);
        Checks.names(terms.stream().map(Term::name).toList(), "terms of " + name);
    }

    public Input(String name, double min, double max, List<Term> terms) {
        this(name, min, max, false, terms);
    }

    /** @throws FuzzyException if there is no such term */
    public int termIndex(String term) {
        return Checks.indexOf(term, terms.stream().map(Term::name).toList(), "terms of " + name);
    }
}
