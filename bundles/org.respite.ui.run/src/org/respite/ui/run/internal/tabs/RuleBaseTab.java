package org.respite.ui.run.internal.tabs;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.RunInputs;
import org.respite.solver.Tenure;

/** The fuzzy rules that say what strain is, and those that set the tabu search's tenures. */
final class RuleBaseTab extends RunTab {
    RuleBaseTab() {
        super("Rule Bases");
    }

    @Override
    void createFields() {
        file("S&train:", Attribute.STRAIN, SWT.OPEN, "rulebase", "fll", "fis");
        note("These rules say how hard any two of a student's exams are, and the search keeps the total low. Type "
                + "\"default\" for Respite's own. Leave this empty for those that the settings name, if any.");
        file("Te&nure:", Attribute.RULE_BASE, SWT.OPEN, "rulebase", "fll", "fis");
        note("These rules decide for how long the tabu search may not undo a move. They rarely matter under the "
                + "default method. Leave this empty for those that the settings name, or else the default.");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        inputs.strain();
        Optional<FuzzySystem> system = inputs.ruleBase();
        try {
            system.ifPresent(Tenure.Fuzzy::new);
        } catch (IllegalArgumentException unsuitable) {
            throw new InputException(null, 0, unsuitable.getMessage(), "");
        }
    }
}
