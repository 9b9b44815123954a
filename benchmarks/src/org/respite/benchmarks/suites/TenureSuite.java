package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Batch;
import org.respite.benchmarks.Batch.Runs;
import org.respite.benchmarks.Calibration;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.benchmarks.Tally;
import org.respite.core.solve.Preset;
import org.respite.mcdm.CompromiseRatio;
import org.respite.model.settings.Weighting;
import org.respite.solver.criteria.Criteria;

/** Whether the fuzzy tenure earns its place in the tabu search. */
public final class TenureSuite implements Suite {

    private static final List<String> SMALL_INSTANCES = List.of("ear", "hec", "kfu", "tre", "ute", "yor");

    private static final String FUZZY = "fuzzy";
    private static final List<String> TENURES = List.of(FUZZY, "fixed:5", "fixed:10", "fixed:20", "fixed:40",
            "fixed:80", "fixed:160", "random:10", "random:40", "random:160");

    @Override
    public String description() {
        return "The tabu search with the fuzzy tenure, against fixed and random tenures.";
    }

    @Override
    public void run(Options options) throws Exception {
        List<Instance> instances = Instance.toronto(options, SMALL_INSTANCES);
        List<Calibration> scales = new ArrayList<>();
        for (Instance instance : instances) {
            scales.add(Calibration.of(instance));
        }
        Map<String, List<List<Double>>> scores = new LinkedHashMap<>();
        try (Batch batch = new Batch(options, 1, 5, options.limit("--iterations", 5000))) {
            Map<String, List<Runs>> runs = new HashMap<>();
            for (String tenure : TENURES) {
                runs.put(tenure, IntStream.range(0, instances.size()).mapToObj(index -> batch.solveRenumbered(
                        instances.get(index), "--method", "tabu", "--thresholds", scales.get(index).option(),
                        "--tenure", tenure)).toList());
            }
            for (String tenure : TENURES) {
                List<List<Double>> byInstance = new ArrayList<>();
                for (int index = 0; index < instances.size(); index++) {
                    CompromiseRatio judge = scales.get(index).judge(Preset.PAPER.get(0).weights(), Weighting.POWER);
                    byInstance.add(runs.get(tenure).get(index).feasible().stream()
                            .map(run -> judge.score(run.scores().values(Criteria.PAPER))).toList());
                }
                scores.put(tenure, byInstance);
            }
        }
        report(instances, scores);
    }

    private static void report(List<Instance> instances, Map<String, List<List<Double>>> scores) {
        Map<String, List<Double>> flat = new HashMap<>();
        scores.forEach((tenure, lists) -> flat.put(tenure, lists.stream().flatMap(List::stream).toList()));
        ToDoubleFunction<String> mean = tenure -> Averages.mean(flat.get(tenure), Double::doubleValue);
        Function<String, Tally> againstFuzzy = tenure -> {
            Tally tally = new Tally();
            IntStream.range(0, flat.get(FUZZY).size())
                    .forEach(run -> tally.add(flat.get(FUZZY).get(run) - flat.get(tenure).get(run)));
            return tally;
        };
        Table table = new Table(Stream.of(Stream.of("Tenure"), instances.stream().map(Instance::name),
                Stream.of("Mean", "Fuzzy wins / ties / loses")).flatMap(part -> part).toArray(String[]::new));
        scores.forEach((tenure, byInstance) -> {
            List<String> row = new ArrayList<>(List.of(tenure));
            byInstance.forEach(seeds -> row.add("%.4f ± %.4f".formatted(Averages.mean(seeds, Double::doubleValue),
                    Averages.deviation(seeds, Double::doubleValue))));
            row.add("%.4f".formatted(mean.applyAsDouble(tenure)));
            row.add(FUZZY.equals(tenure) ? "" : againstFuzzy.apply(tenure).toString());
            table.add(row.toArray());
        });
        table.print();
        System.out.println("Figures are the score that the search maximises, (1 − θ)·D⁻ − θ·D⁺, as mean and standard"
                + " deviation over the seeds. Higher is better. Weights are equal, and all runs on an instance share"
                + " its automatic thresholds. Each seed also renumbers the instance. p is the two-sided sign test on"
                + " runs paired by instance and seed.\n");
        for (String kind : List.of("fixed", "random")) {
            String best = TENURES.stream().filter(tenure -> tenure.startsWith(kind))
                    .max(Comparator.comparingDouble(mean)).orElseThrow();
            System.out.printf("The best %s tenure, chosen in hindsight, is %s. The fuzzy tenure's mean is %+.4f"
                    + " against it, and it wins / ties / loses %s.%n", kind, best,
                    mean.applyAsDouble(FUZZY) - mean.applyAsDouble(best), againstFuzzy.apply(best));
        }
    }
}
