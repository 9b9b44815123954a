package org.respite.solver.internal;

import java.util.Collections;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.solver.internal.anneal.Cooling;
import org.respite.solver.internal.anneal.Population;
import org.respite.solver.internal.anneal.Replica;
import org.respite.solver.internal.place.HeavyFirst;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/**
 * Anneals a crowded session's heaviest units alone, and then half as many again at each stage, a little cooler each
 * time. Which of them share a slot is settled while they can still move.
 */
final class Growth {
    private static final int FIRST_UNITS = 100;
    private static final int LEAST_UNITS = 4 * FIRST_UNITS;
    /** The stages take a third of a run, which is wasted unless most of the heavy units are stuck. */
    private static final double LEAST_HEMMED_IN = 0.75;
    private static final double LAST_SHARE_OF_UNITS = 0.7;
    private static final double SHARE_OF_RUN = 0.28;
    private static final double SETTLING_SHARE = 0.02;
    private static final double FIRST_HEAT = 3;
    private static final double LAST_HEAT = 0.7;
    private static final double COOLING_PER_STAGE = 1.4;
    private static final double COLD_PER_HOT = 1 / 6.0;

    private final Population population;
    private final Budget budget;
    private final Archive archive;
    private final HeavyFirst heavy;

    private Growth(State state, Population population, Context context, Archive archive) {
        this.population = population;
        this.archive = archive;
        budget = context.budget();
        heavy = new HeavyFirst(state, context);
    }

    static Optional<Growth> ifCrowded(State state, Population population, Context context, Archive archive) {
        return Optional.of(new Growth(state, population, context, archive))
                .filter(growth -> state.units().count() >= LEAST_UNITS
                        && growth.heavy.shareHemmedIn(archive.best(), FIRST_UNITS) >= LEAST_HEMMED_IN);
    }

    /** Gives the whole timetable that it grows under these weights, if it can, and offers it to the archive. */
    Optional<Snapshot> run(double[] weights, Budget.Allowance allowance) {
        Snapshot whole = archive.best();
        int units = whole.slots().length;
        Objective linear = new Objective.Linear(weights);
        Cooling usual = population.coolingFor(Replica.of(linear, weights, whole), true);
        int[] counts = IntStream.concat(IntStream.iterate(FIRST_UNITS, count -> count < LAST_SHARE_OF_UNITS * units,
                count -> count * 3 / 2), IntStream.of(units)).toArray();
        Optional<Snapshot> part = Optional.of(heavy.strip(whole, FIRST_UNITS));
        for (int stage = 1; stage < counts.length && part.isPresent(); stage++) {
            double heat = Math.max(LAST_HEAT, FIRST_HEAT / StrictMath.pow(COOLING_PER_STAGE, stage - 1));
            Snapshot annealed = anneal(linear, part.get(), allowance.take(SHARE_OF_RUN / (counts.length - 1)),
                    new Cooling(heat * usual.hot(), COLD_PER_HOT * usual.hot()));
            part = budget.isOutOfTime() ? Optional.empty() : heavy.grow(annealed, counts[stage], whole);
        }
        part = part.map(grown -> anneal(linear, grown, allowance.take(SETTLING_SHARE), usual.from(0.4)));
        part.ifPresent(archive::offer);
        return part;
    }

    private Snapshot anneal(Objective linear, Snapshot from, Span span, Cooling cooling) {
        return Replica.bestOf(population.annealApart(Collections.nCopies(population.threads(),
                Replica.of(linear, linear.initialWeights(), from)), span, cooling, archive::best)).settled();
    }
}
