package org.respite.core.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.mcdm.Criterion;
import org.respite.mcdm.PreferenceException;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.solver.Aim;
import org.respite.solver.Settings;
import org.respite.solver.Tenure;

/** Turns a solver configuration into what the solver and the ranking take, refusing values that are out of range. */
public final class SolverSettings {

    private static final double[] PAPER_SHARES = {0.15, 0.25, 1.00, 0.10};
    private static final int MOST_THREADS = 256;

    private SolverSettings() {
    }

    /** The paper's threshold for a measure: a share of the number of enrolments. */
    public static double paperThreshold(Measure measure, long enrolments) {
        return PAPER_SHARES[measure.getValue()] * Math.max(1, enrolments);
    }

    /** Checks all of a configuration that does not depend on the problem. */
    public static void check(SolverConfiguration configuration) throws InputException {
        require(configuration.getSeconds() >= 0 && Double.isFinite(configuration.getSeconds()),
                "The time limit is " + configuration.getSeconds() + " seconds.", "Use a number above 0.");
        require(configuration.getIterations() >= 0, "The iteration limit is " + configuration.getIterations() + ".",
                "Use a number above 0.");
        require(configuration.getSeconds() > 0 || configuration.getIterations() > 0,
                "The run has neither a time limit nor an iteration limit.", "Give one that is above 0.");
        require(configuration.getThreads() >= 0 && configuration.getThreads() <= MOST_THREADS,
                "The number of threads is " + configuration.getThreads() + ".",
                "Use 1 to " + MOST_THREADS + ", or 0 for every core.");
        require(configuration.getAlternatives() >= 1,
                "The number of alternatives is " + configuration.getAlternatives() + ".", "Use 1 or more.");
        require(configuration.getFixedTenure() >= 0, "The tenure is " + configuration.getFixedTenure() + ".",
                "Use 0 or more iterations.");
        for (MeasurePreference preference : preferencesOf(configuration)) {
            require(configuration.getObjective() != Objective.GOAL
                    || preference.getGoal() >= 0 && Double.isFinite(preference.getGoal()),
                    "The goal for " + Words.key(preference.getMeasure()) + " is " + preference.getGoal() + ".",
                    "Use a count of 0 or more.");
        }
        preferences(configuration, thresholds(configuration, 1));
    }

    /** The configuration's preferences over the given thresholds, such as those in a run's record. */
    public static Preferences preferences(SolverConfiguration configuration, List<Double> thresholds)
            throws InputException {
        try {
            List<Criterion> criteria = new ArrayList<>();
            for (MeasurePreference preference : preferencesOf(configuration)) {
                criteria.add(new Criterion(Words.key(preference.getMeasure()), preference.getImportance(),
                        thresholds.get(criteria.size()), WeightingFunction.valueOf(preference.getWeighting().name()),
                        preference.getD() == 0 ? OptionalDouble.empty() : OptionalDouble.of(preference.getD())));
            }
            return new Preferences(criteria, configuration.getP(), configuration.getTheta());
        } catch (PreferenceException refused) {
            throw new InputException(null, 0, refused.getMessage(), "");
        }
    }

    /** The custom thresholds, or else the paper's, which also stand in for automatic ones until a run sets them. */
    public static List<Double> thresholds(SolverConfiguration configuration, long enrolments) {
        return preferencesOf(configuration).stream()
                .map(preference -> configuration.getThresholds() == ThresholdMode.CUSTOM ? preference.getThreshold()
                        : paperThreshold(preference.getMeasure(), enrolments)).toList();
    }

    static Settings compile(SolverConfiguration configuration, Optional<FuzzySystem> ruleBase, Session session)
            throws InputException {
        check(configuration);
        Aim.Kind kind = kind(configuration, session);
        Aim aim = new Aim(kind,
                preferences(configuration, thresholds(configuration, session.instance().enrolments().total())),
                configuration.getThresholds() == ThresholdMode.AUTO, kind != Aim.Kind.GOAL ? List.of()
                        : preferencesOf(configuration).stream().map(MeasurePreference::getGoal).toList());
        int threads = configuration.getThreads() > 0 ? configuration.getThreads()
                : Runtime.getRuntime().availableProcessors();
        return new Settings(Settings.Method.valueOf(configuration.getMethod().name()), aim, configuration.getSeconds(),
                configuration.getIterations(), configuration.getSeed(), threads,
                Settings.Neighbourhood.valueOf(configuration.getNeighbourhood().name()),
                tenure(configuration, ruleBase), configuration.getAlternatives());
    }

    private static Aim.Kind kind(SolverConfiguration configuration, Session session) throws InputException {
        boolean competition = session.instance().policy().competition().isPresent();
        if (configuration.getObjective() == Objective.DEFAULT) {
            return competition ? Aim.Kind.ITC2007 : Aim.Kind.COMPROMISE;
        }
        require(competition || configuration.getObjective() != Objective.ITC2007,
                "The objective itc2007 needs the weightings of an ITC 2007 .exam file, and this problem has none.",
                "Use the objective compromise or carter.");
        return Aim.Kind.valueOf(configuration.getObjective().name());
    }

    private static Tenure tenure(SolverConfiguration configuration, Optional<FuzzySystem> ruleBase)
            throws InputException {
        try {
            return switch (configuration.getTenure()) {
                case FUZZY -> new Tenure.Fuzzy(ruleBase.orElseGet(Services.solver()::defaultRuleBase));
                case FIXED -> new Tenure.Fixed(configuration.getFixedTenure());
                case RANDOM -> new Tenure.Uniform(configuration.getFixedTenure());
            };
        } catch (IllegalArgumentException unsuitable) {
            throw new InputException(null, 0, unsuitable.getMessage(),
                    "Name its inputs " + Tenure.FREQUENCY + " and " + Tenure.INACTIVITY + ".");
        }
    }

    /** In the order of the measures, with defaults for any that are missing. The configuration is left as it is. */
    private static List<MeasurePreference> preferencesOf(SolverConfiguration configuration) {
        SolverConfiguration copy = EcoreUtil.copy(configuration);
        return Arrays.stream(Measure.values()).map(measure -> Configurations.preference(copy, measure)).toList();
    }

    private static void require(boolean sound, String problem, String fix) throws InputException {
        if (!sound) {
            throw new InputException(null, 0, problem, fix);
        }
    }
}
