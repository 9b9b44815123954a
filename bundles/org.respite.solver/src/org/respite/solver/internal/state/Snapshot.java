package org.respite.solver.internal.state;

import org.respite.solver.instance.Measures;

/**
 * A state as it was at one moment. It fits any state with the same tariff. Nothing changes its arrays.
 *
 * @param sums in the order of {@link Lanes}
 * @param extras all that the tariff charges apart from pairs of slots
 */
public record Snapshot(int[] slots, int[] seating, long[] sums, double extras) {

    public Measures measures() {
        return Measures.of(sums);
    }
}
