package org.respite.model;

import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SettingsFactory;
import org.respite.model.settings.SolverConfiguration;

/** Solver configurations with a preference for every measure. */
public final class Configurations {

    private Configurations() {
    }

    public static SolverConfiguration createDefault() {
        SolverConfiguration configuration = SettingsFactory.eINSTANCE.createSolverConfiguration();
        for (Measure measure : Measure.values()) {
            preference(configuration, measure);
        }
        return configuration;
    }

    /** The preference for a measure. One with the defaults is added to a configuration that lacks it. */
    public static MeasurePreference preference(SolverConfiguration configuration, Measure measure) {
        for (MeasurePreference preference : configuration.getPreferences()) {
            if (preference.getMeasure() == measure) {
                return preference;
            }
        }
        MeasurePreference preference = SettingsFactory.eINSTANCE.createMeasurePreference();
        preference.setMeasure(measure);
        configuration.getPreferences().add(preference);
        return preference;
    }
}
