package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;

import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Batch;
import org.respite.benchmarks.Batch.Runs;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.PaperRow;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.solve.Preset;
import org.respite.solver.criteria.Criteria;

/** Whether the default method beats each published timetable on all four measures at once. */
public final class GoalsSuite implements Suite {

    @Override
    public String description() {
        return "Each sound row of the paper's results as --goal: the worst ratio of a measure to the paper's.";
    }

    @Override
    public void run(Options options) throws Exception {
        try (Batch batch = new Batch(options, 2, 1, options.limit("--time", 10))) {
            Map<PaperRow, Runs> runs = new LinkedHashMap<>();
            for (Instance instance : Instance.toronto(options, Instance.ALL)) {
                for (PaperRow row : PaperRow.of(instance, options)) {
                    if (!row.suspect()) {
                        runs.put(row, batch.solve(instance, "--goal", Scored.format(row.scores())));
                    }
                }
            }
            Table table = new Table("Instance", "Paper's weights", "Paper", "Respite, first seed", "Worst ratio");
            List<Double> ratios = new ArrayList<>();
            int beaten = 0;
            for (Map.Entry<PaperRow, Runs> entry : runs.entrySet()) {
                PaperRow row = entry.getKey();
                List<Scored> results = entry.getValue().feasible();
                ToDoubleFunction<Scored> worstRatio = run -> Criteria.PAPER.stream()
                        .mapToDouble(criterion -> run.scores().get(criterion) / row.scores().get(criterion))
                        .max().orElseThrow();
                double ratio = Averages.geometricMean(results, worstRatio);
                ratios.add(ratio);
                beaten += results.stream().mapToDouble(worstRatio).allMatch(each -> each < 1) ? 1 : 0;
                table.add(row.instance(), Preset.format(row.weights()), Scored.format(row.scores()),
                        Scored.format(results.get(0).scores()), "%.3f".formatted(ratio));
            }
            table.print();
            System.out.printf("%d of %d rows are beaten on all four measures at once, with every seed. The geometric"
                    + " mean of the worst ratio is %.4f.%n", beaten, ratios.size(),
                    Averages.geometricMean(ratios, Double::doubleValue));
        }
    }
}
