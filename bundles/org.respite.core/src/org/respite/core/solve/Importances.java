package org.respite.core.solve;

import java.util.Optional;

import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Method;
import org.respite.model.settings.SettingsFactory;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;

/** What a solver configuration says of each criterion. */
public final class Importances {
    private Importances() {
    }

    /** From 0 to 1. Until the user sets it, the published method heeds the paper's four criteria and no other. */
    public static double of(SolverConfiguration configuration, Criterion criterion) {
        return find(configuration, criterion).map(MeasurePreference::getImportance)
                .orElse(configuration.getMethod() == Method.TABU && !Criteria.PAPER.contains(criterion) ? 0
                        : criterion.defaultImportance());
    }

    /** A {@code d} whose importance changes goes back to its default, as its range has moved. */
    public static void set(SolverConfiguration configuration, Criterion criterion, double importance) {
        MeasurePreference preference = preference(configuration, criterion);
        if (preference.getImportance() != importance) {
            preference.setImportance(importance);
            preference.setD(0);
        }
    }

    /** The preference for a criterion, if the configuration has one. */
    public static Optional<MeasurePreference> find(SolverConfiguration configuration, Criterion criterion) {
        int measure = Criteria.PAPER.indexOf(criterion);
        return measure >= 0
                ? configuration.getPreferences().stream().filter(one -> one.getMeasure().getValue() == measure)
                        .findFirst()
                : configuration.getFurtherPreferences().stream()
                        .filter(one -> one.getCriterion().equals(criterion.key())).findFirst();
    }

    /** The preference for a criterion. One with its defaults is added to a configuration that lacks it. */
    public static MeasurePreference preference(SolverConfiguration configuration, Criterion criterion) {
        MeasurePreference preference = inForce(configuration, criterion);
        if (preference.eContainer() == null) {
            (Criteria.PAPER.contains(criterion) ? configuration.getPreferences()
                    : configuration.getFurtherPreferences()).add(preference);
        }
        return preference;
    }

    /** The preference for a criterion, or else one with its defaults that belongs to no configuration. */
    public static MeasurePreference inForce(SolverConfiguration configuration, Criterion criterion) {
        return find(configuration, criterion).orElseGet(() -> {
            MeasurePreference preference = SettingsFactory.eINSTANCE.createMeasurePreference();
            preference.setImportance(of(configuration, criterion));
            if (Criteria.PAPER.contains(criterion)) {
                preference.setMeasure(Measure.get(Criteria.PAPER.indexOf(criterion)));
            } else {
                preference.setCriterion(criterion.key());
                preference.setWeighting(inForce(configuration, Criteria.BACK_TO_BACK).getWeighting());
            }
            return preference;
        });
    }
}
