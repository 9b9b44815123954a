package org.respite.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;

import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.McdmService;
import org.respite.solver.Aim;
import org.respite.solver.Progress;
import org.respite.solver.Result;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.anneal.Cooling;
import org.respite.solver.internal.anneal.Population;
import org.respite.solver.internal.anneal.Replica;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.place.Levelling;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Capped;
import org.respite.solver.internal.run.Compromise;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.tabu.TabuSearch;

/** One run from start to finish: the order of its stages, and the share of the budget that each gets. */
final class SearchRun {

    private static final int TRIAL_SWEEPS = 40;
    private static final double TRIAL_SHARE = 0.02;
    private static final int PILOTS = 8;
    private static final double PILOT_SHARE = 0.01;
    private static final double EXPLORING_SHARE = 0.06;
    private static final double TABU_SHARE = 0.02;
    private static final double EMPHASIS = 5;
    /** Of the price of moving one exam: each in turn is a starting temperature for a minimal change. */
    private static final double[] MINIMAL_CHANGE_HEATS = {0.15, 0.25, 0.4, 0.2};
    private static final int MOST_REPLICAS_PER_THREAD = 64;
    /** Past so many sweeps for one replica, time is better spent on more replicas. */
    private static final int SWEEPS_PER_UNIT = 7;
    private static final int LEAST_SWEEPS_PER_REPLICA = 3000;
    private static final int MINIMAL_CHANGE_SWEEPS = 20_000;

    private final Instance instance;
    private final Start start;
    private final Context context;
    private final Settings settings;
    private final Budget budget;
    private final Sums layout;
    private final FuzzyService fuzzy;
    private final McdmService mcdm;

    SearchRun(Instance instance, Start start, Context context, FuzzyService fuzzy, McdmService mcdm) {
        this.instance = instance;
        this.start = start;
        this.context = context;
        this.fuzzy = fuzzy;
        this.mcdm = mcdm;
        settings = context.settings();
        budget = context.budget();
        layout = context.layout();
    }

    Result run() {
        Construction.Built built = Construction.build(instance, start, context);
        State state = built.state();
        Snapshot first = state.snapshot();
        context.reporter().report(state, first, Optional.empty());
        boolean auto = settings.method() == Settings.Method.AUTO;
        long units = state.units().count();
        if (auto || isMinimalChange()) {
            budget.plan(isMinimalChange() ? MINIMAL_CHANGE_SWEEPS : 200 * units * units,
                    Population.nanosPerSweep(state));
        }
        try (Population population = new Population(built, auto ? settings.threads() : 1, context)) {
            boolean calibrating = settings.aim().criteria().stream().anyMatch(settings.aim()::calibrates);
            Snapshot trial = auto || calibrating ? trial(population, first, auto) : first;
            Aim aim = Thresholds.settle(settings.aim(), instance, layout.scores(trial.sums()),
                    layout.scores(first.sums()));
            CompromiseRatio ratio = mcdm.compromiseRatio(aim.preferences());
            Objective objective = objective(aim, ratio);
            Archive archive = new Archive(objective, layout, aim.preferences(), first);
            boolean searching = !isUnchanged(state.toAssignment(first));
            if (auto && searching) {
                archive.offer(trial);
                boolean grown = objective instanceof Compromise && start.mode() == Start.Mode.FRESH && built.complete()
                        && new Growth(state, population, context, archive).run(objective);
                anneal(population, objective, archive, grown ? 1 : PILOTS);
            }
            state.restore(archive.best());
            TabuSearch tabu = new TabuSearch(state, context, objective, archive, fuzzy, mcdm);
            if (searching) {
                tabu.run();
            }
            List<Snapshot> shortlist = new ArrayList<>(
                    archive.shortlist(isMinimalChange() ? 1 : settings.alternatives(), ratio));
            if (auto && !isMinimalChange()) {
                shortlist.set(0, Levelling.of(state, shortlist.get(0)));
            }
            List<Result.Found> found = shortlist.stream()
                    .map(one -> new Result.Found(state.toAssignment(one), layout.scores(one.sums()))).toList();
            return new Result(found, aim, budget.iterations(), budget.seconds(), budget.isCancelled(),
                    tabu.memory().meanTenure(), tabu.memory().visits());
        }
    }

    private boolean isMinimalChange() {
        return start.mode() == Start.Mode.MINIMAL_CHANGE;
    }

    private boolean isUnchanged(Assignment built) {
        return isMinimalChange() && built.equals(start.assignment());
    }

