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
import org.respite.model.timetable.Timetable;
import org.respite.solver.Start;

/** What it costs to have planned a long run and then stopped it, and what it gains to continue a short one. */
public final class StopSuite implements Suite {
    private static final int TIMES_LONGER = 6;

    @Override
    public String description() {
        return "A run stopped after a sixth of its time, against one that was planned for that sixth, and that one"
                + " continued for as long again.";
    }

    @Override
    public void run(Options options) throws Exception {
        double seconds = options.seconds(20);
        Table table = new Table("Instance", "Planned", "Stopped", "Worse by", "Seconds after Stop", "Continued",
                "Better by");
        for (Instance instance : Instance.everyPublic(options, List.of("car-s", "uta", "set3", "set8-30"))) {
            Problem problem = instance.read();
            List<Double> planned = new ArrayList<>();
            List<Double> stopped = new ArrayList<>();
            List<Double> continued = new ArrayList<>();
            double longest = 0;
            for (long seed : options.seeds(1)) {
                SolveRequest request = SolveRequest.of(problem, options.configuration(seconds, seed));
                Ending whole = solve(instance, request, Double.MAX_VALUE);
                planned.add(whole.cost());
                continued.add(solve(instance, request.withStart(whole.timetable(), Start.Mode.CONTINUE),
                        Double.MAX_VALUE).cost());
                Ending ending = solve(instance,
                        SolveRequest.of(problem, options.configuration(TIMES_LONGER * seconds, seed)), seconds);
                stopped.add(ending.cost());
                longest = Math.max(longest, ending.seconds() - seconds);
            }
            double first = Averages.mean(planned, Double::doubleValue);
            double second = Averages.mean(stopped, Double::doubleValue);
            double third = Averages.mean(continued, Double::doubleValue);
            table.add(instance.name(), "%.6g".formatted(first), "%.6g".formatted(second),
                    "%.1f%%".formatted(100 * (second / first - 1)), "%.1f".formatted(longest),
                    "%.6g".formatted(third), "%.1f%%".formatted(100 * (1 - third / first)));
        }
        table.print();
        System.out.printf("Carter's cost or the ITC 2007 score, after %s s. Checked by score.py.%n", seconds);
    }

    private record Ending(Timetable timetable, double cost, double seconds) {
    }

    private static Ending solve(Instance instance, SolveRequest request, double stop)
            throws InputException, IOException, InterruptedException {
        request.configuration().setObjective(instance.isToronto() ? Objective.CARTER : Objective.ITC2007);
        Path out = Options.scratch().resolve(instance.isToronto() ? "timetable.csv" : "timetable.sol");
        IProgressMonitor monitor = new NullProgressMonitor();
        Outcome.Finished finished = (Outcome.Finished) new SolveOperation(request.withOut(out))
                .run(progress -> monitor.setCanceled(progress.seconds() >= stop), monitor);
        return new Ending(finished.timetable(), instance.cost(instance.check(out)), finished.result().seconds());
    }
}
