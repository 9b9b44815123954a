package org.respite.solver.internal.run;

import org.respite.solver.SearchListener;
import org.respite.solver.Settings;

/**
 * The limits of a run and how much of them is used. A run whose stages are measured out in iterations repeats exactly;
 * one measured out in time adapts to the machine.
 */
public final class Budget {

    private static final double NANOS_PER_SECOND = 1e9;

    private static final long LEAST_GRACE = 250_000_000;
    private static final double GRACE_PER_LIMIT = 0.03;
    private static final long LONGEST_REPRIEVE = 1_500_000_000;
    private static final double REPRIEVE_PER_TIME_RUN = 0.15;

    private final SearchListener listener;
    private final long startNanos = System.nanoTime();
    private final long nanos;
    private long iterationLimit;
    private boolean counted;
    private volatile long iterations;
    private volatile boolean cancelled;
    private volatile boolean abandoned;
    private volatile long reprieveEnd;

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
        return new Span(counted, left()).times(share);
    }

    private long left() {
        return Math.max(0, counted ? iterationLimit - iterations : nanos - elapsed());
    }

    /** Lets a run that has been cancelled go on for a moment, once, in proportion to how long it has run. */
    public Span reprieve() {
        long now = elapsed();
        if (reprieveEnd == 0) {
            reprieveEnd = Math.min(nanos, now + Math.min(LONGEST_REPRIEVE, (long) (REPRIEVE_PER_TIME_RUN * now)));
        }
        return new Span(false, reprieveEnd - now);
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
        return isOutOfTime() || isCancelled() && elapsed() >= reprieveEnd;
    }

    /** Ends the work of every thread, because one has failed. */
    public void abandon() {
        abandoned = true;
    }

    public boolean isOutOfTime() {
        return abandoned || elapsed() >= nanos;
    }

    /** Whether even the finishing touches, which may run a little past the limit, must now be left. */
    public boolean isOverdue() {
        return elapsed() - nanos >= grace();
    }

    /** Whether work that may run past the limit must end, to leave time for the finishing touches. */
    public boolean isLate() {
        return abandoned || elapsed() - nanos >= grace() / 2;
    }

    private double grace() {
        return Math.max(LEAST_GRACE, GRACE_PER_LIMIT * nanos);
    }

    /** Whether work of this length, by an estimate that does not come from a clock, is within a share of the run. */
    public boolean affords(double estimatedNanos, double share) {
        return estimatedNanos <= share * nanos;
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
