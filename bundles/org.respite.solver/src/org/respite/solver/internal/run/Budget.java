package org.respite.solver.internal.run;

import org.respite.solver.SearchListener;
import org.respite.solver.Settings;

/**
 * The limits of a run and how much of them is used. A run whose stages are measured out in iterations repeats exactly;
 * one measured out in time adapts to the machine.
 */
public final class Budget {

    private static final double NANOS_PER_SECOND = 1e9;

    private final SearchListener listener;
    private final long startNanos = System.nanoTime();
    private final long nanos;
    private long iterationLimit;
    private boolean counted;
    private volatile long iterations;
    private volatile boolean cancelled;

    public Budget(Settings settings, SearchListener listener) {
        this.listener = listener;
        nanos = settings.seconds() > 0 ? (long) (settings.seconds() * NANOS_PER_SECOND) : Long.MAX_VALUE;
        iterationLimit = settings.iterations() > 0 ? settings.iterations() : Long.MAX_VALUE;
        counted = !isTimed();
    }

    /**
     * Decides how to measure out the stages. The estimate must not come from a clock, or equal runs could differ.
     *
     * @param enough the iterations past which a problem of this size gains nothing
     */
    public void plan(long enough, double nanosPerIteration) {
        if (isTimed()) {
            iterationLimit = Math.min(iterationLimit, enough);
            counted = iterationLimit * nanosPerIteration < nanos;
        }
    }

    public boolean isTimed() {
        return nanos != Long.MAX_VALUE;
    }

    /** A share of what is left. */
    public Span take(double share) {
        long left = counted ? iterationLimit - iterations : nanos - elapsed();
        return new Span(counted, Math.max(0, left)).times(share);
    }

    /** Only the first of a run's threads counts its iterations. */
    public void count() {
        iterations = iterations + 1;
    }

    public long iterations() {
        return iterations;
    }

    public double seconds() {
        return elapsed() / NANOS_PER_SECOND;
    }

    public double timeFraction() {
        return elapsed() / (double) nanos;
    }

    public double fraction() {
        return Math.min(1, Math.max(timeFraction(), iterations / (double) iterationLimit));
    }

    /** Whether the time is up or the listener has cancelled. */
    public boolean isOver() {
        return isCancelled() || elapsed() >= nanos;
    }

    public boolean isSpent() {
        return !hasIterationsLeft() || isOver();
    }

    public boolean hasIterationsLeft() {
        return iterations < iterationLimit;
    }

    public boolean isCancelled() {
        if (!cancelled && listener.isCancelled()) {
            cancelled = true;
        }
        return cancelled;
    }

    private long elapsed() {
        return System.nanoTime() - startNanos;
    }
}
