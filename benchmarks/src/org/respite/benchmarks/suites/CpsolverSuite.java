package org.respite.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Batch;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;

/** Respite against a solver that universities really use, on the one measure that both define alike. */
public final class CpsolverSuite implements Suite {

    /** Goals so loose on the other three measures that only back-to-backs count. */
    private static final String BACK_TO_BACK_ALONE = "1,1e9,1e9,1e9";

    @Override
    public String description() {
        return "Back-to-backs on the Toronto instances, against CPSolver 1.4.91 with the same time and threads.";
    }

    @Override
    public void run(Options options) throws Exception {
        System.setProperty("log4j.provider", "org.apache.logging.log4j.simple.internal.SimpleProvider");
        double seconds = options.seconds(60);
        Table table = new Table("Instance", "CPSolver", "Its clashes", "Its unplaced exams", "Respite",
                "Respite in a tenth of the time");
        List<Instance> instances = Instance.toronto(options, Instance.ALL);
        int fewer = 0;
        int reachedEarly = 0;
        try (Batch batch = new Batch(options, 2, 1, List.of("--time", Double.toString(seconds)))) {
            for (Instance instance : instances) {
                List<Scored> theirs = new ArrayList<>();
                for (long seed : options.seeds(1)) {
                    theirs.add(rival(instance, options, seconds, seed));
                }
                double rival = backToBack(theirs);
                double full = backToBack(batch.solve(instance, "--goal", BACK_TO_BACK_ALONE).feasible());
                double early = backToBack(batch.solve(instance, "--goal", BACK_TO_BACK_ALONE, "--time",
                        Double.toString(seconds / 10)).feasible());
                fewer += full < rival ? 1 : 0;
                reachedEarly += early <= rival ? 1 : 0;
                table.add(instance.name(), Math.round(rival),
                        (long) Math.ceil(Averages.mean(theirs, run -> run.get("clashes"))),
                        (long) Math.ceil(Averages.mean(theirs, run -> run.summary().getAsJsonArray("unplaced").size())),
                        Math.round(full), Math.round(early));
            }
        }
        table.print();
        System.out.printf("Respite has fewer back-to-backs on %d of %d instances, and reaches CPSolver's figure in a"
                + " tenth of the time on %d. Respite's timetables have no clash; CPSolver's are counted as they are,"
                + " clashes or not. Its settings are in benchmarks/cpsolver.properties.%n", fewer, instances.size(),
                reachedEarly);
    }

    private static Scored rival(Instance instance, Options options, double seconds, long seed)
            throws IOException, InterruptedException {
        Path timetable = CpsolverRun.solve(instance, options, seconds, options.threads(2), seed);
        List<String> command = new ArrayList<>(List.of("check", "--json"));
        command.addAll(instance.arguments());
        command.add(timetable.toString());
        Scored scored = Scored.run(instance.file(), timetable, command);
        System.err.printf("%s seed %d CPSolver: %d back to back, %d clashes%n", instance.name(), seed,
                scored.get("backToBack"), scored.get("clashes"));
        return scored;
    }

    private static double backToBack(List<Scored> runs) {
        return Averages.mean(runs, run -> run.get("backToBack"));
    }
}
