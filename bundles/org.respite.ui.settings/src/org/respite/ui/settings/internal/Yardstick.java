package org.respite.ui.settings.internal;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

import org.respite.core.Session;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Measure;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.ui.Siblings;
import org.respite.ui.Words;

/**
 * Settings belong to no problem, yet the paper's thresholds and the automatic ones depend on one. The files beside the
 * settings supply the numbers with which to draw the curves.
 *
 * @param problem what has that many enrolments, in words
 * @param automatic the latest run that measured its own thresholds
 */
record Yardstick(String problem, long enrolments, Optional<Siblings.Run> automatic) {
    static final Yardstick NOMINAL = new Yardstick("a session", 10_000, Optional.empty());

    /** Reads files, so it does not belong on the UI thread. */
    static Yardstick beside(Path settings) {
        Optional<Siblings.Run> run = Siblings.runs(settings).filter(each -> each.record().getSettings() != null
                && each.record().getSettings().getThresholds() == ThresholdMode.AUTO
                && each.record().getThresholds().size() == Measure.values().length).findFirst();
        List<Path> problems = Siblings.of(settings, "problem");
        long enrolments = problems.isEmpty() ? 0 : enrolments(problems.get(0));
        return enrolments == 0 ? new Yardstick(NOMINAL.problem, NOMINAL.enrolments, run)
                : new Yardstick(problems.get(0).getFileName().toString(), enrolments, run);
    }

    double threshold(SolverConfiguration settings, Measure measure) {
        double own = Configurations.preference(settings, measure).getThreshold();
        if (settings.getThresholds() == ThresholdMode.CUSTOM && own > 0) {
            return own;
        }
        if (settings.getThresholds() == ThresholdMode.AUTO && automatic.isPresent()) {
            return automatic.get().record().getThresholds().get(measure.ordinal());
        }
        return SolverSettings.paperThreshold(measure, enrolments);
    }

    /** Changes where the thresholds come from. The user's own start at those that were being drawn. */
    void switchTo(SolverConfiguration settings, ThresholdMode mode) {
        if (mode == ThresholdMode.CUSTOM && settings.getThresholds() != mode) {
            Arrays.stream(Measure.values()).forEach(measure -> Configurations.preference(settings, measure)
                    .setThreshold(Math.max(1, Math.rint(threshold(settings, measure)))));
        }
        settings.setThresholds(mode);
        if (mode != ThresholdMode.CUSTOM) {
            settings.getPreferences().forEach(preference -> preference.setThreshold(0));
        }
    }

    String explain(ThresholdMode mode) {
        String paper = problem + " with " + Words.count(enrolments, "enrolment") + ".";
        return switch (mode) {
            case CUSTOM -> "Past its threshold, a measure no longer sways the search.";
            case PAPER -> "Shares of the enrolments. Drawn for " + paper;
            case AUTO -> "Measured by each run. " + automatic
                    .map(run -> "Drawn as in " + run.file().getFileName() + ".")
                    .orElse("Until there is one, the paper's are drawn.");
        };
    }

    private static long enrolments(Path problem) {
        try {
            return Session.of(NativeFiles.load(problem, Problem.class)).instance().enrolments().total();
        } catch (InputException e) {
            // The problem's own editor says what is wrong with it; here the nominal size will do.
            return 0;
        }
    }
}
