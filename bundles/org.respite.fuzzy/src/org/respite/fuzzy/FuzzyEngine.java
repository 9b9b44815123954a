package org.respite.fuzzy;

/** A system made ready to evaluate. Immutable, and safe to share between threads. */
public interface FuzzyEngine {
    FuzzySystem system();

    /**
     * Where an input's value goes in the array given to {@link #evaluate}.
     *
     * @throws FuzzyException if there is no such input; the message lists those there are
     */
    default int inputIndex(String name) {
        return system().inputIndex(name);
    }

    /**
     * The output for one value of each input. Allocates nothing. When no rule fires it is the output's default, which
     * may be NaN. A NaN input fits no term.
     */
    double evaluate(double[] inputs);

    /** How strongly each rule fires, its weight included, in the order of the rules. */
    double[] firingStrengths(double[] inputs);
}
