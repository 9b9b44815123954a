package org.respite.solver.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.respite.fuzzy.FuzzyService;
import org.respite.mcdm.CompromiseRatio;
import org.respite.mcdm.McdmService;
import org.respite.solver.Aim;
import org.respite.solver.Result;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.anneal.Crew;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.place.Levelling;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Capped;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Footprint;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.tabu.TabuMemory;
import org.respite.solver.internal.tabu.TabuSearch;

/** One run from start to finish: the order of its stages, and the share of the budget that each gets. */
final class SearchRun {

    private static final double TABU_SHARE = 0.02;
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
        boolean auto = settings.method() == Settings.Method.AUTO;
        Footprint.Fit fit = new Footprint(instance, layout).fit(settings);
        if (!fit.tabu()) {
            context.reporter().warn("Memory is short, so the search leaves out its tabu stage and uses "
                    + fit.threads() + " of " + settings.threads() + " threads.");
        }
        Construction.Built built = Construction.build(instance, start, context);
        State state = built.state();
        Snapshot first = state.snapshot();
        context.reporter().report(state, first, Optional.empty());
        long units = state.units().count();
        if (auto || isMinimalChange()) {
            budget.plan(isMinimalChange() ? MINIMAL_CHANGE_SWEEPS : 200 * units * units,
                    Crew.nanosPerSweep(state));
        }
        try (Crew crew = new Crew(built, fit.threads(), context)) {
            Annealing annealing = new Annealing(built, crew, start.mode(), context);
            boolean calibrating = settings.aim().criteria().stream().anyMatch(settings.aim()::calibrates);
            Snapshot trial = auto || calibrating ? annealing.trial(first) : first;
            Aim aim = Thresholds.settle(settings.aim(), instance, layout.scores(trial.sums()),
                    layout.scores(first.sums()));
            CompromiseRatio ratio = mcdm.compromiseRatio(aim.preferences());
            Objective objective = objective(aim, ratio);
            Archive archive = new Archive(objective, layout, aim.preferences(), first);
            boolean searching = !isUnchanged(state.toAssignment(first));
            boolean tabu = searching && (!auto || fit.tabu() && TabuSearch.startsSoon(state, budget));
            if (auto && searching) {
                archive.offer(trial);
                annealing.run(objective, archive, tabu ? TABU_SHARE : 0);
            }
            Optional<TabuMemory> memory = tabu ? Optional.of(searchTabu(state, objective, archive)) : Optional.empty();
            return new Result(answers(state, archive, ratio), aim, budget.iterations(), budget.seconds(),
                    budget.isCancelled(), memory.map(TabuMemory::meanTenure).orElse(0.0),
                    memory.map(TabuMemory::visits).orElse(TabuMemory.NO_VISITS));
        }
    }

    private TabuMemory searchTabu(State state, Objective objective, Archive archive) {
        state.restore(archive.best());
        TabuSearch tabu = new TabuSearch(state, context, objective, archive, fuzzy, mcdm);
        tabu.run();
        return tabu.memory();
    }

    private List<Result.Found> answers(State state, Archive archive, CompromiseRatio ratio) {
        boolean auto = settings.method() == Settings.Method.AUTO;
        List<Snapshot> shortlist = new ArrayList<>(
                archive.shortlist(isMinimalChange() ? 1 : settings.alternatives(), ratio, !auto));
        if (auto && !isMinimalChange()) {
            shortlist.set(0, Levelling.of(state, shortlist.get(0), budget));
        }
        return shortlist.stream().map(one -> new Result.Found(state.toAssignment(one), layout.scores(one.sums())))
                .toList();
    }

    private boolean isMinimalChange() {
        return start.mode() == Start.Mode.MINIMAL_CHANGE;
    }

    private boolean isUnchanged(Assignment built) {
        return isMinimalChange() && built.equals(start.assignment());
    }

    private Objective objective(Aim aim, CompromiseRatio ratio) {
        Objective objective = Objective.of(aim, layout, ratio);
        return start.mode() != Start.Mode.IMPROVE ? objective
                : new Capped(objective, layout, Scorer.score(instance, start.assignment()).scores());
    }
}
