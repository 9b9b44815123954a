package org.respite.core.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.explain.Obstacle;
import org.respite.core.solve.AlternativeRanking.Entry;
import org.respite.io.InputException;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Aim;
import org.respite.solver.Result;
import org.respite.solver.Settings;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.instance.Scorer;

/**
 * Solves a problem once for each weight vector and seed, each with the full limits of the configuration. The outcome's
 * alternatives are the runs' non-dominated results, ranked under the configuration's own preferences.
 */
public final class SweepOperation {

    private final SolveRequest request;
    private final List<List<Double>> weights;
    private final List<Long> seeds;

    public SweepOperation(SolveRequest request, List<List<Double>> weights, List<Long> seeds) {
        this.request = request;
        this.weights = List.copyOf(weights);
        this.seeds = List.copyOf(seeds);
    }

    public Outcome run(RunListener listener, IProgressMonitor monitor) throws InputException {
        try (Run run = new Run(request, listener)) {
            Settings own = run.settings(request.configuration());
            Map<String, Settings> plan = plan(run);
            List<Obstacle> obstacles = run.obstacles();
            if (!obstacles.isEmpty()) {
                return new Outcome.Impossible(run.session(), obstacles);
            }
            SubMonitor progress = SubMonitor.convert(monitor, plan.size());
            Map<Result.Found, String> labels = new HashMap<>();
            Map<Result.Found, Entry> entries = new HashMap<>();
            List<Result> results = new ArrayList<>();
            for (Map.Entry<String, Settings> step : plan.entrySet()) {
                Result result = run.search(step.getValue(), step.getKey(), progress.newChild(1));
                results.add(result);
                labels.putIfAbsent(result.best(), step.getKey());
                entries.put(result.best(), new Entry(result.best().scores(),
                        Scorer.score(run.session().instance(), result.best().assignment()).wishPoints()));
                run.hold(merge(own, results, entries::get).best().assignment());
                if (result.cancelled()) {
                    break;
                }
            }
            return run.finish(merge(own, results, entries::get), found -> labels.getOrDefault(found, ""));
        }
    }

    private Map<String, Settings> plan(Run run) throws InputException {
        if (weights.isEmpty() || seeds.isEmpty()
                || weights.stream().anyMatch(one -> one.size() != Criteria.PAPER.size())) {
            throw new InputException(null, 0, "The sweep has nothing to run.",
                    "Give at least one seed and one vector of four weights.");
        }
        if (weights.stream().anyMatch(one -> one.contains(0.0))) {
            throw new InputException(null, 0, "A weight of the sweep is 0, which is out of range.",
                    "Use numbers above 0 and at most 1, so that every run is scored on the same criteria.");
        }
        Map<String, Settings> plan = new LinkedHashMap<>();
        for (List<Double> vector : weights) {
            for (long seed : seeds) {
                SolverConfiguration configuration = EcoreUtil.copy(request.configuration());
                configuration.setSeed(seed);
                if (configuration.getObjective() == Objective.STRAIN) {
                    Importances.set(configuration, run.session().strain().orElseThrow(), 1);
                }
                configuration.setObjective(Objective.COMPROMISE);
                configuration.setAlternatives(1);
                Preset.setWeights(configuration, vector);
                plan.put("Weights " + Preset.format(vector) + "; seed " + seed, run.settings(configuration));
            }
        }
        return plan;
    }

    private static Result merge(Settings own, List<Result> results, Function<Result.Found, Entry> entryOf) {
        ToLongFunction<Result.Found> unplaced = found -> IntStream.range(0, found.assignment().examCount())
                .filter(exam -> !found.assignment().isPlaced(exam)).count();
        Result first = results.get(0);
        List<Criterion> criteria = own.aim().criteria();
        long fewest = results.stream().map(Result::best).mapToLong(unplaced).min().orElse(0);
        BiPredicate<Result.Found, Result.Found> noWorse = (one, other) -> one.scores().only(criteria)
                .noWorseThan(other.scores()) && entryOf.apply(one).wishPoints() <= entryOf.apply(other).wishPoints();
        List<Result.Found> kept = new ArrayList<>();
        for (Result result : results) {
            Result.Found found = result.best();
            if (unplaced.applyAsLong(found) == fewest && kept.stream().noneMatch(other -> noWorse.test(other, found))) {
                kept.removeIf(other -> noWorse.test(found, other));
                kept.add(found);
            }
        }
        Aim aim = own.aim().settled(criteria.stream()
                .mapToDouble(criterion -> first.aim().threshold(first.aim().criteria().indexOf(criterion))).toArray());
        List<Result.Found> ranked = AlternativeRanking
                .rank(criteria, aim.preferences(), kept.stream().map(entryOf).toList()).stream()
                .map(line -> kept.get(line.index())).toList();
        List<Long> visits = IntStream.range(0, first.tenureVisits().size())
                .mapToObj(cell -> results.stream().mapToLong(result -> result.tenureVisits().get(cell)).sum()).toList();
        ToLongFunction<Result> entries = result -> result.tenureVisits().stream().mapToLong(Long::longValue).sum();
        double meanTenure = results.stream().mapToDouble(result -> result.meanTenure() * entries.applyAsLong(result))
                .sum() / Math.max(1, results.stream().mapToLong(entries).sum());
        return new Result(ranked, aim, results.stream().mapToLong(Result::iterations).sum(),
                results.stream().mapToDouble(Result::seconds).sum(), results.get(results.size() - 1).cancelled(),
                meanTenure, visits);
    }
}
