package org.respite.benchmarks.suites;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Batch;
import org.respite.benchmarks.Batch.Runs;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;

/** The examination track of the second International Timetabling Competition. */
public final class ItcSuite implements Suite {

    @Override
    public String description() {
        return "The ITC 2007 score on sets 1 to 8, against the winner's best of ten runs and the best known.";
    }

    @Override
    public void run(Options options) throws Exception {
        try (Batch batch = new Batch(options, 2, 1, options.limit("--time", 60))) {
            Map<Instance, Runs> runs = new LinkedHashMap<>();
            for (Instance instance : Instance.itc(options)) {
                runs.put(instance, batch.solve(instance));
            }
            Table table = new Table("Set", "Best known", "Winner's best of ten", "Respite, mean", "Respite, best",
                    "Mean over winner's", "Feasible runs");
            int below = 0;
            for (Map.Entry<Instance, Runs> entry : runs.entrySet()) {
                Instance instance = entry.getKey();
                List<Scored> all = entry.getValue().all();
                List<Long> scores = all.stream().filter(Scored::feasible).map(run -> run.get("itc2007")).toList();
                long winner = (long) instance.figure("winnerBestOfTen");
                double mean = Averages.mean(scores, Long::doubleValue);
                below += scores.size() == all.size() && mean < winner ? 1 : 0;
                boolean none = scores.isEmpty();
                table.add(instance.name(), (long) instance.figure("bestKnown"), winner,
                        none ? "none" : Math.round(mean), none ? "none" : Collections.min(scores),
                        none ? "none" : "%.3f".formatted(mean / winner), scores.size() + " of " + all.size());
            }
            table.print();
            System.out.printf("The mean is below the winner's best of ten on %d of %d sets.%n", below, runs.size());
        }
    }
}
