package org.respite.solver;

import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;

/** How long a new entry stays in the tabu list. */
public sealed interface Tenure {

    String FREQUENCY = "Frequency";
    String INACTIVITY = "Inactivity";

    /** From a rule base whose inputs are {@link #FREQUENCY} and {@link #INACTIVITY}, or one of them. */
    record Fuzzy(FuzzySystem ruleBase) implements Tenure {

        public Fuzzy {
            for (Input input : ruleBase.inputs()) {
                if (!input.name().equalsIgnoreCase(FREQUENCY) && !input.name().equalsIgnoreCase(INACTIVITY)) {
                    throw new IllegalArgumentException("The rule base has an input called " + input.name()
                            + ", for which the search has no value.");
                }
            }
        }
    }

    /** Always the same. */
    record Fixed(int iterations) implements Tenure {
    }

    /** Uniform from half of the mean to one and a half times it. */
    record Uniform(int mean) implements Tenure {
    }
}
