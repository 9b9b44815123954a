package org.respite.core.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.mcdm.PreferenceException;
import org.respite.mcdm.Preferences;
import org.respite.mcdm.WeightingFunction;
import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.solver.Aim;
import org.respite.solver.Settings;
import org.respite.solver.Tenure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Strain;

/** Turns a solver configuration into what the solver and the ranking take, refusing values that are out of range. */
public final class SolverSettings {

    public static final String STRAIN_NEEDS_A_CALENDAR =
            "Strain is left out, since it needs the dates and times of the slots.";

    private static final double[] PAPER_SHARES = {0.15, 0.25, 1.00, 0.10};
    private static final int MOST_THREADS = 256;

    private SolverSettings() {
    }

    /** The paper's threshold for one of its four criteria: a share of the number of enrolments. */
    public static double paperThreshold(Criterion criterion, long enrolments) {
        return PAPER_SHARES[Criteria.PAPER.indexOf(criterion)] * Math.max(1, enrolments);
    }

    /** @deprecated name the {@link Criterion} */
    @Deprecated
    public static double paperThreshold(Measure measure, long enrolments) {
        return paperThreshold(Criteria.PAPER.get(measure.getValue()), enrolments);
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
        for (Criterion criterion : Criteria.PAPER) {
            MeasurePreference preference = Importances.inForce(configuration, criterion);
            require(configuration.getObjective() != Objective.GOAL
                    || preference.getGoal() >= 0 && Double.isFinite(preference.getGoal()),
                    "The goal for " + criterion.key() + " is " + preference.getGoal() + ".",
                    "Use a count of 0 or more.");
            check(configuration, criterion.key(), preference, threshold(configuration, criterion, 1));
        }
        for (MeasurePreference further : configuration.getFurtherPreferences()) {
            check(configuration, further.getCriterion(), further,
                    further.getThreshold() == 0 ? 1 : further.getThreshold());
        }
    }

    private static void check(SolverConfiguration configuration, String key, MeasurePreference preference,
            double threshold) throws InputException {
        require(preference.getImportance() >= 0 && preference.getImportance() <= 1, "The weight of " + key + " is "
                + preference.getImportance() + ", which is out of range.",
                "Use a number above 0 and at most 1. An importance of 0 leaves a criterion out.");
        if (preference.getImportance() > 0) {
            preferences(configuration, List.of(key), List.of(preference), List.of(threshold));
        }
    }

    /**
     * What a configuration aims at in a session. Only the compromise goes beyond the paper's four criteria.
     *
     * @throws InputException if the configuration is unsound, or asks for what the session lacks
     */
    public static Aim aim(SolverConfiguration configuration, Session session) throws InputException {
        check(configuration);
        Aim.Kind kind = kind(configuration, session);
        long enrolments = session.instance().enrolments().total();
        if (configuration.getObjective() == Objective.STRAIN) {
            require(session.strain().isPresent(), "The objective strain needs the dates and times of the slots.",
                    "Add a calendar, or use the objective compromise.");
            return strainAlone(session.strain().orElseThrow());
        }
        List<Criterion> criteria = (kind == Aim.Kind.COMPROMISE ? session.criteria() : Criteria.PAPER).stream()
                .filter(criterion -> Importances.of(configuration, criterion) > 0).toList();
        require(!criteria.isEmpty(), "Every criterion has an importance of 0.", "Raise at least one.");
        Set<String> measured = criteria.stream().filter(criterion -> !Criteria.PAPER.contains(criterion)
                && !hasOwnThreshold(configuration, criterion)).map(Criterion::key).collect(Collectors.toSet());
        return new Aim(kind, preferences(configuration, criteria,
                criteria.stream().map(criterion -> threshold(configuration, criterion, enrolments)).toList()),
                configuration.getThresholds() == ThresholdMode.AUTO, kind != Aim.Kind.GOAL ? List.of()
                        : criteria.stream().map(one -> Importances.inForce(configuration, one).getGoal()).toList(),
                criteria, measured);
    }

    static Aim strainAlone(Strain strain) {
        return new Aim(Aim.Kind.COMPROMISE, new Preferences(List.of(new org.respite.mcdm.Criterion(Strain.KEY, 1, 1))),
                false, List.of(), List.of(strain), Set.of(Strain.KEY));
    }

