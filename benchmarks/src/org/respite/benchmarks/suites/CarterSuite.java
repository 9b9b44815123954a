package org.respite.benchmarks.suites;

import java.util.ArrayList;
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

/** The usual yardstick of the literature. */
public final class CarterSuite implements Suite {

    @Override
    public String description() {
        return "Carter's cost per student on the Toronto instances, against the best known.";
    }

    @Override
    public void run(Options options) throws Exception {
        try (Batch batch = new Batch(options, 2, 1, options.limit("--time", 60))) {
            Map<Instance, Runs> runs = new LinkedHashMap<>();
            for (Instance instance : Instance.toronto(options, Instance.ALL)) {
                runs.put(instance, batch.solve(instance, instance.objective()));
            }
            Table table = new Table("Instance", "Best known", "Respite, mean", "Respite, best", "Gap of the mean");
            List<Double> gaps = new ArrayList<>();
            for (Map.Entry<Instance, Runs> entry : runs.entrySet()) {
                Instance instance = entry.getKey();
                List<Double> costs = entry.getValue().feasible().stream().map(instance::cost).toList();
                double mean = Averages.mean(costs, Double::doubleValue);
                double gap = instance.gap(mean);
                gaps.add(gap);
                table.add(instance.name(), instance.published().get("bestKnown"), "%.4f".formatted(mean),
                        "%.4f".formatted(Collections.min(costs)), "%.2f%%".formatted(gap));
            }
            table.print();
            System.out.printf("The mean gap to the best known is %.2f%%.%n", Averages.mean(gaps, Double::doubleValue));
        }
    }
}
