package org.respite.fuzzy;

import java.util.List;

/**
 * "If all the conditions hold, the output is {@code conclusion}". An input with no condition does not matter to it.
 *
 * @param conclusion the name of one of the output's constants
 * @param weight in [0, 1]; scales the firing strength
 */
public record Rule(List<Condition> conditions, String conclusion, double weight) {
    public Rule {
        conditions = List.copyOf(conditions);
        if (conditions.stream().map(Condition::input).distinct().count() < conditions.size()) {
            throw new FuzzyException("A rule tests the same input twice. Keep one condition for each input.");
        }
        if (!(weight >= 0 && weight <= 1)) {
            throw new FuzzyException("A rule has the weight " + weight + ". Use a number from 0 to 1.");
        }
    }

    public Rule(List<Condition> conditions, String conclusion) {
        this(conditions, conclusion, 1);
    }
}
