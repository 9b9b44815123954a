package org.respite.solver.internal.state;

import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.SlotGrid;

/**
 * The fast path for the five sums that every search keeps: the paper's four criteria and the tariff's pair cost. Two
 * criteria share one long, 32 bits each, so that one multiplication serves both. Immutable.
 */
public final class Lanes {

    private final int slots;
    private final long[] first;
    private final long[] second;
    private final long[] linear;
    private final int[][] near;

    Lanes(Instance instance, PairCost own) {
        SlotGrid grid = instance.grid();
        List<PairCost> four = Criteria.PAPER.stream().map(criterion -> (PairCost) criterion.cost(instance)).toList();
        slots = grid.size();
        first = new long[slots * slots];
        second = new long[slots * slots];
        linear = new long[slots * slots];
        near = new int[slots][];
        for (int a = 0; a < slots; a++) {
            for (int b = 0; b < slots; b++) {
                int early = Math.min(a, b);
                int late = Math.max(a, b);
                if (!grid.collide(a, b)) {
                    first[a * slots + b] = pack(four.get(0).of(0, early, late), four.get(1).of(0, early, late));
                    second[a * slots + b] = pack(four.get(2).of(0, early, late), four.get(3).of(0, early, late));
                    linear[a * slots + b] = own.of(0, early, late);
                }
            }
            int row = a * slots;
            near[a] = IntStream.range(0, slots).filter(b -> (first[row + b] | second[row + b] | linear[row + b]) != 0)
                    .toArray();
        }
    }

    private static long pack(long low, long high) {
        return low + (high << Integer.SIZE);
    }

    /** The lower measure of a packed sum. Either half may be negative. */
    public static int low(long packed) {
        return (int) packed;
    }

    public static int high(long packed) {
        return (int) (packed - (int) packed >> 32);
    }

    /** Back-to-back and same-day, packed. */
    public long first(int a, int b) {
        return first[a * slots + b];
    }

    /** Adjacent days and overnight, packed. */
    public long second(int a, int b) {
        return second[a * slots + b];
    }

    public long linear(int a, int b) {
        return linear[a * slots + b];
    }

    /** The slots with which this one makes any sum grow. */
    public int[] near(int slot) {
        return near[slot];
    }

    public double weighted(double[] weights, int a, int b) {
        return weights[0] * low(first(a, b)) + weights[1] * high(first(a, b)) + weights[2] * low(second(a, b))
                + weights[3] * high(second(a, b)) + weights[Sums.LINEAR] * linear(a, b);
    }
}
