package org.respite.core.seating;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * How one notice directs an exam's students to its rooms.
 *
 * @param exceptions those who are not in the room of their range, and must be told one by one
 */
public record Division(List<Range> ranges, List<Seat> exceptions) {

    /** @param students how many of the range sit in its room */
    public record Range(int room, Seat first, Seat last, int students) {
    }

    /** Cuts the list where that leaves the fewest exceptions. A room only for arrangements gets no range. */
    static Division of(List<Seat> inOrder, Predicate<Seat> isOrdinary) {
        List<Seat> seated = inOrder.stream().filter(Seat::isSeated).toList();
        int[] rooms = roomsInOrder(seated, isOrdinary);
        int[] matched = new int[rooms.length];
        BitSet[] begins = Stream.generate(BitSet::new).limit(rooms.length).toArray(BitSet[]::new);
        for (int at = 0; at < seated.size(); at++) {
            for (int range = rooms.length - 1; range >= 0; range--) {
                matched[range] += seated.get(at).room() == rooms[range] ? 1 : 0;
            }
            for (int range = 1; range < rooms.length; range++) {
                if (matched[range - 1] >= matched[range]) {
                    matched[range] = matched[range - 1];
                    begins[range].set(at + 1);
                }
            }
        }
        Deque<Range> ranges = new ArrayDeque<>();
        BitSet directed = new BitSet();
        int end = seated.size();
        for (int range = rooms.length - 1; range >= 0; range--) {
            int room = rooms[range];
            int begin = Math.max(0, begins[range].previousSetBit(end));
            int[] own = IntStream.range(begin, end).filter(at -> seated.get(at).room() == room).toArray();
            if (own.length > 0) {
                ranges.addFirst(new Range(room, seated.get(own[0]), seated.get(own[own.length - 1]), own.length));
            }
            Arrays.stream(own).forEach(directed::set);
            end = begin;
        }
        return new Division(List.copyOf(ranges),
                IntStream.range(0, seated.size()).filter(at -> !directed.get(at)).mapToObj(seated::get).toList());
    }

    /** By their middle students, whom a few exceptions do not shift. */
    private static int[] roomsInOrder(List<Seat> seated, Predicate<Seat> isOrdinary) {
        return IntStream.range(0, seated.size()).filter(at -> isOrdinary.test(seated.get(at))).boxed()
                .collect(Collectors.groupingBy(at -> seated.get(at).room())).values().stream()
                .map(places -> places.get(places.size() / 2)).sorted().mapToInt(at -> seated.get(at).room()).toArray();
    }
}
