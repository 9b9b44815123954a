package org.respite.solver.internal.anneal;

import java.util.ArrayList;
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
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Cast;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/**
 * The threads that anneal. Each replica's thread and each thread's dice are fixed, so a counted run does not depend on
 * how the threads are timed.
 */
public final class Crew implements AutoCloseable {

    private final Context context;
    private final List<Annealer> annealers = new ArrayList<>();
    private final ExecutorService pool;
    private double sweepsPerNano;

    /** The first thread is the caller's, and works on the built state itself. */
    public Crew(Construction.Built built, int threads, Context context) {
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

    double nanosPerSweep() {
        return nanosPerSweep(annealers.get(0).state());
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
        Snapshot current = replica.current();
        double units = current.slots().length;
        return Cooling.of(prices(replica), new Objective.Linear(replica.weights()).value(current.sums()) / units,
                withUnary ? current.extras() / units : 0, withUnary);
    }

    /** Gives each replica one turn from hot to cold, with no steering and no selection. */
    public List<Replica> annealApart(List<Replica> replicas, Span span, Cooling cooling, Supplier<Snapshot> best) {
        return round(replicas, new Turn(everyone(), span, cooling, cooling.cold()), best, true);
    }

    /** As {@link #annealApart}, for work that a run's iteration limit does not cover. */
    public List<Replica> annealUncounted(List<Replica> replicas, int sweeps, Cooling cooling, Supplier<Snapshot> best) {
        return round(replicas, new Turn(everyone(), Span.ofIterations(sweeps), cooling, cooling.cold()), best, false);
    }

    Cast everyone() {
        return annealers.get(0).state().everyone();
    }

    /** When each unit is to join a cooling that starts from this replica. */
    Casting castingFor(Replica replica) {
        return new Casting(annealers.get(0).state(), prices(replica));
    }

    /** The units for which some thread's last turn found no place. */
    IntStream leftOut() {
        return annealers.stream().flatMapToInt(Annealer::leftOut);
    }

    private PriceTable prices(Replica replica) {
        return annealers.get(0).load(replica, everyone());
    }

    /** Shares a turn among replicas, and gives them as they are after it. */
    List<Replica> round(List<Replica> replicas, Turn turn, Supplier<Snapshot> best, boolean counted) {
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
                    results[index] = annealers.get(thread).take(turn.part(index / threads(), turns), results[index],
                            thread == 0 ? afterSweep : () -> { });
                }
            } catch (RuntimeException | Error failure) {
                context.budget().abandon();
                throw failure;
            }
        };
        List<CompletableFuture<Void>> others = IntStream.range(1, threads())
                .mapToObj(thread -> CompletableFuture.runAsync(() -> work.accept(thread), pool)).toList();
        work.accept(0);
        others.forEach(Crew::await);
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
