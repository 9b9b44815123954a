package org.respite.solver;

import java.util.ArrayList;
import java.util.List;

import org.respite.mcdm.Criterion;
import org.respite.mcdm.Preferences;
import org.respite.solver.instance.Measures;

/**
 * What makes one timetable better than another.
 *
 * @param preferences one criterion for each measure; every kind of aim reports alternatives under them
 * @param calibrate whether to replace the thresholds of the preferences with ones measured on the problem
 * @param goal the count aimed at for each measure; empty unless the kind is {@code GOAL}
 */
public record Aim(Kind kind, Preferences preferences, boolean calibrate, List<Double> goal) {

    /** The objective. */
    public enum Kind {
        COMPROMISE, CARTER, ITC2007, GOAL
    }

    public Aim {
        goal = List.copyOf(goal);
        if (preferences.criteria().size() != Measures.COUNT || kind == Kind.GOAL && goal.size() != Measures.COUNT) {
            throw new IllegalArgumentException("An aim needs a criterion, and any goal a count, for each measure");
        }
    }

    /** The same preferences with other thresholds. */
    public static Preferences withThresholds(Preferences preferences, double[] thresholds) {
        List<Criterion> criteria = new ArrayList<>();
        for (Criterion old : preferences.criteria()) {
            criteria.add(new Criterion(old.name(), old.importance(), thresholds[criteria.size()], old.function(),
                    old.d()));
        }
        return new Preferences(criteria, preferences.p(), preferences.theta());
    }
}
