package org.respite.solver.instance;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** Whether an exam's several rooms have seats for all, when some of its students can use only some of them. */
final class SplitExam {

    /** Whether a student, of a party that a room suits, can use it. */
    @FunctionalInterface
    interface Access {
        boolean allows(int student, int room);
    }

    /** @param student one of those who can use the fewest rooms */
    record Shortfall(int student, long seats) {
    }

    private final Instance instance;
    private final List<Party> parties;
    private final Sharing byNeeds;
    private final int[] seats;

    /** @param seats how many of the exam could sit in each room */
    SplitExam(Instance instance, List<Party> parties, Sharing byNeeds, int[] seats) {
        this.instance = instance;
        this.parties = parties;
        this.byNeeds = byNeeds;
        this.seats = seats;
    }

    /** Someone who can use no room at all is a breach that is reported elsewhere, and here may use any that suits. */
    Shortfall shortfall(Access access) {
        Map<BitSet, Integer> sizes = new LinkedHashMap<>();
        int tightest = -1;
        int fewest = Integer.MAX_VALUE;
        for (int index = 0; index < parties.size(); index++) {
            Party party = parties.get(index);
            int[] suitable = byNeeds.seats(index).stream().mapToInt(Seats::room).toArray();
            for (int student : party.students()) {
                BitSet rooms = new BitSet();
                Arrays.stream(suitable).filter(room -> access.allows(student, room)).forEach(rooms::set);
                if (rooms.isEmpty()) {
                    Arrays.stream(suitable).forEach(rooms::set);
                } else if (rooms.cardinality() < Math.min(fewest, suitable.length)) {
                    fewest = rooms.cardinality();
                    tightest = student;
                }
                sizes.merge(rooms, party.alone() ? 1 : instance.enrolments().headCount(student), Integer::sum);
            }
        }
        Sharing sharing = new Sharing(sizes.values().stream().mapToInt(Integer::intValue).toArray(),
                sizes.keySet().stream().map(rooms -> rooms.stream().toArray()).toArray(int[][]::new), seats);
        return new Shortfall(tightest, IntStream.range(0, sizes.size()).mapToLong(sharing::standing).sum());
    }
}