    private boolean isLinear() {
        return settings.aim().kind() == Aim.Kind.CARTER || settings.aim().kind() == Aim.Kind.ITC2007;
    }

    private Objective objective(Aim aim, CompromiseRatio ratio) {
        Objective objective = Objective.of(aim, layout, ratio);
        return start.mode() != Start.Mode.IMPROVE ? objective
                : new Capped(objective, layout, Scorer.score(instance, start.assignment()).scores());
    }

    /** A short anneal under weights that do not depend on the preferences, to learn what the problem allows. */
    private Snapshot trial(Population population, Snapshot first, boolean auto) {
        context.reporter().begin(Progress.Stage.CALIBRATING);
        Objective plain = isLinear() ? Objective.Linear.ofTariff(layout) : new Objective.Linear(layout.plainWeights());
        Replica replica = Replica.of(plain, plain.initialWeights(), first);
        List<Replica> replicas = Collections.nCopies(population.threads(), replica);
        Cooling cooling = population.coolingFor(replica, !isMinimalChange());
        Span span = budget.take(isLinear() ? TRIAL_SHARE / 2 : TRIAL_SHARE);
        return Replica.bestOf(auto && (!span.counted() || span.amount() > TRIAL_SWEEPS)
                ? population.annealApart(replicas, span, cooling, () -> first)
                : population.annealUncounted(replicas, TRIAL_SWEEPS, cooling, () -> first)).settled();
    }

    private void anneal(Population population, Objective objective, Archive archive, int pilotCount) {
        Replica lead = Replica.of(objective, objective.initialWeights(), archive.best());
        if (isMinimalChange()) {
            context.reporter().begin(Progress.Stage.ANNEALING);
            for (double heat : MINIMAL_CHANGE_HEATS) {
                population.anneal(Replica.of(objective, lead.weights(), archive.best()), 1, budget.take(0.25),
                        new Cooling(heat * Construction.MOVE_PRICE, 0.01 * Construction.MOVE_PRICE), archive);
            }
            lead = Replica.of(objective, lead.weights(), archive.best());
        }
        int steerings = objective instanceof Objective.Linear ? 0 : pilotCount;
        for (int pilot = 0; pilot < steerings && !budget.isSpent(); pilot++) {
            List<Replica> pilots = population.annealApart(Collections.nCopies(population.threads(), lead),
                    budget.take(PILOT_SHARE), population.coolingFor(lead, !isMinimalChange()), archive::best);
            pilots.forEach(one -> archive.offer(one.settled()));
            lead = Replica.bestOf(pilots).steered(1);
        }
        boolean exploring = settings.aim().kind() == Aim.Kind.COMPROMISE && settings.alternatives() > 1
                && !isMinimalChange() && layout.aimed().length > 1;
        context.reporter().begin(Progress.Stage.ANNEALING);
        Cooling cooling = population.coolingFor(lead, !isMinimalChange());
        Span span = budget.take(1 - TABU_SHARE - (exploring ? EXPLORING_SHARE : 0));
        double affordable = population.sweepsIn(span)
                / Math.max(LEAST_SWEEPS_PER_REPLICA, SWEEPS_PER_UNIT * lead.current().slots().length);
        lead = population.anneal(lead, (int) Math.max(1, Math.min(MOST_REPLICAS_PER_THREAD, affordable)), span,
                cooling, archive);
        if (exploring && !budget.isSpent() && !archive.isPerfect()) {
            explore(population, lead.weights(), cooling, archive);
        }
    }

    /** Reheats the best timetable once for each criterion, with that criterion counting for much more. */
    private void explore(Population population, double[] weights, Cooling cooling, Archive archive) {
        context.reporter().begin(Progress.Stage.EXPLORING);
        List<Replica> explorers = new ArrayList<>();
        for (double emphasis : new double[] {EMPHASIS, Math.sqrt(EMPHASIS)}) {
            for (int lane : layout.aimed()) {
                double[] leaning = Arrays.stream(weights).map(weight -> weight / Math.sqrt(emphasis)).toArray();
                leaning[lane] *= emphasis;
                explorers.add(Replica.of(new Objective.Linear(leaning), leaning, archive.best()));
            }
        }
        population.annealApart(explorers, budget.take(EXPLORING_SHARE / (EXPLORING_SHARE + TABU_SHARE)),
                cooling.from(0.25), archive::best).forEach(explorer -> archive.offer(explorer.settled()));
    }
}
