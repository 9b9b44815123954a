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
    /** Whether one of its chains has been tried and refused since they were last found. */
    boolean refused;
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
        reserve(size, chainCount);
        refused = false;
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

    private void reserve(int size, int chainCount) {
        if (members.length < size) {
            members = Arrays.copyOf(members, size + size / 2);
        }
        if (candidate.length < chainCount) {
            candidate = Arrays.copyOf(candidate, chainCount + chainCount / 2);
            starts = Arrays.copyOf(starts, candidate.length + 1);
        }
    }

    /** Makes a unit a chain of its own, ahead of the given one. Its sums are left for the caller to set. */
    void insertSingle(int chain, int unit, Candidates candidates) {
        reserve(starts[count] + 1, count + 1);
        System.arraycopy(members, starts[chain], members, starts[chain] + 1, starts[count] - starts[chain]);
        members[starts[chain]] = unit;
        for (int later = count++; later >= chain; later--) {
            starts[later + 1] = starts[later] + 1;
            if (later > chain) {
                renumber(later - 1, later, candidates);
            }
        }
        candidate[chain] = candidates.add(this, chain);
    }

    void removeSingle(int chain, Candidates candidates) {
        candidates.remove(candidate[chain]);
        System.arraycopy(members, starts[chain] + 1, members, starts[chain], starts[count] - starts[chain] - 1);
        count--;
        for (int later = chain; later < count; later++) {
            starts[later + 1] = starts[later + 2] - 1;
            renumber(later + 1, later, candidates);
        }
    }

    private void renumber(int from, int to, Candidates candidates) {
        candidate[to] = candidate[from];
        candidates.chain[candidate[to]] = to;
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
