package org.respite.solver.internal.tabu;

import java.util.Arrays;

import org.respite.solver.internal.state.Lanes;

/** The neighbours of one iteration, side by side, with a key for each: the higher, the better. */
final class Candidates {

    int count;
    int[] pair = new int[0];
    int[] chain = new int[0];
    long[] first = new long[0];
    long[] second = new long[0];
    long[] linear = new long[0];
    double[] unary = new double[0];
    double[] key = new double[0];

    void gather(PairMoves[] pairs, boolean singlesOnly) {
        int size = 0;
        for (int index = 0; index < pairs.length; index++) {
            PairMoves moves = pairs[index];
            if (size + moves.count > key.length) {
                grow(2 * (size + moves.count));
            }
            for (int at = 0; at < moves.count; at++) {
                if (!moves.barred[at] && (!singlesOnly || moves.length(at) == 1)) {
                    pair[size] = index;
                    chain[size] = at;
                    first[size] = moves.first[at];
                    second[size] = moves.second[at];
                    linear[size] = moves.linear[at];
                    unary[size++] = moves.unary[at];
                }
            }
        }
        count = size;
    }

    private void grow(int capacity) {
        pair = Arrays.copyOf(pair, capacity);
        chain = Arrays.copyOf(chain, capacity);
        first = Arrays.copyOf(first, capacity);
        second = Arrays.copyOf(second, capacity);
        linear = Arrays.copyOf(linear, capacity);
        unary = Arrays.copyOf(unary, capacity);
        key = new double[capacity];
    }

    /** Writes the sums that a candidate would lead to. */
    void sumsAfter(int candidate, long[] now, long[] after) {
        after[0] = now[0] + Lanes.low(first[candidate]);
        after[1] = now[1] + Lanes.high(first[candidate]);
        after[2] = now[2] + Lanes.low(second[candidate]);
        after[3] = now[3] + Lanes.high(second[candidate]);
        after[Lanes.LINEAR] = now[Lanes.LINEAR] + linear[candidate];
    }
}
