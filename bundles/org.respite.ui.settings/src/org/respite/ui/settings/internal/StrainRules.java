package org.respite.ui.settings.internal;

import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Strain;

/** Where some settings get their strain rule base. */
enum StrainRules {
    NONE, DEFAULT, FILE;

    /** The name that the example's has. It stands until the user chooses a file. */
    private static final String USUAL_FILE = "Strain.rulebase";

    static StrainRules of(SolverConfiguration settings) {
        if (!SolverSettings.wantsStrain(settings)) {
            return NONE;
        }
        return settings.getStrain().isBlank() || settings.getStrain().equals(SolveRequest.DEFAULT_STRAIN) ? DEFAULT
                : FILE;
    }

    void applyTo(SolverConfiguration settings) {
        if (this == of(settings)) {
            return;
        }
        settings.setStrain(switch (this) {
            case NONE -> "";
            case DEFAULT -> SolveRequest.DEFAULT_STRAIN;
            case FILE -> USUAL_FILE;
        });
        if (this == NONE) {
            // Either of these would bring the default rules back.
            settings.getFurtherPreferences().removeIf(each -> each.getCriterion().equals(Strain.KEY));
            if (settings.getObjective() == Objective.STRAIN) {
                settings.setObjective(Objective.DEFAULT);
            }
        }
    }
}
