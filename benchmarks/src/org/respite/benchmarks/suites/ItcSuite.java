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
                    "Gap of the mean", "Mean over winner's");
            for (Map.Entry<Instance, Runs> entry : runs.entrySet()) {
                Instance instance = entry.getKey();
                List<Double> scores = entry.getValue().feasible().stream().map(instance::cost).toList();
                double mean = Averages.mean(scores, Double::doubleValue);
                double winner = instance.figure("winnerBestOfTen");
                table.add(instance.name(), ifKnown("%,.0f", instance.figure("bestKnown")), ifKnown("%,.0f", winner),
                        Math.round(mean), Math.round(Collections.min(scores)), ifKnown("%.1f%%", instance.gap(mean)),
                        ifKnown("%.3f", mean / winner));
            }
            table.print();
        }
    }

    private static String ifKnown(String format, double value) {
        return Double.isNaN(value) ? "" : format.formatted(value);
    }
}
