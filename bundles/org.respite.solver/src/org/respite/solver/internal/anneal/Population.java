package org.respite.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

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
    private static final int MOST_ROUNDS_WAITING = 4;
    private static final int MOST_REPLICAS_PER_THREAD = 64;
    /** Past so many sweeps in a turn, time is better spent on more replicas. */
    private static final int LEAST_SWEEPS_PER_TURN = 40;
    private static final double TURN_SWEEPS_PER_UNIT = 0.25;
    private static final double CULLED_SHARE = 0.2;
    private static final double STEERING_RATE = 0.5;
    /** While a timetable is hot, what it settles to is no guide to how the measures will end up. */
    private static final double STEERING_FROM = 0.3;
    /** Keeps the finishing of a timetable, for the archive and for steering, to a small share of the time. */
    private static final int SWEEPS_PER_PREVIEW = 400;

    private final Crew crew;
    private final Context context;
    private final Budget budget;
    private final Cooling cooling;
    private final Archive archive;
    private final double nanosPerWholeSweep;
    private Optional<Casting> casting = Optional.empty();
    private List<Replica> replicas;
    private double progress;
    private double restartedAt;
    private int roundsWaiting;
    private double owedToCulling;
    /** The first comes at once, to learn which units are hard to place while there is still room for them. */
    private double sweepsSincePreview = SWEEPS_PER_PREVIEW;

    public Population(Crew crew, Context context, Replica first, Cooling cooling, Archive archive) {
        this.crew = crew;
        this.context = context;
        this.cooling = cooling;
        this.archive = archive;
        budget = context.budget();
        nanosPerWholeSweep = crew.nanosPerSweep();
        replicas = List.of(first);
    }

    /**
     * Offers the archive what each round finds, and gives the most promising replica, with a whole timetable. If the
     * run is stopped, the rest of the cooling is done quickly.
     *
     * @param afresh whether to melt the timetable, and build it up again from its heaviest units
     */
    public Replica anneal(Span span, boolean afresh) {
        if (afresh && rounds(span) >= LEAST_ROUNDS_FOR_CASTING && !budget.isSpent()) {
            casting = Optional.of(crew.castingFor(replicas.get(0)));
        }
        coolWithin(span);
        if (budget.isCancelled() && progress < 1) {
            coolWithin(budget.reprieve());
        }
        if (progress < 1 && casting.isPresent() && !archive.isPerfect()) {
            preview();
        }
        Replica lead = replicas.get(0);
        return Replica.of(lead.objective(), lead.weights(), lead.settled());
    }

    private int rounds(Span span) {
        return (int) Math.max(1, Math.min(MOST_ROUNDS * (1 - progress), crew.sweepsIn(span) / LEAST_SWEEPS_PER_ROUND));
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
        resize(crew.sweepsIn(share) / Math.max(LEAST_SWEEPS_PER_TURN, TURN_SWEEPS_PER_UNIT * cast.members().length));
        Cooling part = new Cooling(temperature(progress), temperature(to));
        replicas = crew.round(replicas, new Turn(cast, share, part, cooling.cold()), archive::best, true);
        replicas.sort(Comparator.comparingDouble(Replica::fitness));
        sweepsSincePreview += share.amount() / (share.counted() ? 1 : nanosPerWholeSweep);
        if (cast.isWhole()) {
            replicas.forEach(replica -> archive.offer(replica.settled()));
            replicas.replaceAll(this::steered);
        } else if (sweepsSincePreview >= SWEEPS_PER_PREVIEW && !budget.isOver()) {
            preview();
        }
        watchForDeadlock(cast);
        cull();
    }

    private double temperature(double at) {
        return casting.isPresent() ? cooling.meltingAt(at) : cooling.at((at - restartedAt) / (1 - restartedAt));
    }

    private void resize(double affordablePerThread) {
        int size = crew.threads() * (int) Math.max(1, Math.min(MOST_REPLICAS_PER_THREAD, affordablePerThread));
        List<Replica> ranked = replicas;
        replicas = IntStream.range(0, size).mapToObj(index -> ranked.get(index % ranked.size())).toList();
    }

    /**
     * Finishes copies of the most promising at once, and says whether any could be finished. All go on under the same
     * weights, so that they compare.
     */
    private boolean preview() {
        sweepsSincePreview = 0;
        Cooling soFar = new Cooling(cooling.hot(), cooling.at(progress));
        List<Replica> leaders = replicas.subList(0, Math.min(replicas.size(), crew.threads()));
        List<Replica> finished = crew.round(leaders,
                new Turn(crew.everyone(), Span.ofIterations(0), soFar, cooling.cold()), archive::best, false);
        finished.removeIf(one -> leaders.stream().anyMatch(before -> before.settled() == one.settled()));
        finished.forEach(replica -> archive.offer(replica.settled()));
        casting.ifPresent(rule -> crew.leftOut().forEach(rule::promote));
        if (finished.isEmpty()) {
            return false;
        }
        Replica best = Replica.bestOf(finished);
        double[] weights = steered(best).weights();
        replicas = new ArrayList<>(replicas);
        replicas.replaceAll(one -> new Replica(one.objective(), weights, one.current(), best.settled(), one.fitness()));
        return true;
    }

    /** If the units that came first leave no room for some other, the cooling starts again with them all. */
    private void watchForDeadlock(Cast cast) {
        int[] slots = replicas.get(0).current().slots();
        boolean waiting = casting.isPresent()
                && Arrays.stream(cast.members()).anyMatch(unit -> slots[unit] == Board.NOWHERE);
        roundsWaiting = waiting ? roundsWaiting + 1 : 0;
        if (roundsWaiting > MOST_ROUNDS_WAITING) {
            roundsWaiting = 0;
            if (!preview()) {
                casting = Optional.empty();
                restartedAt = progress;
                replicas.replaceAll(one -> Replica.of(one.objective(), one.weights(), archive.best()));
            }
        }
    }

    private Replica steered(Replica replica) {
        return progress >= STEERING_FROM ? replica.steered(STEERING_RATE) : replica;
    }

    private void cull() {
        owedToCulling += replicas.size() > 1 ? CULLED_SHARE * replicas.size() : 0;
        for (int worst = replicas.size() - 1; owedToCulling >= 1; worst--, owedToCulling--) {
            replicas.set(worst, replicas.get(context.dice().below(Math.max(1, replicas.size() / 4))));
        }
        replicas.sort(Comparator.comparingDouble(Replica::fitness));
    }
}
