package org.respite.solver.internal.state;

import java.util.Arrays;
import java.util.stream.IntStream;

import org.respite.solver.criteria.StudentCost;

/**
 * Counts a student's exams in every run of slots that could hold one case of a cost, sixteen runs to a long. Each run
 * has four bits, whose highest comes on when it has enough exams for a case. In a very long session, runs share bits
 * with earlier ones, which can raise a false alarm but never hide a true one. Immutable.
 */
final class Windows {
    /** What an exam in some slot adds to one word of a tally. */
    record Mark(int word, long ones) {
        /** The bits of which one is on if that exam is part of a case. */
        long alarms() {
            return ones * ALARM;
        }
    }

    private static final int BITS = 4;
    private static final int ALARM = 1 << BITS - 1;
    private static final int RUNS_PER_WORD = Long.SIZE / BITS;
    private static final int MOST_WORDS = 4;
    private static final long ONE_IN_EACH = 0x1111_1111_1111_1111L;

    private final int enough;
    private final int words;
    private final Mark[][] marks;

    Windows(StudentCost cost, int slots) {
        enough = Math.max(1, Math.min(ALARM, cost.leastExams()));
        long[][] ones = new long[slots][MOST_WORDS];
        int runs = 0;
        int covered = -1;
        for (int first = 0; first < slots; first++) {
            int last = slots - 1;
            while (last > first && last > covered && !cost.isNear(first, last)) {
                last--;
            }
            if (last > covered) {
                for (int slot = first; slot <= last; slot++) {
                    ones[slot][runs / RUNS_PER_WORD % MOST_WORDS] |= 1L << runs % RUNS_PER_WORD * BITS;
                }
                covered = last;
                runs++;
            }
        }
        words = Math.min(MOST_WORDS, (runs + RUNS_PER_WORD - 1) / RUNS_PER_WORD);
        marks = Arrays.stream(ones).map(own -> IntStream.range(0, MOST_WORDS).filter(word -> own[word] != 0)
                .mapToObj(word -> new Mark(word, own[word])).toArray(Mark[]::new)).toArray(Mark[][]::new);
    }

    /** Whether so many exams could all be in one run without its count overflowing. */
    boolean canTally(int exams) {
        return exams < ALARM + enough;
    }

    /** By word and student, the tallies of so many who have no exam placed. */
    long[][] emptyTallies(int students) {
        long[][] tallies = new long[words][students];
        for (long[] word : tallies) {
            Arrays.fill(word, (ALARM - enough) * ONE_IN_EACH);
        }
        return tallies;
    }

    Mark[] marks(int slot) {
        return marks[slot];
    }
}
