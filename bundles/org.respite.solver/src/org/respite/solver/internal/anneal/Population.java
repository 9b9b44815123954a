package org.respite.solver.internal.anneal;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;

import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Budget;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Cast;

/**
 * One cooling of many replicas side by side, in rounds. Between rounds more units join, and the least promising
 * replicas give way to copies of the most. There are as many replicas as can each have a fair turn, so more while few
 * units take part.
 */
public final class Population {

    private static final int MOST_ROUNDS = 50;
    private static final int LEAST_SWEEPS_PER_ROUND = 10;
    /** With fewer rounds, there would be no time to bring in the units that were left out. */
    private static final int LEAST_ROUNDS_FOR_CASTING = 10;
    /** How many times slower than the estimate a sweep is taken to be, at the most. */
    private static final double SLOWEST_PACE = 4;
    private static final int MOST_ROUNDS_WAITING = 4;
    private static final int MOST_REPLICAS_PER_THREAD = 96;
    /** Past so many sweeps in a turn, time is better spent on more replicas. */
    private static final int LEAST_SWEEPS_PER_TURN = 40;
    private static final double TURN_SWEEPS_PER_UNIT = 0.25;
    /** By now fitness tells how a replica will end, so the best island can have all the time. */
    private static final double UNITED_FROM = 0.85;
    /** While a timetable is hot, what it settles to is no guide to how the measures will end up. */
    private static final double STEERING_FROM = 0.3;
    /** Keeps the finishing of a timetable, for the archive and for steering, to a small share of the time. */
    private static final int SWEEPS_PER_PREVIEW = 400;
    /** The last one is all that a short run has, should some unit find no place at its end. */
    private static final int MOST_ROUNDS_PER_PREVIEW = 10;

    private final Crew crew;
    private final Budget budget;
    private final Cooling cooling;
    private final Archive archive;
    private final double nanosPerWholeSweep;
    private final Islands islands;
    private final Steering steering = new Steering();
    private Optional<Casting> casting = Optional.empty();
    private double progress;
    private double restartedAt;
    private int roundsWaiting;
    /** The first comes at once, to learn which units are hard to place while there is still room for them. */
    private double sweepsSincePreview = SWEEPS_PER_PREVIEW;

    public Population(Crew crew, Context context, Replica first, Cooling cooling, Archive archive) {
        this.crew = crew;
        this.cooling = cooling;
        this.archive = archive;
        budget = context.budget();
        nanosPerWholeSweep = crew.nanosPerSweep();
        islands = new Islands(first, context.dice());
    }

    /**
     * Offers the archive what each round finds, and gives the most promising replica, with a whole timetable. If the
     * run is stopped, the rest of the cooling is done quickly.
     *
     * @param afresh whether to build the timetable up again from its heaviest units
     */
    public Replica anneal(Span span, boolean afresh) {
        if (afresh && rounds(span) >= LEAST_ROUNDS_FOR_CASTING && !budget.isSpent()) {
            casting = Optional.of(crew.castingFor(lead()));
        }
        coolWithin(span);
        if (budget.isCancelled() && progress < 1) {
            coolWithin(budget.reprieve());
        }
        if (progress < 1 && casting.isPresent() && !archive.isPerfect()) {
            preview();
        }
        Replica lead = lead();
        return Replica.of(lead.objective(), lead.weights(), lead.settled());
    }

    private Replica lead() {
        return islands.fittest(1).get(0);
    }

    /** The speed so far may be that of code which Java has not yet compiled, so it is not believed below a floor. */
    private int rounds(Span span) {
        double sweeps = Math.max(crew.sweepsIn(span), sweepsByEstimate(span) / SLOWEST_PACE);
        return (int) Math.max(1, Math.min(MOST_ROUNDS * (1 - progress), sweeps / LEAST_SWEEPS_PER_ROUND));
    }

    private double sweepsByEstimate(Span span) {
        return span.amount() / (span.counted() ? 1 : nanosPerWholeSweep);
    }

