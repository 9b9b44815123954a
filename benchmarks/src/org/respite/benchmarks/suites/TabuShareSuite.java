package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Services;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.solver.Judge;
import org.respite.solver.Progress;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** Whether the default method's last stage, the only one that tenure steers, finds anything better. */
public final class TabuShareSuite implements Suite {
    /** The best timetable when the tabu stage began, and when it was last heard of. */
    private static final class Watcher implements RunListener {
        private Progress before;
        private Progress after;

        @Override
        public void progress(Progress progress) {
            if (progress.stage() == Progress.Stage.TABU) {
                after = progress;
                before = before == null ? progress : before;
            }
        }
    }

    @Override
    public String description() {
        return "How often, and by how much, the tabu stage of the default method betters the annealed best.";
    }

    @Override
    public void run(Options options) throws Exception {
        Table table = new Table("Instance", "Runs", "Bettered", "Greatest gain");
        for (Instance instance : Instance.toronto(options, Instance.ALL)) {
            Problem problem = instance.read();
            List<Double> gains = new ArrayList<>();
            for (long seed : options.seeds(1)) {
                gains.add(gain(SolveRequest.of(problem, options.configuration(options.seconds(10), seed))));
            }
            table.add(instance.name(), gains.size(), gains.stream().filter(gain -> gain > 0).count(),
                    "%.3f%%".formatted(100 * Collections.max(gains)));
        }
        table.print();
        System.out.println("A gain is in the run's own objective, as a share of the timetable's weighted rest.");
    }

    private static double gain(SolveRequest request) throws InputException {
        Watcher watcher = new Watcher();
        Outcome.Finished run = (Outcome.Finished) new SolveOperation(request).run(watcher, new NullProgressMonitor());
        var instance = run.session().instance();
        Score before = Scorer.score(instance, watcher.before.bestAssignment().get());
        Judge judge = new Judge(run.result().aim(), Services.mcdm(), before);
        return (judge.points(before) - judge.points(Scorer.score(instance, watcher.after.bestAssignment().get())))
                / Criteria.PAPER.stream().mapToDouble(one -> one.points() * before.scores().get(one)).sum();
    }
}
