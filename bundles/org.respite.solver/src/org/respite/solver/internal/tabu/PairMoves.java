package org.respite.solver.internal.tabu;

import java.util.Arrays;

import org.respite.solver.internal.state.Chains;

/** The Kempe chains of one pair of slots, and which of the {@link Candidates} each one is. */
final class PairMoves {

    final int a;
    final int b;
    /** Its place among all the pairs, which settles ties between equally good moves. */
    final int rank;
    int count;
    int[] members = new int[0];
    int[] starts = new int[1];
    int[] candidate = new int[0];

    PairMoves(int a, int b, int rank) {
        this.a = a;
        this.b = b;
        this.rank = rank;
    }

    /** Takes over the chains just found, with one candidate for each. Their sums are left for the caller to set. */
    void copyFrom(Chains chains, int chainCount, Candidates candidates) {
        int size = chains.start(chainCount);
        if (members.length < size) {
            members = new int[size + size / 2];
        }
        if (candidate.length < chainCount) {
            candidate = Arrays.copyOf(candidate, chainCount + chainCount / 2);
            starts = new int[candidate.length + 1];
        }
        while (count > chainCount) {
            candidates.remove(candidate[--count]);
        }
        for (; count < chainCount; count++) {
            candidate[count] = candidates.add(this, count);
        }
        System.arraycopy(chains.members(), 0, members, 0, size);
        for (int chain = 1; chain <= count; chain++) {
            starts[chain] = chains.start(chain);
        }
    }

    boolean has(int chain, int unit) {
        for (int index = starts[chain]; index < starts[chain + 1]; index++) {
            if (members[index] == unit) {
                return true;
            }
        }
        return false;
    }
}
