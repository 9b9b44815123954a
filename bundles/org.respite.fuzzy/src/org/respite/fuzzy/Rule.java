package org.respite.fuzzy;

import java.util.List;

/**
 * "If the premise holds, the output is {@code conclusion}". An input with no condition does not matter to it.
 *
 * @param conditions those that the premise names, without its "or" and "not"
 * @param conclusion the name of one of the output's terms
 * @param weight in [0, 1]; scales the firing strength
 */
public record Rule(List<Condition> conditions, String conclusion, double weight, Premise premise) {
    public Rule {
        conditions = List.copyOf(conditions);
        if (!conditions.equals(premise.conditions())) {
            throw new FuzzyException("A rule lists other conditions than its premise has. Give it the premise alone.");
        }
        if (!(weight >= 0 && weight <= 1)) {
            throw new FuzzyException("A rule has the weight " + weight + ". Use a number from 0 to 1.");
        }
    }

    public Rule(Premise premise, String conclusion, double weight) {
        this(premise.conditions(), conclusion, weight, premise);
    }

    /** A rule whose conditions must all hold, with at most one for each input. */
    public Rule(List<Condition> conditions, String conclusion, double weight) {
        this(Premise.all(conditions), conclusion, weight);
        if (!premise.isFlat()) {
            throw new FuzzyException("A rule tests the same input twice. Keep one condition for each input.");
        }
    }

    public Rule(List<Condition> conditions, String conclusion) {
        this(conditions, conclusion, 1);
    }

    public Rule withPremise(Premise other) {
        return new Rule(other, conclusion, weight);
    }

    public Rule withConclusion(String other) {
        return new Rule(premise, other, weight);
    }
}
