package org.respite.solver.internal.state;

/**
 * Every Kempe chain of one pair of slots, each once. The chains of a pair share no students, so what swapping one of
 * them costs does not depend on whether another has swapped.
 */
public final class Chains {

    private final Board board;
    private final int[] members;
    private final int[] ends;
    private long[] restA = new long[1];
    private long[] restB = new long[1];
    private int count;

    public Chains(State state) {
        board = state.board();
        members = new int[state.units().count()];
        ends = new int[state.units().count() + 1];
    }

    /** Finds the chains of two slots, and says how many there are. */
    public int find(int a, int b) {
        count = 0;
        if (board.occupied(a).length + board.occupied(b).length == 2) {
            findNarrow(a, b);
        } else {
            findWide(a, b);
        }
        return count;
    }

    /** The units of all the chains, one chain after another. */
    public int[] members() {
        return members;
    }

    /** Where a chain starts among the members, and so where the one before it ends. */
    public int start(int chain) {
        return ends[chain];
    }

    /** The order of two chains, by their first units, when they are found with the earlier slot given first. */
    public boolean startsBefore(int unit, int other) {
        return board.slotOf(unit) == board.slotOf(other) ? board.positionOf(unit) < board.positionOf(other)
                : board.slotOf(unit) < board.slotOf(other);
    }

    private void findNarrow(int a, int b) {
        int[] unitsA = board.unitsAt(a);
        int[] unitsB = board.unitsAt(b);
        long[] inA = board.neighbourBits(a);
        long[] inB = board.neighbourBits(b);
        long leftA = board.occupied(a)[0];
        long leftB = board.occupied(b)[0];
        int size = 0;
        while (leftA != 0) {
            long next = Long.lowestOneBit(leftA);
            while (next != 0) {
                leftA ^= next;
                long reached = 0;
                for (; next != 0; next &= next - 1) {
                    int unit = unitsA[Long.numberOfTrailingZeros(next)];
                    members[size++] = unit;
                    reached |= inB[unit];
                }
                reached &= leftB;
                leftB ^= reached;
                for (; reached != 0; reached &= reached - 1) {
                    int unit = unitsB[Long.numberOfTrailingZeros(reached)];
                    members[size++] = unit;
                    next |= inA[unit];
                }
                next &= leftA;
            }
            ends[++count] = size;
        }
        for (; leftB != 0; leftB &= leftB - 1) {
            members[size++] = unitsB[Long.numberOfTrailingZeros(leftB)];
            ends[++count] = size;
        }
    }

    private void findWide(int a, int b) {
        restA = copy(board.occupied(a), restA);
        restB = copy(board.occupied(b), restB);
        int size = 0;
        for (int word = 0; word < board.occupied(a).length; word++) {
            while (restA[word] != 0) {
                int done = size;
                members[size++] = board.unitsAt(a)[word * Long.SIZE + Long.numberOfTrailingZeros(restA[word])];
                restA[word] &= restA[word] - 1;
                for (boolean intoB = true; done < size; intoB = !intoB) {
                    int level = size;
                    size = intoB ? reach(done, level, b, restB) : reach(done, level, a, restA);
                    done = level;
                }
                ends[++count] = size;
            }
        }
        for (int word = 0; word < board.occupied(b).length; word++) {
            for (long left = restB[word]; left != 0; left &= left - 1) {
                members[size++] = board.unitsAt(b)[word * Long.SIZE + Long.numberOfTrailingZeros(left)];
                ends[++count] = size;
            }
        }
    }

    /** Appends the unvisited neighbours, in a slot, of the last members, and gives the new number of members. */
    private int reach(int from, int to, int slot, long[] rest) {
        long[] bits = board.neighbourBits(slot);
        int[] unitsAt = board.unitsAt(slot);
        int width = board.occupied(slot).length;
        int size = to;
        for (int word = 0; word < width; word++) {
            long reached = 0;
            for (int index = from; index < to; index++) {
                reached |= bits[members[index] * width + word];
            }
            reached &= rest[word];
            rest[word] ^= reached;
            for (; reached != 0; reached &= reached - 1) {
                members[size++] = unitsAt[word * Long.SIZE + Long.numberOfTrailingZeros(reached)];
            }
        }
        return size;
    }

    private static long[] copy(long[] words, long[] buffer) {
        if (buffer.length < words.length) {
            return words.clone();
        }
        System.arraycopy(words, 0, buffer, 0, words.length);
        return buffer;
    }
}
