package org.respite.ui.run.internal.tabs;

import java.util.Optional;

import org.eclipse.swt.SWT;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.RunInputs;
import org.respite.solver.Tenure;

/** The fuzzy rules that set the tabu search's tenures. */
final class RuleBaseTab extends RunTab {
    RuleBaseTab() {
        super("Rule Base");
    }

    @Override
    void createFields() {
        file("Rule &base:", Attribute.RULE_BASE, SWT.OPEN, "rulebase", "fll", "fis");
        note("The rule base decides for how long the tabu search may not undo a move. Leave this empty for the one "
                + "that the settings name, or else the default, which suits most sessions.");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        Optional<FuzzySystem> system = inputs.ruleBase();
        try {
            system.ifPresent(Tenure.Fuzzy::new);
        } catch (IllegalArgumentException unsuitable) {
            throw new InputException(null, 0, unsuitable.getMessage(), "");
        }
    }
}
