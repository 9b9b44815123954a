package org.respite.solver.internal.run;

/** A stretch of a run: so many iterations if it is counted, or else so many nanoseconds. */
public record Span(boolean counted, long amount) {

    public static Span ofIterations(long iterations) {
        return new Span(true, iterations);
    }

    /** Part {@code index} of so many that together make up this span exactly. */
    public Span part(int index, int parts) {
        return new Span(counted, amount / parts + (index < amount % parts ? 1 : 0));
    }

    public Span times(double share) {
        return new Span(counted, (long) (amount * share));
    }

    /** From 0 at its start to 1 or more at its end. */
    public double progress(long iterationsDone, long startNanos) {
        return amount <= 0 ? 1 : (counted ? iterationsDone : System.nanoTime() - startNanos) / (double) amount;
    }
}
