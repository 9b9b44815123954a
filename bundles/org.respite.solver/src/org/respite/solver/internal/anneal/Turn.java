package org.respite.solver.internal.anneal;

import org.respite.solver.internal.run.Span;
import org.respite.solver.internal.state.Cast;

/**
 * What a replica is to do on a thread.
 *
 * @param cooling the part of the cooling that it goes through
 * @param cold where the whole cooling ends
 */
record Turn(Cast cast, Span span, Cooling cooling, double cold) {

    /** One of so many that share its span. */
    Turn part(int index, int parts) {
        return new Turn(cast, span.part(index, parts), cooling, cold);
    }

    /** Whether it has no sweeps, and so can only bring in the units that are still out, and let them settle. */
    boolean onlyFinishes() {
        return span.equals(Span.ofIterations(0));
    }
}