    private void coolWithin(Span span) {
        int rounds = rounds(span);
        double from = progress;
        long startNanos = System.nanoTime();
        for (int round = 0; round < rounds && !budget.isSpent() && !archive.isPerfect(); round++) {
            Span share = span.part(round, rounds);
            if (!span.counted()) {
                // A run that has fallen behind skips rounds, so that the last ones, with every unit, keep their time.
                long elapsed = System.nanoTime() - startNanos;
                round = (int) Math.min(rounds - 1, Math.max(round, elapsed / Math.max(1, share.amount())));
                share = new Span(false, (span.amount() - elapsed) / (rounds - round));
            }
            double to = from + (1 - from) * (round + 1) / rounds;
            play(share, to);
            progress = round + 1 == rounds ? 1 : to;
        }
    }

    private void play(Span share, double to) {
        Cast cast = casting.map(rule -> rule.at(temperature(to), to)).orElse(crew.everyone());
        double affordable = crew.sweepsIn(share)
                / Math.max(LEAST_SWEEPS_PER_TURN, TURN_SWEEPS_PER_UNIT * cast.members().length);
        islands.resize(crew.threads() * (int) Math.max(1, Math.min(MOST_REPLICAS_PER_THREAD, affordable)),
                progress >= UNITED_FROM);
        Cooling part = new Cooling(temperature(progress), temperature(to));
        islands.replace(crew.round(islands.all(), new Turn(cast, share, part, cooling.cold()), archive::best, true));
        sweepsSincePreview += Math.max(SWEEPS_PER_PREVIEW / MOST_ROUNDS_PER_PREVIEW, sweepsByEstimate(share));
        if (cast.isWhole()) {
            islands.all().forEach(replica -> archive.offer(replica.settled()));
            islands.replaceEach(steeringAfter(lead()));
        } else if (sweepsSincePreview >= SWEEPS_PER_PREVIEW && !budget.isOver()) {
            preview();
        }
        watchForDeadlock(cast);
        islands.cull();
    }

    private double temperature(double at) {
        return casting.isPresent() ? cooling.meltingAt(at) : cooling.at((at - restartedAt) / (1 - restartedAt));
    }

    /**
     * Finishes copies of the most promising at once, and says whether any could be finished. All go on under the same
     * weights, so that they compare.
     */
    private boolean preview() {
        sweepsSincePreview = 0;
        Cooling soFar = new Cooling(cooling.hot(), cooling.at(progress));
        List<Replica> leaders = islands.fittest(crew.threads());
        List<Replica> finished = crew.round(leaders,
                new Turn(crew.everyone(), Span.ofIterations(0), soFar, cooling.cold()), archive::best, false);
        finished.removeIf(one -> leaders.stream().anyMatch(before -> before.settled() == one.settled()));
        finished.forEach(replica -> archive.offer(replica.settled()));
        casting.ifPresent(rule -> crew.leftOut().forEach(rule::promote));
        if (finished.isEmpty()) {
            return false;
        }
        Replica best = Replica.bestOf(finished);
        double[] weights = steeringAfter(best).apply(best).weights();
        islands.replaceEach(one -> new Replica(one.objective(), weights, one.current(), archive.best(), one.fitness()));
        return true;
    }

    /** If the units that came first leave no room for some other, the cooling starts again with them all. */
    private void watchForDeadlock(Cast cast) {
        int[] slots = lead().current().slots();
        boolean waiting = casting.isPresent()
                && Arrays.stream(cast.members()).anyMatch(unit -> slots[unit] == Board.NOWHERE);
        roundsWaiting = waiting ? roundsWaiting + 1 : 0;
        if (roundsWaiting > MOST_ROUNDS_WAITING && !budget.isOver()) {
            roundsWaiting = 0;
            if (!preview()) {
                casting = Optional.empty();
                restartedAt = progress;
                islands.replaceEach(one -> Replica.of(one.objective(), one.weights(), archive.best()));
            }
        }
    }

    private UnaryOperator<Replica> steeringAfter(Replica leader) {
        if (progress < STEERING_FROM) {
            return UnaryOperator.identity();
        }
        double rate = steering.nextRate(leader);
        return replica -> replica.steered(rate);
    }
}
