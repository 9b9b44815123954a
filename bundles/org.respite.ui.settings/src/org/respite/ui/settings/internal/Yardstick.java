package org.respite.ui.settings.internal;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;

import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.solve.Importances;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Strain;
import org.respite.ui.Siblings;
import org.respite.ui.Words;
import org.respite.ui.settings.SettingsDraft;

/**
 * Settings belong to no problem, yet which criteria apply, and their thresholds, depend on one. The files beside the
 * settings supply both.
 *
 * @param problem what has that many enrolments, in words
 * @param applicable the criteria of that problem, with strain if it could have it
 * @param run the name of the latest run that measured its own thresholds, or empty
 * @param measured that run's thresholds, by key
 */
record Yardstick(String problem, long enrolments, List<Criterion> applicable, String run,
        Map<String, Double> measured) {

    static final Yardstick NOMINAL = new Yardstick("a session", 10_000, Criteria.PAPER, "", Map.of());

    /** Stands for any strain here, where only its name matters. It is compiled on first use, off the UI thread. */
    private static final class AnyStrain {
        static final Strain CRITERION = new Strain(Services.fuzzy().compile(Strain.defaultRuleBase()));
    }

    /** Reads files, so it does not belong on the UI thread. */
    static Yardstick beside(Path settings) {
        String twin = settings.getFileName().toString().replaceFirst("[^.]*$", "problem");
        Optional<Path> file = Siblings.of(settings, "problem").stream()
                .min(Comparator.comparing(each -> !each.endsWith(twin)));
        Optional<Session> session = file.flatMap(Yardstick::read);
        List<Criterion> criteria = session.map(found -> found.withStrain(AnyStrain.CRITERION).criteria())
                .orElse(Criteria.PAPER);
        long enrolments = session.map(found -> found.instance().enrolments().total()).orElse(0L);
        Optional<Siblings.Run> run = Siblings.runs(settings).filter(each -> each.record().getSettings() != null
                && each.record().getSettings().getThresholds() == ThresholdMode.AUTO
                && each.record().getThresholds().size() == Criteria.PAPER.size()).findFirst();
        return new Yardstick(enrolments == 0 ? NOMINAL.problem : file.orElseThrow().getFileName().toString(),
                enrolments == 0 ? NOMINAL.enrolments : enrolments, criteria,
                run.map(found -> found.file().getFileName().toString()).orElse(""),
                run.map(found -> thresholds(found, criteria)).orElse(Map.of()));
    }

    /** Those that the settings can weigh. The objectives of the literature know only the paper's four. */
    List<Criterion> criteria(SolverConfiguration settings) {
        if (Set.of(Objective.CARTER, Objective.ITC2007, Objective.GOAL).contains(settings.getObjective())) {
            return Criteria.PAPER;
        }
        return applicable.stream().filter(each -> !(each instanceof Strain) || SolverSettings.wantsStrain(settings))
                .toList();
    }

    /** Empty for one that only a run can measure, until one has. */
    OptionalDouble threshold(SolverConfiguration settings, Criterion criterion) {
        double own = Importances.inForce(settings, criterion).getThreshold();
        boolean ofPaper = Criteria.PAPER.contains(criterion);
        if (settings.getThresholds() == ThresholdMode.CUSTOM && own > 0) {
            return OptionalDouble.of(own);
        }
        if ((settings.getThresholds() == ThresholdMode.AUTO || !ofPaper) && measured.containsKey(criterion.key())) {
            return OptionalDouble.of(measured.get(criterion.key()));
        }
        return ofPaper ? OptionalDouble.of(SolverSettings.paperThreshold(criterion, enrolments))
                : OptionalDouble.empty();
    }

    /**
     * Changes where the thresholds come from. The user's own for the paper's four start at those that were being
     * drawn; the others go on being measured until they are set.
     */
    void switchTo(SolverConfiguration settings, ThresholdMode mode) {
        if (mode == ThresholdMode.CUSTOM && settings.getThresholds() != mode) {
            Criteria.PAPER.forEach(criterion -> Importances.preference(settings, criterion)
                    .setThreshold(Math.max(1, Math.rint(threshold(settings, criterion).orElseThrow()))));
        }
        settings.setThresholds(mode);
        if (mode != ThresholdMode.CUSTOM) {
            SettingsDraft.preferences(settings).forEach(preference -> preference.setThreshold(0));
        }
    }

    String explain(ThresholdMode mode) {
        return switch (mode) {
            case CUSTOM -> "Past its threshold, a measure no longer sways the search.";
            case PAPER -> "Shares of the enrolments. Drawn for " + problem + " with "
                    + Words.count(enrolments, "enrolment") + ".";
            case AUTO -> "Measured by each run. "
                    + (run.isEmpty() ? "Until there is one, the paper's are drawn." : "Drawn as in " + run + ".");
        };
    }

    private static Map<String, Double> thresholds(Siblings.Run run, List<Criterion> criteria) {
        Map<String, Double> thresholds = new HashMap<>();
        criteria.forEach(criterion -> RunRecords.threshold((Timetable) run.record().eContainer(), criterion)
                .ifPresent(value -> thresholds.put(criterion.key(), value)));
        return thresholds;
    }

    private static Optional<Session> read(Path problem) {
        try {
            return Optional.of(Session.of(NativeFiles.load(problem, Problem.class)));
        } catch (InputException e) {
            // The problem's own editor says what is wrong with it; here the nominal one will do.
            return Optional.empty();
        }
    }
}
