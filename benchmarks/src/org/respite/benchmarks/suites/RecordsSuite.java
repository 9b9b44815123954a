package org.respite.benchmarks.suites;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Collectors;

import org.respite.benchmarks.Batch;
import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;

/** Keeps the timetables that beat a best known figure, so that anyone can score them. */
public final class RecordsSuite implements Suite {
    /** Best known costs for each student are published to four places at most. */
    private static final double ROUNDING = 1e-4;

    @Override
    public String description() {
        return "One long run on each Toronto and ITC 2007 instance. Keeps in benchmarks/records/ what beats the best"
                + " known.";
    }

    @Override
    public void run(Options options) throws Exception {
        if (options.renumbering().isPresent()) {
            throw new BenchmarkException("A record must be a timetable of the published file. Leave out --renumber.");
        }
        Table table = new Table("Instance", "Best known", "Respite", "Gap", "Kept");
        try (Batch batch = new Batch(options, 2, 1, options.limit("--time", 180))) {
            for (Instance instance : Instance.everyPublic(options, Instance.ALL)) {
                if (!Double.isNaN(instance.figure("bestKnown"))) {
                    Scored best = Collections.min(batch.solve(instance, instance.objective()).feasible(),
                            Comparator.comparingDouble(instance::cost));
                    table.add(instance.name(), instance.published().get("bestKnown"),
                            (instance.isToronto() ? "%.4f" : "%.0f").formatted(instance.cost(best)),
                            "%.2f%%".formatted(instance.gap(instance.cost(best))), keep(instance, best) ? "yes" : "");
                }
            }
        }
        table.print();
    }

    private static boolean keep(Instance instance, Scored run) throws IOException, InterruptedException {
        Path kept = Options.root().resolve("benchmarks/records")
                .resolve(instance.name() + (instance.isToronto() ? ".csv" : ".sol"));
        double toBeat = instance.figure("bestKnown") - ROUNDING;
        if (Files.exists(kept)) {
            toBeat = instance.cost(instance.check(kept));
        }
        if (instance.cost(run) >= toBeat) {
            return false;
        }
        Files.createDirectories(kept.getParent());
        List<String> lines = Files.readAllLines(run.timetable());
        Files.write(kept, instance.isToronto() ? examsAndSlots(lines) : lines);
        return true;
    }

    /** The other columns repeat the instance's own data, which is not ours to keep. No benchmark's cell is quoted. */
    private static List<String> examsAndSlots(List<String> lines) {
        List<String> header = List.of(lines.get(0).replace("\uFEFF", "").split(","));
        return lines.stream().skip(1).map(line -> line.split(","))
                .map(cells -> cells[header.indexOf("exam")] + "," + cells[header.indexOf("slot")])
                .collect(Collectors.toCollection(() -> new ArrayList<>(List.of("exam,slot"))));
    }
}
