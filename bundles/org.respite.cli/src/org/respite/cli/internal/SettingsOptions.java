package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.internal.Values.Numbers;
import org.respite.cli.internal.Values.TenureChoice;
import org.respite.cli.internal.Values.Thresholds;
import org.respite.core.Words;
import org.respite.core.solve.Importances;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Method;
import org.respite.model.settings.Neighbourhood;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.settings.Weighting;
import org.respite.solver.criteria.Criteria;

import picocli.CommandLine.Option;

/** The options that say how to search. Each overrides the saved settings, if there are any. */
final class SettingsOptions {

    static final String WEIGHTING_HELP = "How a weight follows utility: power (default), exponential, logarithmic or"
            + " constant.";
    static final String D_HELP = "Each weight at utility 0 (default: the smallest that keeps the ranking monotone).";
    static final String P_HELP = "The order of the distances, 1 or more (default 2).";
    static final String THETA_HELP = "The share of the ratio given to nearness to the ideal (default 0.5).";

    @Option(names = "--time", paramLabel = "S", description = "Seconds to search for (default 30).")
    @Nullable Double seconds;

    @Option(names = "--iterations", paramLabel = "N", description = "Stop after so many iterations. Without --time"
            + " there is then no time limit, and the same seed and threads give the same timetable.")
    @Nullable Long iterations;

    @Option(names = "--threads", paramLabel = "N", converter = Values.NotNegative.class,
            description = "Threads to use (default: every core).")
    @Nullable Integer threads;

    @Option(names = "--method", paramLabel = "auto|tabu",
            description = "auto (default) is the strongest; tabu is the published method alone.")
    @Nullable Method method;

    @Option(names = "--thresholds", paramLabel = "auto|paper|a,b,c,d",
            description = "The count at which each measure is as bad as can be (default auto).")
    @Nullable Thresholds thresholds;

    @Option(names = "--alternatives", paramLabel = "N", converter = Values.Positive.class,
            description = "The most alternative timetables that a .timetable keeps (default 8).")
    @Nullable Integer alternatives;

    @Option(names = "--rulebase", paramLabel = "FILE", description = "The tenure rules: .rulebase, .fll or .fis."
            + " They steer --method tabu, and rarely matter under auto.")
    @Nullable Path ruleBase;

    @Option(names = "--tenure", paramLabel = "fuzzy|N|random:N",
            description = "Tabu tenure: from the rule base (default), fixed at N, or random with mean N.")
    @Nullable TenureChoice tenure;

    @Option(names = "--neighbourhood", paramLabel = "both|kempe|single",
            description = "The moves of the tabu search (default both, in turn).")
    @Nullable Neighbourhood neighbourhood;

    @Option(names = "--weighting", paramLabel = "FUNCTION", description = WEIGHTING_HELP)
    @Nullable Weighting weighting;

    @Option(names = "--d", paramLabel = "a,b,c,d", description = D_HELP)
    @Nullable Numbers lowestWeights;

    @Option(names = "--p", paramLabel = "P", description = P_HELP)
    @Nullable Double p;

    @Option(names = "--theta", paramLabel = "T", description = THETA_HELP)
    @Nullable Double theta;

    void applyTo(SolverConfiguration configuration) throws InputException {
        ifGiven(iterations, limit -> {
            configuration.setIterations(limit);
            configuration.setSeconds(0);
        });
        ifGiven(seconds, configuration::setSeconds);
        ifGiven(threads, configuration::setThreads);
        ifGiven(method, configuration::setMethod);
        ifGiven(alternatives, configuration::setAlternatives);
        ifGiven(neighbourhood, configuration::setNeighbourhood);
        ifGiven(tenure, choice -> {
            configuration.setTenure(choice.mode());
            choice.iterations().ifPresent(configuration::setFixedTenure);
        });
        ifGiven(p, configuration::setP);
        ifGiven(theta, configuration::setTheta);
        Criteria.PAPER.forEach(criterion -> Importances.preference(configuration, criterion));
        Stream.concat(configuration.getPreferences().stream(), configuration.getFurtherPreferences().stream())
                .forEach(preference -> ifGiven(weighting, preference::setWeighting));
        setEach(configuration, "--d", lowestWeights, MeasurePreference::setD);
        Thresholds chosen = thresholds;
        if (chosen != null) {
            configuration.setThresholds(chosen.mode());
            if (chosen.mode() == ThresholdMode.CUSTOM) {
                setEach(configuration, "--thresholds", chosen.counts(), MeasurePreference::setThreshold);
            }
        }
    }

    Optional<Path> ruleBase(SolverConfiguration configuration, @Nullable Path saved) {
        Path given = ruleBase;
        if (given != null) {
            return Optional.of(given);
        }
        return saved == null ? Optional.empty() : SolveRequest.ruleBaseOf(configuration, saved);
    }

    static void setEach(SolverConfiguration configuration, String option, @Nullable Numbers numbers,
            ObjDoubleConsumer<MeasurePreference> setter) throws InputException {
        if (numbers != null) {
            List<Double> values = onePerMeasure(option, numbers);
            for (int index = 0; index < values.size(); index++) {
                setter.accept(Importances.preference(configuration, Criteria.PAPER.get(index)), values.get(index));
            }
        }
    }

    static List<Double> onePerMeasure(String option, Numbers numbers) throws InputException {
        if (numbers.values().size() != Criteria.PAPER.size()) {
            throw Subcommand.misuse(option + " has " + Words.count(numbers.values().size(), "number") + ".",
                    "Give four: for " + Words.list(Criteria.PAPER.stream()
                            .map(criterion -> criterion.name().toLowerCase(Locale.ROOT)).toList()) + ".");
        }
        return numbers.values();
    }

    static <T> void ifGiven(@Nullable T value, Consumer<T> use) {
        if (value != null) {
            use.accept(value);
        }
    }
}
