package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.respite.benchmarks.Averages;
import org.respite.benchmarks.Batch;
import org.respite.benchmarks.Batch.Runs;
import org.respite.benchmarks.Calibration;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Scored;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.benchmarks.Tally;
import org.respite.core.solve.Preset;
import org.respite.mcdm.CompromiseRatio;
import org.respite.model.settings.Weighting;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;

/**
 * Whether weighting functions give better timetables than constant weights. Each function defines its own objective,
 * so the runs are also compared in ways that favour neither side.
 */
public final class WeightingSuite implements Suite {

    private static final List<String> SMALL_INSTANCES = List.of("ear", "hec", "tre", "yor");
    private static final List<Weighting> FUNCTIONS = List.of(Weighting.POWER, Weighting.EXPONENTIAL,
            Weighting.LOGARITHMIC);

    private record Case(Calibration scale, List<Double> weights, Map<Weighting, Runs> runs) {
    }

    /** Two runs that differ only in the weighting. */
    private record Pair(Case setting, Scores function, Scores constant) {

        /** The weighted geometric mean of the four ratios. One is added to each count, since a count may be 0. */
        double ratio() {
            List<Double> weights = setting.weights();
            double[] ours = function.values(Criteria.PAPER);
            double[] theirs = constant.values(Criteria.PAPER);
            double logSum = IntStream.range(0, ours.length)
                    .mapToDouble(place -> weights.get(place) * Math.log((ours[place] + 1) / (theirs[place] + 1))).sum();
            return Math.exp(logSum / weights.stream().mapToDouble(Double::doubleValue).sum());
        }

        double worstShareRatio() {
            return worstShare(function) / worstShare(constant);
        }

        private double worstShare(Scores scores) {
            double[] values = scores.values(Criteria.PAPER);
            return IntStream.range(0, values.length)
                    .mapToDouble(place -> values[place] / setting.scale().thresholds().get(place)).max()
                    .orElseThrow();
        }
    }

    @Override
    public String description() {
        return "The tabu search with each weighting function, against constant weights, on the paper's five vectors.";
    }

    @Override
    public void run(Options options) throws Exception {
        Map<Instance, Calibration> scales = new LinkedHashMap<>();
        for (Instance instance : Instance.toronto(options, SMALL_INSTANCES)) {
            scales.put(instance, Calibration.of(instance));
        }
        try (Batch batch = new Batch(options, 1, 5, options.limit("--iterations", 3000))) {
            List<Case> cases = new ArrayList<>();
            scales.forEach((instance, scale) -> Preset.PAPER.forEach(preset -> {
                Map<Weighting, Runs> runs = new HashMap<>();
                Weighting.VALUES.forEach(weighting -> runs.put(weighting, batch.solveRenumbered(instance, "--method",
                        "tabu", "--thresholds", scale.option(), "--weights", Preset.format(preset.weights()),
                        "--weighting", weighting.getLiteral())));
                cases.add(new Case(scale, preset.weights(), runs));
            }));
            Table table = new Table("Function", "Weighted mean of measures", "Wins / ties / losses on it",
                    "Worst measure", "Dominates / neither / dominated", "On the constant weights' score",
                    "On its own score");
            for (Weighting function : FUNCTIONS) {
                addRow(table, function, cases);
            }
            table.print();
            System.out.printf("Instances: %s. Each run is paired with the constant-weight run of the same instance,"
                    + " weights, thresholds and seed. The weighted mean (geometric) and the worst measure (as a share"
                    + " of its threshold) are ratios to that run: below 1 favours the function. Each seed also"
                    + " renumbers the instance. p is the two-sided sign test.%n",
                    String.join(", ", scales.keySet().stream().map(Instance::name).toList()));
        }
    }

    private static void addRow(Table table, Weighting function, List<Case> cases) throws Exception {
        List<Pair> pairs = new ArrayList<>();
        Tally onMean = new Tally();
        Tally dominance = new Tally();
        Tally onConstantScore = new Tally();
        Tally onOwnScore = new Tally();
        for (Case setting : cases) {
            List<Scored> ours = setting.runs().get(function).feasible();
            List<Scored> theirs = setting.runs().get(Weighting.CONSTANT).feasible();
            for (int seed = 0; seed < ours.size(); seed++) {
                Pair pair = new Pair(setting, ours.get(seed).scores(), theirs.get(seed).scores());
                pairs.add(pair);
                onMean.add(1 - pair.ratio());
                dominance.add(Boolean.compare(pair.function().noWorseThan(pair.constant()),
                        pair.constant().noWorseThan(pair.function())));
                onConstantScore.add(advantage(setting.scale().judge(setting.weights(), Weighting.CONSTANT), pair));
                onOwnScore.add(advantage(setting.scale().judge(setting.weights(), function), pair));
            }
        }
        table.add(function.getLiteral(), "%.3f".formatted(Averages.geometricMean(pairs, Pair::ratio)), onMean,
                "%.3f".formatted(Averages.geometricMean(pairs, Pair::worstShareRatio)), dominance, onConstantScore,
                onOwnScore);
    }

    private static double advantage(CompromiseRatio judge, Pair pair) {
        return judge.score(pair.function().values(Criteria.PAPER))
                - judge.score(pair.constant().values(Criteria.PAPER));
    }
}
