package org.respite.solver;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.mcdm.Preferences;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;

/**
 * What makes one timetable better than another.
 *
 * @param preferences one for each of the criteria; every kind of aim reports alternatives under them
 * @param calibrate whether to replace the thresholds of the paper's four with ones measured on the problem
 * @param goal the count aimed at for each criterion; empty unless the kind is {@code GOAL}
 * @param criteria those of the instance that are searched on. A compromise of one minimises it alone
 * @param measured the keys of the further criteria whose thresholds are to be measured on the problem
 */
public record Aim(Kind kind, Preferences preferences, boolean calibrate, List<Double> goal, List<Criterion> criteria,
        Set<String> measured) {
    /** The objective. */
    public enum Kind {
        COMPROMISE, CARTER, ITC2007, GOAL
    }

    public Aim {
        goal = List.copyOf(goal);
        criteria = List.copyOf(criteria);
        measured = Set.copyOf(measured);
        if (preferences.criteria().size() != criteria.size() || kind == Kind.GOAL && goal.size() != criteria.size()) {
            throw new IllegalArgumentException("An aim needs a preference, and any goal a count, for each criterion");
        }
    }

    /** An aim over the paper's four criteria. */
    public Aim(Kind kind, Preferences preferences, boolean calibrate, List<Double> goal) {
        this(kind, preferences, calibrate, goal, Criteria.PAPER, Set.of());
    }

    /** Whether a criterion's threshold has yet to be measured. */
    public boolean calibrates(Criterion criterion) {
        return Criteria.PAPER.contains(criterion) ? calibrate : measured.contains(criterion.key());
    }

    public double threshold(int criterion) {
        return preferences.criteria().get(criterion).threshold();
    }

    /** The same aim with these thresholds, and none left to measure. */
    public Aim settled(double[] thresholds) {
        return new Aim(kind, withThresholds(preferences, thresholds), false, goal, criteria, Set.of());
    }

    /** The same preferences with other thresholds. */
    public static Preferences withThresholds(Preferences preferences, double[] thresholds) {
        return new Preferences(IntStream.range(0, preferences.criteria().size()).mapToObj(index -> {
            var old = preferences.criteria().get(index);
            return new org.respite.mcdm.Criterion(old.name(), old.importance(), thresholds[index], old.function(),
                    old.d());
        }).toList(), preferences.p(), preferences.theta());
    }
}
