package org.respite.solver.internal.state;

/**
 * A state as it was at one moment. It fits any state with the same tariff. Nothing changes its arrays.
 *
 * @param ledgers what each ledger saved
 * @param sums as {@link Sums} lays them out
 * @param extras all that the tariff charges apart from the sums
 */
public record Snapshot(int[] slots, int[][] ledgers, long[] sums, double extras) {
}
