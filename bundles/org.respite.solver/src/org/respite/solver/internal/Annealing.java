package org.respite.solver.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.respite.solver.Aim;
import org.respite.solver.Progress;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.internal.anneal.Cooling;
import org.respite.solver.internal.anneal.Crew;
import org.respite.solver.internal.anneal.Population;
import org.respite.solver.internal.anneal.Replica;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.Sums;

/** The stages of a run that anneal, and the share of the budget that each gets. */
final class Annealing {
    private static final int TRIAL_SWEEPS = 40;
    private static final double TRIAL_SHARE = 0.02;
    private static final int PILOTS = 3;
    private static final double PILOT_SHARE = 0.01;
    private static final double EXPLORING_SHARE = 0.06;
    private static final double EMPHASIS = 5;
    private static final double EXPLORE_FROM = 0.05;
    /** Of the price of moving one exam: each in turn is a starting temperature for a minimal change. */
    private static final double[] MINIMAL_CHANGE_HEATS = {0.15, 0.25, 0.4, 0.2};
    /** A long cooling has nothing to show until late, so shorter ones come first, each this share of the next. */
    private static final double REHEARSAL_SHARE = 0.12;
    private static final double SHORTEST_REHEARSAL_NANOS = 4e9;
    /** How far through the cooling a continued run takes up its timetable: it keeps its shape, and loses detail. */
    private static final double CONTINUE_FROM = 0.15;

    private final Construction.Built built;
    private final Crew crew;
    private final Start.Mode mode;
    private final Context context;
    private final Budget budget;
    private final Sums layout;

    Annealing(Construction.Built built, Crew crew, Start.Mode mode, Context context) {
        this.built = built;
        this.crew = crew;
        this.mode = mode;
        this.context = context;
        budget = context.budget();
        layout = context.layout();
    }

    /** A short anneal under weights that do not depend on the preferences, to learn what the problem allows. */
    Snapshot trial(Snapshot first) {
        context.reporter().begin(Progress.Stage.CALIBRATING);
        Aim.Kind kind = context.settings().aim().kind();
        boolean linear = kind == Aim.Kind.CARTER || kind == Aim.Kind.ITC2007;
        Objective plain = linear ? Objective.Linear.ofTariff(layout) : new Objective.Linear(layout.plainWeights());
        Replica replica = Replica.of(plain, plain.initialWeights(), first);
        Cooling cooling = coolingFor(replica);
        Span span = budget.take(linear ? TRIAL_SHARE / 2 : TRIAL_SHARE);
        boolean auto = context.settings().method() == Settings.Method.AUTO;
        return Replica.bestOf(auto && (!span.counted() || span.amount() > TRIAL_SWEEPS)
                ? crew.annealApart(copies(replica), span, cooling, () -> first)
                : crew.annealUncounted(copies(replica), TRIAL_SWEEPS, cooling, () -> first)).settled();
    }

    /** Betters the archive's best, leaving a share of the budget for what follows. */
    void run(Objective objective, Archive archive, double shareLeft) {
        if (mode == Start.Mode.MINIMAL_CHANGE) {
            changeLittle(objective, archive);
        }
        Replica lead = steer(Replica.of(objective, objective.initialWeights(), archive.best()), archive,
                objective instanceof Objective.Linear || !affordsPilots() ? 0 : PILOTS);
        boolean exploring = context.settings().aim().kind() == Aim.Kind.COMPROMISE
                && context.settings().alternatives() > 1 && mode != Start.Mode.MINIMAL_CHANGE
                && layout.aimed().length > 1;
        context.reporter().begin(Progress.Stage.ANNEALING);
        double share = 1 - shareLeft - (exploring ? EXPLORING_SHARE : 0);
        for (int rehearsals = rehearsals(budget.take(share)); rehearsals >= 0 && !budget.isSpent(); rehearsals--) {
            lead = new Population(crew, context, lead, coolingFor(lead), archive).anneal(
                    budget.take(share * StrictMath.pow(REHEARSAL_SHARE, rehearsals)),
                    built.complete() && mode != Start.Mode.MINIMAL_CHANGE);
        }
        if (exploring && !budget.isSpent() && !archive.isPerfect()) {
            explore(lead, budget.take(EXPLORING_SHARE / (EXPLORING_SHARE + shareLeft)), archive);
        }
    }

    private void changeLittle(Objective objective, Archive archive) {
        context.reporter().begin(Progress.Stage.ANNEALING);
        for (double heat : MINIMAL_CHANGE_HEATS) {
            new Population(crew, context, Replica.of(objective, objective.initialWeights(), archive.best()),
                    new Cooling(heat * Construction.MOVE_PRICE, 0.01 * Construction.MOVE_PRICE), archive)
                    .anneal(budget.take(0.25), false);
        }
    }

    /** A pilot ends with settling sweeps, which in a very large session would leave no time for the cooling. */
    private boolean affordsPilots() {
        Span span = budget.take(PILOT_SHARE);
        return span.counted() || crew.sweepsIn(span) >= 1;
    }

    /** Finds weights that suit the objective, by so many short anneals. */
    private Replica steer(Replica first, Archive archive, int pilotCount) {
        Replica lead = first;
        for (int pilot = 0; pilot < pilotCount && !budget.isSpent(); pilot++) {
            List<Replica> pilots = crew.annealApart(copies(lead), budget.take(PILOT_SHARE), coolingFor(lead),
                    archive::best);
            pilots.forEach(one -> archive.offer(one.settled()));
            lead = Replica.bestOf(pilots).steered(1);
        }
        return mode == Start.Mode.CONTINUE ? Replica.of(lead.objective(), lead.weights(), archive.best()) : lead;
    }

    /** A run that starts from a timetable has that to show. */
    private int rehearsals(Span whole) {
        double nanos = whole.amount() * (whole.counted() ? Crew.nanosPerSweep(built.state()) : 1);
        int count = 0;
        while (mode == Start.Mode.FRESH
                && nanos * StrictMath.pow(REHEARSAL_SHARE, count + 1) >= SHORTEST_REHEARSAL_NANOS) {
            count++;
        }
        return count;
    }

    /** Reheats the best timetable once for each criterion, with that criterion counting for much more. */
    private void explore(Replica lead, Span span, Archive archive) {
        context.reporter().begin(Progress.Stage.EXPLORING);
        List<Replica> explorers = new ArrayList<>();
        for (double emphasis : new double[] {EMPHASIS, Math.sqrt(EMPHASIS)}) {
            for (int lane : layout.aimed()) {
                double[] leaning = Arrays.stream(lead.weights()).map(weight -> weight / Math.sqrt(emphasis)).toArray();
                leaning[lane] *= emphasis;
                explorers.add(Replica.of(new Objective.Linear(leaning), leaning, archive.best()));
            }
        }
        crew.annealApart(explorers, span, coolingFor(lead).from(EXPLORE_FROM), archive::best)
                .forEach(explorer -> archive.offer(explorer.settled()));
    }

    private Cooling coolingFor(Replica replica) {
        Cooling whole = crew.coolingFor(replica, mode != Start.Mode.MINIMAL_CHANGE);
        return mode == Start.Mode.CONTINUE ? whole.from(CONTINUE_FROM) : whole;
    }

    private List<Replica> copies(Replica replica) {
        return Collections.nCopies(crew.threads(), replica);
    }
}