    /** Whether a configuration asks for strain, even if it names no rule base and so means the default one. */
    public static boolean wantsStrain(SolverConfiguration configuration) {
        return !configuration.getStrain().isBlank() || configuration.getObjective() == Objective.STRAIN
                || configuration.getFurtherPreferences().stream()
                        .anyMatch(one -> one.getCriterion().equals(Strain.KEY) && one.getImportance() > 0);
    }

    /** @param file where the rule base came from, for messages */
    public static Strain strain(FuzzySystem ruleBase, @Nullable Path file) throws InputException {
        try {
            return new Strain(Services.fuzzy().compile(ruleBase));
        } catch (IllegalArgumentException unsuitable) {
            throw new InputException(file, 0, unsuitable.getMessage(), "");
        }
    }

    private static boolean hasOwnThreshold(SolverConfiguration configuration, Criterion criterion) {
        return configuration.getThresholds() == ThresholdMode.CUSTOM && (Criteria.PAPER.contains(criterion)
                || Importances.inForce(configuration, criterion).getThreshold() != 0);
    }

    /** The custom threshold, or else the paper's, or else one that stands in until a run measures it. */
    private static double threshold(SolverConfiguration configuration, Criterion criterion, long enrolments) {
        return hasOwnThreshold(configuration, criterion) ? Importances.inForce(configuration, criterion).getThreshold()
                : Criteria.PAPER.contains(criterion) ? paperThreshold(criterion, enrolments) : Math.max(1, enrolments);
    }

    /** The configuration's preferences for some criteria, none of importance 0, over a threshold for each. */
    public static Preferences preferences(SolverConfiguration configuration, List<Criterion> criteria,
            List<Double> thresholds) throws InputException {
        return preferences(configuration, criteria.stream().map(Criterion::key).toList(),
                criteria.stream().map(criterion -> Importances.inForce(configuration, criterion)).toList(), thresholds);
    }

    private static Preferences preferences(SolverConfiguration configuration, List<String> keys,
            List<MeasurePreference> chosen, List<Double> thresholds) throws InputException {
        try {
            return new Preferences(IntStream.range(0, keys.size()).mapToObj(index -> {
                MeasurePreference one = chosen.get(index);
                return new org.respite.mcdm.Criterion(keys.get(index), one.getImportance(), thresholds.get(index),
                        WeightingFunction.valueOf(one.getWeighting().name()),
                        one.getD() == 0 ? OptionalDouble.empty() : OptionalDouble.of(one.getD()));
            }).toList(), configuration.getP(), configuration.getTheta());
        } catch (PreferenceException refused) {
            throw new InputException(null, 0, refused.getMessage(), "");
        }
    }

    /** @deprecated this is for the paper's four criteria alone; {@link #aim} is for all */
    @Deprecated
    public static Preferences preferences(SolverConfiguration configuration, List<Double> thresholds)
            throws InputException {
        return preferences(configuration, Criteria.PAPER, thresholds);
    }

    /** @deprecated this is for the paper's four criteria alone; {@link #aim} is for all */
    @Deprecated
    public static List<Double> thresholds(SolverConfiguration configuration, long enrolments) {
        return Criteria.PAPER.stream().map(criterion -> threshold(configuration, criterion, enrolments)).toList();
    }

    static Settings compile(SolverConfiguration configuration, Optional<FuzzySystem> ruleBase, Session session)
            throws InputException {
        Aim aim = aim(configuration, session);
        int threads = configuration.getThreads() > 0 ? configuration.getThreads()
                : Runtime.getRuntime().availableProcessors();
        return new Settings(Settings.Method.valueOf(configuration.getMethod().name()), aim, configuration.getSeconds(),
                configuration.getIterations(), configuration.getSeed(), threads,
                Settings.Neighbourhood.valueOf(configuration.getNeighbourhood().name()),
                tenure(configuration, ruleBase), configuration.getAlternatives());
    }

    private static Aim.Kind kind(SolverConfiguration configuration, Session session) throws InputException {
        boolean competition = session.instance().policy().competition().isPresent();
        if (configuration.getObjective() == Objective.STRAIN) {
            return Aim.Kind.COMPROMISE;
        }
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

    private static void require(boolean sound, String problem, String fix) throws InputException {
        if (!sound) {
            throw new InputException(null, 0, problem, fix);
        }
    }
}
