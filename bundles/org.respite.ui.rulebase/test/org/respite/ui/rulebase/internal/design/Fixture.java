package org.respite.ui.rulebase.internal.design;

import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;

/** A sound two-by-two rule base, whose last rule leaves an input out. */
final class Fixture {
    static final InputTerms FREQUENCY = new InputTerms(0);
    static final String FLL = """
            Engine: small
            InputVariable: Frequency
              range: 0 1
              term: Low Triangle 0 0 1
              term: High Triangle 0 1 1
            InputVariable: Inactivity
              range: 0 1
              term: Low Triangle 0 0 1
              term: High Triangle 0 1 1
            OutputVariable: Tenure
              range: 0 40
              term: Short Constant 5
              term: Middle Constant 10
              term: Long Constant 35
            RuleBlock:
              conjunction: AlgebraicProduct
              rule: if Frequency is Low and Inactivity is Low then Tenure is Middle
              rule: if Frequency is Low and Inactivity is High then Tenure is Short
              rule: if Frequency is High then Tenure is Long
            """;

    private Fixture() {
    }

    static FuzzySystem system() {
        return read(FLL);
    }

    static FuzzySystem read(String fll) {
        try {
            return FuzzyService.standard().read(fll, FuzzyFormat.FLL);
        } catch (FuzzyFormatException e) {
            throw new AssertionError(e);
        }
    }

    static double tenure(FuzzySystem system, double... inputs) {
        return FuzzyService.standard().compile(system).evaluate(inputs);
    }
}
