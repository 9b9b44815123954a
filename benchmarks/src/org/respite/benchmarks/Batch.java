package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;

/**
 * Runs of {@code respite solve}, as many at a time as there are cores for. They share this process, so that no run
 * pays for starting Java, and each is checked by the independent scorer.
 */
public final class Batch implements AutoCloseable {

    /** The runs of one setting, one for each seed. */
    public record Runs(List<Future<Scored>> pending) {

        /** Waits for them. A run that found no feasible timetable is among them. */
        public List<Scored> all() throws InterruptedException {
            List<Scored> results = new ArrayList<>();
            for (Future<Scored> run : pending) {
                try {
                    results.add(run.get());
                } catch (ExecutionException failure) {
                    throw failure.getCause() instanceof BenchmarkException known ? known
                            : new IllegalStateException(failure.getCause());
                }
            }
            return results;
        }

        /** For tables in which an incomplete timetable, with its flatteringly low figures, has no place. */
        public List<Scored> feasible() throws InterruptedException {
            List<Scored> results = all();
            if (!results.stream().allMatch(Scored::feasible)) {
                throw new BenchmarkException("A run found no feasible timetable. Give it longer.");
            }
            return results;
        }
    }

    private final Options options;
    private final int threads;
    private final List<Long> seeds;
    private final List<String> limit;
    private final ExecutorService executor;

    /** The threads and the number of seeds are the suite's defaults. */
    public Batch(Options options, int threads, int seeds, List<String> limit) {
        this.options = options;
        this.threads = options.threads(threads);
        this.seeds = options.seeds(seeds);
        this.limit = limit;
        int jobs = options.jobs(this.threads);
        this.executor = Executors.newFixedThreadPool(jobs);
        System.out.printf("Each run: `%s --threads %d`, %d at a time, seeds %s%s. Checked by score.py.%n%n",
                String.join(" ", limit), this.threads, jobs, this.seeds,
                options.renumbering().isPresent() ? ", on renumbered instances" : "");
    }

    public Runs solve(Instance instance, String... settings) {
        return new Runs(seeds.stream().map(seed -> executor.submit(() -> solve(instance, seed, settings))).toList());
    }

    /**
     * For the tabu search, whose start follows from the order of the exams and not from the seed. Each seed also
     * renumbers the instance, or the seeds would repeat one run and pass it off as several.
     */
    public Runs solveRenumbered(Instance instance, String... settings) {
        return new Runs(seeds.stream()
                .map(seed -> executor.submit(() -> solve(instance.renumbered(seed), seed, settings))).toList());
    }

    private Scored solve(Instance instance, long seed, String... settings) throws IOException, InterruptedException {
        Path out = Options.scratch().resolve(instance.isToronto() ? "timetable.csv" : "timetable.sol");
        List<String> command = new ArrayList<>(List.of("solve", "--json", "--quiet", "--out", out.toString(),
                "--seed", Long.toString(seed), "--threads", Integer.toString(threads)));
        command.addAll(instance.arguments());
        command.addAll(limit);
        command.addAll(options.solveOptions());
        command.addAll(List.of(settings));
        Scored scored = Scored.run(instance.file(), out, command);
        System.err.printf("%s seed %d %s: %s%n", instance.name(), seed, String.join(" ", settings),
                !scored.feasible() ? "not feasible" : instance.isToronto()
                        ? Scored.format(scored.scores()) + "; Carter " + scored.get("carter")
                        : scored.get("itc2007"));
        return scored;
    }

    @Override
    public void close() {
        executor.shutdownNow();
    }
}
