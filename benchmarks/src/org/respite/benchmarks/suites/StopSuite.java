package org.respite.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;

/** What it costs to have planned a long run and then stopped it. */
public final class StopSuite implements Suite {
    private static final int TIMES_LONGER = 6;

    @Override
    public String description() {
        return "A run stopped after a sixth of its time, against one that was planned for that sixth.";
    }

    @Override
    public void run(Options options) throws Exception {
        double seconds = options.seconds(20);
        Table table = new Table("Instance", "Planned", "Stopped", "Worse by", "Seconds after Stop");
        for (Instance instance : Instance.everyPublic(options, List.of("car-s", "uta", "set3", "set8-30"))) {
            Problem problem = instance.read();
            List<Double> planned = new ArrayList<>();
            List<Double> stopped = new ArrayList<>();
            double longest = 0;
            for (long seed : options.seeds(1)) {
                planned.add(solve(instance, problem, options.configuration(seconds, seed), Double.MAX_VALUE).cost());
                Ending ending = solve(instance, problem, options.configuration(TIMES_LONGER * seconds, seed), seconds);
                stopped.add(ending.cost());
                longest = Math.max(longest, ending.seconds() - seconds);
            }
            double first = Averages.mean(planned, Double::doubleValue);
            double second = Averages.mean(stopped, Double::doubleValue);
            table.add(instance.name(), "%.6g".formatted(first), "%.6g".formatted(second),
                    "%.1f%%".formatted(100 * (second / first - 1)), "%.1f".formatted(longest));
        }
        table.print();
        System.out.printf("Carter's cost or the ITC 2007 score, after %s s. Checked by score.py.%n", seconds);
    }

    private record Ending(double cost, double seconds) {
    }

    private static Ending solve(Instance instance, Problem problem, SolverConfiguration configuration, double stop)
            throws InputException, IOException, InterruptedException {
        configuration.setObjective(instance.isToronto() ? Objective.CARTER : Objective.ITC2007);
        Path out = Options.scratch().resolve(instance.isToronto() ? "timetable.csv" : "timetable.sol");
        IProgressMonitor monitor = new NullProgressMonitor();
        Outcome.Finished finished = (Outcome.Finished) new SolveOperation(SolveRequest.of(problem, configuration)
                .withOut(out)).run(progress -> monitor.setCanceled(progress.seconds() >= stop), monitor);
        return new Ending(instance.cost(instance.check(out)), finished.result().seconds());
    }
}
