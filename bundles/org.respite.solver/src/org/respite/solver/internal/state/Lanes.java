package org.respite.solver.internal.state;

import java.util.stream.IntStream;

import org.respite.solver.instance.Measures;
import org.respite.solver.instance.SlotGrid;

/**
 * The five sums that depend on pairs of slots: the four measures and the tariff's pair cost. Two measures share one
 * long, 32 bits each, so that one multiplication serves both. Immutable.
 */
public final class Lanes {

    public static final int COUNT = Measures.COUNT + 1;
    public static final int LINEAR = Measures.COUNT;

    private final int slots;
    private final long[] first;
    private final long[] second;
    private final long[] linear;
    private final int[][] near;

    public Lanes(Tariff tariff) {
        SlotGrid grid = tariff.units().grid();
        slots = grid.size();
        first = new long[slots * slots];
        second = new long[slots * slots];
        linear = new long[slots * slots];
        near = new int[slots][];
        for (int a = 0; a < slots; a++) {
            for (int b = 0; b < slots; b++) {
                first[a * slots + b] = (grid.counts(0, a, b) ? 1 : 0) + (grid.counts(1, a, b) ? 1L << 32 : 0);
                second[a * slots + b] = (grid.counts(2, a, b) ? 1 : 0) + (grid.counts(3, a, b) ? 1L << 32 : 0);
                linear[a * slots + b] = tariff.pair(a, b);
            }
            int row = a * slots;
            near[a] = IntStream.range(0, slots).filter(b -> (first[row + b] | second[row + b] | linear[row + b]) != 0)
                    .toArray();
        }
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
                + weights[3] * high(second(a, b)) + weights[LINEAR] * linear(a, b);
    }
}
