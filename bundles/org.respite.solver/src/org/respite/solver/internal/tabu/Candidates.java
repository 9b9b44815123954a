package org.respite.solver.internal.tabu;

import java.util.Arrays;

import org.respite.solver.internal.state.IntList;
import org.respite.solver.internal.state.Lanes;
import org.respite.solver.internal.state.Sums;

/**
 * Every chain of every pair of slots, packed side by side in no particular order so that ranking runs straight through
 * them. Each has what swapping it would add to the {@link Lanes}, and a key: the higher, the better.
 */
final class Candidates {

    /** A chain of one unit, which belongs to both neighbourhoods. */
    static final byte SINGLE = 0;
    static final byte KEMPE = 1;
    /** No move at all: a rule forbids it, or it could change nothing. */
    static final byte BARRED = 2;

    /** A weight for each packed lane, to order candidates whose keys are equal because the utilities have gone flat. */
    final double[] tieBreak = new double[Sums.LINEAR];
    int count;
    PairMoves[] pair = new PairMoves[0];
    int[] chain = new int[0];
    byte[] kind = new byte[0];
    long[] first = new long[0];
    long[] second = new long[0];
    long[] linear = new long[0];
    double[] unary = new double[0];
    /** By lane and candidate, what {@link FurtherSums} says that it adds; empty for a lane that it does not keep. */
    long[][] further = new long[0][];
    /** What it would add to the wishes between exams; empty if there are none. */
    double[] links = new double[0];
    /** Those that the last ranking gave a key, and distances if it was by the ratio. */
    final IntList ranked = new IntList();
    double[] key = new double[0];
    double[] toIdeal = new double[0];
    double[] toWorst = new double[0];

    int add(PairMoves owner, int ownChain) {
        if (count == key.length) {
            grow(2 * count + 16);
        }
        pair[count] = owner;
        chain[count] = ownChain;
        return count++;
    }

    /** Fills the gap with the last candidate, and tells that one's pair. */
    void remove(int index) {
        count--;
        pair[index] = pair[count];
        chain[index] = chain[count];
        kind[index] = kind[count];
        first[index] = first[count];
        second[index] = second[count];
        linear[index] = linear[count];
        unary[index] = unary[count];
        pair[index].candidate[chain[index]] = index;
    }

    private void grow(int capacity) {
        pair = Arrays.copyOf(pair, capacity);
        chain = Arrays.copyOf(chain, capacity);
        kind = Arrays.copyOf(kind, capacity);
        first = Arrays.copyOf(first, capacity);
        second = Arrays.copyOf(second, capacity);
        linear = Arrays.copyOf(linear, capacity);
        unary = Arrays.copyOf(unary, capacity);
        key = new double[capacity];
        toIdeal = new double[capacity];
        toWorst = new double[capacity];
    }

    boolean outranks(int one, int other) {
        return key[one] == key[other] ? winsTie(one, other) : key[one] > key[other];
    }

    /** Ties do not depend on where the two happen to be stored. */
    boolean winsTie(int one, int other) {
        double lean = lean(one) - lean(other);
        if (lean != 0) {
            return lean < 0;
        }
        return pair[one] == pair[other] ? chain[one] < chain[other] : pair[one].rank < pair[other].rank;
    }

    private double lean(int index) {
        return tieBreak[0] * Lanes.low(first[index]) + tieBreak[1] * Lanes.high(first[index])
                + tieBreak[2] * Lanes.low(second[index]) + tieBreak[3] * Lanes.high(second[index]);
    }

    double linkPoints(int candidate) {
        return links.length == 0 ? 0 : links[candidate];
    }

    /** What it would add to the wishes that are known without trying it. */
    double points(int candidate) {
        return unary[candidate] + linkPoints(candidate);
    }

    /** Writes the sums that a candidate would lead to. */
    void sumsAfter(int candidate, long[] now, long[] after) {
        after[0] = now[0] + Lanes.low(first[candidate]);
        after[1] = now[1] + Lanes.high(first[candidate]);
        after[2] = now[2] + Lanes.low(second[candidate]);
        after[3] = now[3] + Lanes.high(second[candidate]);
        after[Sums.LINEAR] = now[Sums.LINEAR] + linear[candidate];
        for (int lane = Sums.FIRST_FURTHER; lane < after.length; lane++) {
            after[lane] = now[lane] + (further[lane].length == 0 ? 0 : further[lane][candidate]);
        }
    }
}
