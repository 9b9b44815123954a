package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.Services;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Method;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.RunRecord;
import org.respite.solver.Aim;
import org.respite.solver.criteria.Scores;

/**
 * Runs the published tabu search with a rule base and with the default, seed by seed. The runs are limited by
 * iterations, not time, so a trial repeats exactly and a busy machine favours neither side.
 */
public record Trial(Problem problem, FuzzySystem ruleBase, int seeds, int iterations) {
    /** @param score on the fixed scale, under the same thresholds for every run of the trial; higher is better */
    public record Run(Scores scores, double score, RunRecord record) {
    }

    /** The two runs of one seed. */
    public record Pair(Run standard, Run edited) {
    }

    /** Reports all the pairs so far after each seed. Cancelling drops the pair that is under way. */
    public void run(Consumer<List<Pair>> report, IProgressMonitor monitor) throws InputException {
        SubMonitor progress = SubMonitor.convert(monitor, 2 * seeds);
        List<Pair> pairs = new ArrayList<>();
        Optional<Aim> scale = Optional.empty();
        for (int seed = 1; seed <= seeds && !progress.isCanceled(); seed++) {
            Outcome.Finished standard = solve(Services.solver().defaultRuleBase(), seed, progress.newChild(1));
            Outcome.Finished edited = solve(ruleBase, seed, progress.newChild(1));
            if (!progress.isCanceled()) {
                scale = scale.or(() -> Optional.of(standard.result().aim()));
                pairs.add(new Pair(scored(standard, scale.get()), scored(edited, scale.get())));
                report.accept(List.copyOf(pairs));
            }
        }
    }

    private Outcome.Finished solve(FuzzySystem system, int seed, IProgressMonitor monitor) throws InputException {
        SolverConfiguration settings = Configurations.createDefault();
        settings.setMethod(Method.TABU);
        settings.setObjective(Objective.COMPROMISE);
        settings.setSeconds(0);
        settings.setIterations(iterations);
        settings.setSeed(seed);
        settings.setThreads(1);
        Outcome outcome = new SolveOperation(SolveRequest.of(problem, settings).withRuleBase(system))
                .run(RunListener.NONE, monitor);
        if (outcome instanceof Outcome.Finished finished
                && (finished.assessment().feasible() || monitor.isCanceled())) {
            return finished;
        }
        throw new InputException(null, 0, "No complete timetable was found for this problem, so there is nothing to "
                + "compare.", "Solve it to see what stands in the way, or choose another problem.");
    }

    private static Run scored(Outcome.Finished outcome, Aim scale) {
        Scores scores = outcome.assessment().scores();
        return new Run(scores,
                Services.mcdm().compromiseRatio(scale.preferences()).score(scores.values(scale.criteria())),
                outcome.timetable().getRun());
    }
}
