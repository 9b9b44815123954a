package org.respite.benchmarks;

import java.util.List;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.core.Services;
import org.respite.core.solve.Importances;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.Preset;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.mcdm.CompromiseRatio;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.Weighting;
import org.respite.solver.criteria.Criteria;

/** The automatic thresholds of an instance, found once so that every run in a comparison has the same scale. */
public record Calibration(List<Double> thresholds) {

    private static final int ITERATIONS = 1000;

    public static Calibration of(Instance instance) throws InputException {
        Problem problem = instance.read();
        SolverConfiguration configuration = Configurations.createDefault();
        configuration.setMethod(Method.TABU);
        configuration.setThreads(1);
        configuration.setSeconds(0);
        configuration.setIterations(ITERATIONS);
        Outcome outcome = new SolveOperation(SolveRequest.of(problem, configuration)).run(RunListener.NONE,
                new NullProgressMonitor());
        return new Calibration(List.copyOf(((Outcome.Finished) outcome).timetable().getRun().getThresholds()));
    }

    /** The value of --thresholds. */
    public String option() {
        return Preset.format(thresholds);
    }

    public CompromiseRatio judge(List<Double> weights, Weighting weighting) throws InputException {
        SolverConfiguration configuration = Configurations.createDefault();
        Preset.setWeights(configuration, weights);
        Criteria.PAPER.forEach(criterion -> Importances.preference(configuration, criterion).setWeighting(weighting));
        return Services.mcdm().compromiseRatio(SolverSettings.preferences(configuration, Criteria.PAPER, thresholds));
    }
}
