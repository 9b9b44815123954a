package org.respite.benchmarks;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalLong;
import java.util.stream.LongStream;

import org.respite.model.Configurations;
import org.respite.model.settings.SolverConfiguration;

import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that all suites share. Each suite has its own defaults, which it passes in. */
@Command(name = "./benchmark SUITE", sortOptions = false, abbreviateSynopsis = true, usageHelpWidth = 110)
public final class Options {

    @Option(names = "--time", paramLabel = "S", description = "Seconds for each run.")
    private Double seconds;

    @Option(names = "--iterations", paramLabel = "N", description = "Iterations for each run, in place of a time.")
    private Long iterations;

    @Option(names = "--seeds", paramLabel = "N", description = "How many seeds to run.")
    private Integer seeds;

    @Option(names = "--first-seed", paramLabel = "N", description = "The first of them (default 1).")
    private long firstSeed = 1;

    @Option(names = "--threads", paramLabel = "N", description = "Threads for each run.")
    private Integer threads;

    @Option(names = "--jobs", paramLabel = "N", description = "Runs at once (default: as many as the cores hold).")
    private Integer jobs;

    @Option(names = "--instances", paramLabel = "NAME", split = ",",
            description = "The instances whose names hold one of these, or all; for generated ones, their sizes.")
    private List<String> instances = new ArrayList<>();

    @Option(names = "--renumber", paramLabel = "SEED", description = "Shuffle exams and students, and rename.")
    private Long renumbering;

    @Option(names = "--set", paramLabel = "KEY=VALUE", description = "For cpsolver: override one of its settings.")
    private Map<String, String> overrides = new LinkedHashMap<>();

    @Option(names = "--shared", paramLabel = "DIR",
            description = "The folder that holds data/ (default: ../shared).")
    private Path shared = root().resolveSibling("shared");

    @Option(names = {"-h", "--help"}, usageHelp = true, description = "Show this help.")
    private boolean help;

    @Parameters(paramLabel = "-- SOLVE-OPTION", description = "Passed on to every 'respite solve'.")
    private List<String> solveOptions = new ArrayList<>();

    /** The root of the checkout. */
    public static Path root() {
        return Path.of(System.getProperty("respite.root"));
    }

    /** A new, empty folder, which is deleted when the benchmark ends. */
    public static Path scratch() throws IOException {
        return Files.createTempDirectory(Path.of(System.getProperty("respite.work")), "run");
    }

    public double seconds(double standard) {
        return seconds == null ? standard : seconds;
    }

    public long iterations(long standard) {
        return iterations == null ? standard : iterations;
    }

    /** The limit of each run, as options of solve: what the user gave, or else the suite's own. */
    public List<String> limit(String standardOption, long standardValue) {
        if (iterations != null) {
            return List.of("--iterations", iterations.toString());
        }
        return seconds != null ? List.of("--time", seconds.toString())
                : List.of(standardOption, Long.toString(standardValue));
    }

    public List<Long> seeds(int standard) {
        return LongStream.range(firstSeed, firstSeed + (seeds == null ? standard : seeds)).boxed().toList();
    }

    public int threads(int standard) {
        return threads == null ? standard : threads;
    }

    public int jobs(int threadsEach) {
        return jobs == null ? Math.max(1, Runtime.getRuntime().availableProcessors() / threadsEach) : jobs;
    }

    public List<String> instances(List<String> standard) {
        return instances.isEmpty() ? standard : instances;
    }

    public OptionalLong renumbering() {
        return renumbering == null ? OptionalLong.empty() : OptionalLong.of(renumbering);
    }

    public Map<String, String> overrides() {
        return overrides;
    }

    public List<String> solveOptions() {
        return solveOptions;
    }

    /** A file of the shared folder, such as {@code data/toronto/hec-s-92.stu}. */
    public Path shared(String path) {
        Path file = shared.resolve(path);
        if (!Files.exists(file)) {
            throw new BenchmarkException(file + " is missing. benchmarks/README.md says where it comes from.");
        }
        return file;
    }

    /** The default settings, with this time and seed, on the threads that were asked for or else on two. */
    public SolverConfiguration configuration(double time, long seed) {
        SolverConfiguration configuration = Configurations.createDefault();
        configuration.setSeconds(time);
        configuration.setThreads(threads(2));
        configuration.setSeed(seed);
        return configuration;
    }
}
