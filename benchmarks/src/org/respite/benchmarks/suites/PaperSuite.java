package org.respite.benchmarks.suites;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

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
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

/** The published method under the paper's settings, beside the paper's own table. */
public final class PaperSuite implements Suite {

    /** The paper's vectors: equal weights first, then each measure favoured in turn. */
    private static final List<List<Double>> VECTORS = Preset.PAPER.stream().map(Preset::weights).toList();

    @Override
    public String description() {
        return "The published tabu search with the paper's thresholds and five weight vectors, beside its results.";
    }

    @Override
    public void run(Options options) throws Exception {
        try (Batch batch = new Batch(options, 1, 1, options.limit("--time", 10))) {
            Map<Instance, List<Runs>> runs = new LinkedHashMap<>();
            for (Instance instance : Instance.toronto(options, Instance.ALL)) {
                runs.put(instance, VECTORS.stream().map(weights -> batch.solve(instance, "--method", "tabu",
                        "--thresholds", "paper", "--weights", Preset.format(weights))).toList());
            }
            report(runs, options);
        }
    }

    private static void report(Map<Instance, List<Runs>> runs, Options options) throws Exception {
        Table table = new Table("Instance", "Weights", "Respite", "Paper", "Favoured measure against equal weights");
        List<Boolean> lowered = new ArrayList<>();
        List<Boolean> loweredInPaper = new ArrayList<>();
        List<Boolean> noWorse = new ArrayList<>();
        for (Map.Entry<Instance, List<Runs>> entry : runs.entrySet()) {
            List<PaperRow> paper = PaperRow.of(entry.getKey(), options);
            Scores equal = mean(entry.getValue().get(0));
            for (int vector = 0; vector < VECTORS.size(); vector++) {
                Scores ours = mean(entry.getValue().get(vector));
                Optional<PaperRow> row = find(paper, vector);
                Optional<Scores> sound = row.filter(each -> !each.suspect()).map(PaperRow::scores);
                sound.ifPresent(theirs -> noWorse.add(ours.noWorseThan(theirs)));
                String effect = "";
                if (vector > 0) {
                    Criterion favoured = Criteria.PAPER.get(vector - 1);
                    lowered.add(ours.get(favoured) < equal.get(favoured));
                    effect = "%+,d".formatted(ours.minus(equal).steps(favoured));
                    sound.ifPresent(theirs -> find(paper, 0).ifPresent(
                            base -> loweredInPaper.add(theirs.get(favoured) < base.scores().get(favoured))));
                }
                table.add(vector == 0 ? entry.getKey().name() : "", Preset.format(VECTORS.get(vector)),
                        Scored.format(ours), row.map(each -> Scored.format(each.scores())
                                + (each.suspect() ? " (suspect)" : "")).orElse("none"), effect);
            }
        }
        table.print();
        System.out.printf("Figures are back to back, same day, adjacent days and overnight, as means over the seeds."
                + " The order of the paper's columns, its thresholds and three slots a day are our inferences, not"
                + " the authors' word.%n%nRaising a measure's weight lowers that measure in %s cases; in the paper's"
                + " sound rows, in %s. Respite is no worse on all four measures in %s of those rows.%n",
                share(lowered), share(loweredInPaper), share(noWorse));
    }

    private static Optional<PaperRow> find(List<PaperRow> rows, int vector) {
        return rows.stream().filter(row -> row.weights().equals(VECTORS.get(vector))).findFirst();
    }

    private static Scores mean(Runs runs) throws InterruptedException {
        List<Scored> results = runs.feasible();
        return Scored.ofPaper(criterion -> Math.round(Averages.mean(results, run -> run.scores().get(criterion))));
    }

    private static String share(List<Boolean> cases) {
        return Collections.frequency(cases, true) + " of " + cases.size();
    }
}
