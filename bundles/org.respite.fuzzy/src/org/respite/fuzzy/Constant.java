package org.respite.fuzzy;

/** A named value that a rule can give to the output. */
public record Constant(String name, double value) {
    public Constant {
        if (!Double.isFinite(value)) {
            throw new FuzzyException("The output term " + name + " is " + value + ". Give it a finite number.");
        }
    }
}
