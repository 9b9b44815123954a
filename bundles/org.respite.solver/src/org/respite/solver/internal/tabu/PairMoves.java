package org.respite.solver.internal.tabu;

import org.respite.solver.internal.state.Chains;

/** The Kempe chains of one pair of slots, and what swapping each would add to the {@link Lanes}. */
final class PairMoves {

    final int a;
    final int b;
    int count;
    int[] members = new int[0];
    int[] starts = new int[1];
    long[] first = new long[0];
    long[] second = new long[0];
    long[] linear = new long[0];
    float[] unary = new float[0];
    /** Chains that are no move: a rule forbids them, or they could change nothing. */
    boolean[] barred = new boolean[0];

    PairMoves(int a, int b) {
        this.a = a;
        this.b = b;
    }

    void copyFrom(Chains chains, int chainCount) {
        count = chainCount;
        int size = chains.start(count);
        if (members.length < size) {
            members = new int[size + size / 2];
        }
        if (first.length < count) {
            int capacity = count + count / 2;
            starts = new int[capacity + 1];
            first = new long[capacity];
            second = new long[capacity];
            linear = new long[capacity];
            unary = new float[capacity];
            barred = new boolean[capacity];
        }
        System.arraycopy(chains.members(), 0, members, 0, size);
        for (int chain = 1; chain <= count; chain++) {
            starts[chain] = chains.start(chain);
        }
    }

    int length(int chain) {
        return starts[chain + 1] - starts[chain];
    }
}
