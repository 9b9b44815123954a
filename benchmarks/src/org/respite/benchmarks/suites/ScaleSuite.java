package org.respite.benchmarks.suites;

import java.lang.management.ManagementFactory;
import java.lang.management.MemoryPoolMXBean;
import java.lang.management.MemoryType;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Session;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.ImportOptions;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Progress;

/** How the solver fares as the problem grows, and as its exams gain conflicts. */
public final class ScaleSuite implements Suite {

    private static final List<String> SIZES = List.of("500", "1500", "5000");
    private static final double FEW_OUTSIDE = 0.01;
    private static final double MANY_OUTSIDE = 0.1;
    private static final double NANOS = 1e9;

    private final Table table = new Table("Exams", "Students", "Conflicts per exam", "Read (s)",
            "Feasible after (s)", "Moves of one exam (µs)", "Against first row", "Peak heap (MB)", "Clashes",
            "Back to back");
    private double firstCost;

    @Override
    public String description() {
        return "Synthetic universities of up to 5,000 exams and 100,000 students, in 45 slots and a heap of 1 GB.";
    }

    @Override
    public void run(Options options) throws Exception {
        List<Integer> sizes = options.instances(SIZES).stream().map(Integer::valueOf).toList();
        long seed = options.seeds(1).get(0);
        // The largest goes first, while Java is cold, as it would be for a user.
        measure(options, SyntheticUniversity.write(Collections.max(sizes), MANY_OUTSIDE, seed));
        for (double outside : List.of(MANY_OUTSIDE, FEW_OUTSIDE)) {
            for (int size : sizes) {
                if (size != Collections.max(sizes) || outside != MANY_OUTSIDE) {
                    measure(options, SyntheticUniversity.write(size, outside, seed));
                }
            }
        }
        table.print();
        System.out.printf("Each run: %s s on %d threads, seed %d. \"Feasible after\" counts from the start of reading"
                + " to the first progress report with every exam placed. An annealing iteration weighs the moves of"
                + " every exam; its mean time is divided by the exams. The peak heap sums each memory pool's own"
                + " peak, so it is an upper bound. Checked by score.py.%n", options.seconds(10), options.threads(2),
                seed);
    }

    private void measure(Options options, Path folder) throws Exception {
        SolverConfiguration configuration = options.configuration(options.seconds(10), options.seeds(1).get(0));
        Path out = Options.scratch().resolve("timetable.csv");
        List<MemoryPoolMXBean> heap = ManagementFactory.getMemoryPoolMXBeans().stream()
                .filter(pool -> pool.getType() == MemoryType.HEAP).toList();
        System.gc();
        heap.forEach(MemoryPoolMXBean::resetPeakUsage);

        long start = System.nanoTime();
        Problem problem = ProblemFiles.read(folder, ImportOptions.defaults(), null).problem();
        long read = System.nanoTime() - start;
        AtomicLong feasibleAfter = new AtomicLong();
        List<Progress> annealing = Collections.synchronizedList(new ArrayList<>());
        Outcome outcome = new SolveOperation(SolveRequest.of(problem, configuration).withOut(out)).run(progress -> {
            if (progress.unplaced() == 0) {
                feasibleAfter.compareAndSet(0, System.nanoTime() - start);
            }
            if (progress.stage() == Progress.Stage.ANNEALING) {
                annealing.add(progress);
            }
        }, new NullProgressMonitor());
        long peak = heap.stream().mapToLong(pool -> pool.getPeakUsage().getUsed()).sum();

        if (!(outcome instanceof Outcome.Finished finished) || !finished.assessment().feasible()) {
            throw new BenchmarkException("No feasible timetable was found for " + problem.getExams().size() + " exams");
        }
        Scored scored = Scored.run(folder, out, List.of("check", folder.toString(), out.toString(), "--json"));
        Session.Statistics size = finished.session().statistics();
        double cost = secondsPerIteration(annealing) / size.exams() * 1e6;
        firstCost = firstCost == 0 ? cost : firstCost;
        table.add(size.exams(), size.students(), 2 * size.conflictingPairs() / size.exams(),
                "%.2f".formatted(read / NANOS), "%.2f".formatted(feasibleAfter.get() / NANOS),
                "%.1f".formatted(cost), "%.2f".formatted(cost / firstCost), peak >> 20,
                scored.get("clashes"), scored.get("backToBack"));
        System.err.printf("%d exams: %s%n", size.exams(), Scored.format(scored.scores()));
    }

    /** NaN when the run was too short to tell. */
    private static double secondsPerIteration(List<Progress> reports) {
        if (reports.isEmpty()) {
            return Double.NaN;
        }
        Progress first = reports.get(0);
        Progress last = reports.get(reports.size() - 1);
        long iterations = last.iteration() - first.iteration();
        return iterations == 0 ? Double.NaN : (last.seconds() - first.seconds()) / iterations;
    }
}
