package org.respite.solver.internal.anneal;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.IntConsumer;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/**
 * Anneals replicas side by side, in rounds. Between rounds the least promising give way to copies of the most. Each
 * replica's thread and each thread's dice are fixed, so a counted run does not depend on how the threads are timed.
 */
public final class Population implements AutoCloseable {

    private static final int MOST_ROUNDS = 100;
    private static final int LEAST_SWEEPS_PER_TURN = 60;
    private static final double CULLED_SHARE = 0.3;
    private static final double STEERING_RATE = 0.5;
    /** While a timetable is hot, what it settles to is no guide to how the measures will end up. */
    private static final double STEERING_FROM = 0.45;

    private final Context context;
    private final List<Annealer> annealers = new ArrayList<>();
    private final ExecutorService pool;
    private double sweepsPerNano;

    /** The first thread is the caller's, and works on the built state itself. */
    public Population(Construction.Built built, int threads, Context context) {
        this.context = context;
        for (int thread = 0; thread < threads; thread++) {
            annealers.add(new Annealer(thread == 0 ? built.state() : built.copy(context.dice().split()),
                    context.dice().split(), context.budget()));
        }
        pool = Executors.newFixedThreadPool(Math.max(1, threads - 1), task -> new Thread(task, "Respite search"));
        sweepsPerNano = 1 / nanosPerSweep(built.state());
    }

    /** A rough figure for an ordinary processor, from the size of the problem alone. */
    public static double nanosPerSweep(State state) {
        double slots = state.units().slots();
        return (1000 + 8 * slots * state.units().count() + 20 * slots * slots) * (state.hasLedgers() ? 4 : 1);
    }

    public int threads() {
        return annealers.size();
    }

    /** About how many sweeps one thread makes in a span. */
    public double sweepsIn(Span span) {
        return span.counted() ? span.amount() : span.amount() * sweepsPerNano;
    }

    /** From a temperature at which even the heaviest units move, to one at which the lightest have settled. */
    public Cooling coolingFor(Replica replica, boolean withUnary) {
        double cost = new Objective.Linear(replica.weights()).value(replica.current().sums())
                + (withUnary ? replica.current().extras() : 0);
        return Cooling.of(annealers.get(0).load(replica), cost / replica.current().slots().length, withUnary);
    }

    /** Gives each replica one turn from hot to cold, with no steering and no selection. */
    public List<Replica> annealApart(List<Replica> replicas, Span span, Cooling cooling, Supplier<Snapshot> best) {
        return round(replicas, span, cooling, cooling.cold(), best, true);
    }

    /** As {@link #annealApart}, for work that a run's iteration limit does not cover. */
    public List<Replica> annealUncounted(List<Replica> replicas, int sweeps, Cooling cooling, Supplier<Snapshot> best) {
        return round(replicas, Span.ofIterations(sweeps), cooling, cooling.cold(), best, false);
    }

    /**
     * Anneals so many copies of a replica, offering the archive what each round finds, and gives the best of them. If
     * the run is stopped, the most promising are cooled quickly from where they are.
     */
    public Replica anneal(Replica first, int perThread, Span span, Cooling cooling, Archive archive) {
        List<Replica> replicas = new ArrayList<>(Collections.nCopies(perThread * threads(), first));
        int rounds = (int) Math.max(1, Math.min(MOST_ROUNDS, sweepsIn(span) / perThread / LEAST_SWEEPS_PER_TURN));
        long startNanos = System.nanoTime();
        double owed = 0;
        int round = 0;
        for (; round < rounds && !context.budget().isSpent() && !archive.isPerfect(); round++) {
            Span turn = span.counted() ? span.part(round, rounds)
                    : new Span(false, (span.amount() - (System.nanoTime() - startNanos)) / (rounds - round));
            replicas = round(replicas, turn, cooling.between(round / (double) rounds, (round + 1.0) / rounds),
                    cooling.cold(), archive::best, true);
            replicas.forEach(replica -> archive.offer(replica.settled()));
            if (round >= STEERING_FROM * rounds) {
                replicas.replaceAll(replica -> replica.steered(STEERING_RATE));
            }
            replicas.sort(Comparator.comparingDouble(Replica::fitness));
            owed += replicas.size() > 1 ? CULLED_SHARE * replicas.size() : 0;
            for (int worst = replicas.size() - 1; owed >= 1; worst--, owed--) {
                replicas.set(worst, replicas.get(context.dice().below(Math.max(1, replicas.size() / 4))));
            }
        }
        if (context.budget().isCancelled()) {
            annealApart(replicas.subList(0, threads()), context.budget().reprieve(),
                    cooling.from(Math.max(0, round - 1.0) / rounds), archive::best)
                    .forEach(replica -> archive.offer(replica.settled()));
        }
        return replicas.get(0);
    }

    private List<Replica> round(List<Replica> replicas, Span span, Cooling cooling, double cold,
            Supplier<Snapshot> best, boolean counted) {
        Replica[] results = replicas.toArray(Replica[]::new);
        int turns = (results.length + threads() - 1) / threads();
        long startNanos = System.nanoTime();
        long startSweeps = context.budget().iterations();
        Runnable afterSweep = () -> {
            if (counted) {
                context.budget().count();
            }
            if (context.reporter().isDue()) {
                context.reporter().report(annealers.get(0).state(), best.get(), Optional.empty());
            }
        };
        IntConsumer work = thread -> {
            try {
                for (int index = thread; index < results.length; index += threads()) {
                    results[index] = annealers.get(thread).turn(results[index], span.part(index / threads(), turns),
                            cooling, cold, thread == 0 ? afterSweep : () -> { });
                }
            } catch (RuntimeException | Error failure) {
                context.budget().abandon();
                throw failure;
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, threads())
                .mapToObj(thread -> CompletableFuture.runAsync(() -> work.accept(thread), pool)).toList();
        work.accept(0);
        others.forEach(Population::await);
        long sweeps = context.budget().iterations() - startSweeps;
        if (sweeps > 0) {
            sweepsPerNano = sweeps / (double) (System.nanoTime() - startNanos);
        }
        return new ArrayList<>(List.of(results));
    }

    /** A worker's failure is thrown as it is, so that callers can tell a lack of memory from a fault. */
    private static void await(CompletableFuture<Void> worker) {
        try {
            worker.join();
        } catch (CompletionException wrapped) {
            if (wrapped.getCause() instanceof Error error) {
                throw error;
            }
            throw wrapped.getCause() instanceof RuntimeException failure ? failure : wrapped;
        }
    }

    @Override
    public void close() {
        pool.shutdown();
    }
}
