package org.respite.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;
import org.respite.solver.instance.Venue;

/**
 * Shares exams' students among their rooms where a timetable does not say how, or no longer adds up. A room is reported
 * as too full only if no sharing at all would do.
 */
public final class SeatSharing {
    private SeatSharing() {
    }

    /** An exam that needs no room gives up any that it had. */
    public static Assignment complete(Instance instance, Assignment given) {
        int[] slots = IntStream.range(0, given.examCount()).map(given::slot).toArray();
        List<List<Seats>> seats = new ArrayList<>(IntStream.range(0, slots.length)
                .mapToObj(exam -> instance.parties(exam).isEmpty() ? List.<Seats>of() : given.seats(exam)).toList());
        IntPredicate addsUp = exam -> given.seats(exam).stream().mapToInt(Seats::count).sum() == instance.size(exam);
        Map<Integer, List<Integer>> bySlot = IntStream.range(0, slots.length).filter(exam -> !seats.get(exam).isEmpty())
                .boxed().collect(Collectors.groupingBy(given::slot));
        for (List<Integer> exams : bySlot.values()) {
            if (!exams.stream().allMatch(addsUp::test)) {
                share(instance, exams, seats);
            }
        }
        return new Assignment(slots, seats);
    }

    private static void share(Instance instance, List<Integer> exams, List<List<Seats>> seats) {
        List<Party> parties = exams.stream().flatMap(exam -> instance.parties(exam).stream()).toList();
        Map<Integer, Integer> kept = keepForThoseAlone(instance, parties, exams, seats);
        int[][] rooms = new int[parties.size()][];
        for (int index = 0; index < rooms.length; index++) {
            Party party = parties.get(index);
            int[] all = seats.get(party.exam()).stream().mapToInt(Seats::room).toArray();
            int[] suitable = kept.containsKey(index) ? new int[] {kept.getOrDefault(index, 0)} : Arrays.stream(all)
                    .filter(room -> party.suits(instance.rooms().get(room)) && !kept.containsValue(room)).toArray();
            rooms[index] = suitable.length > 0 ? suitable : all;
        }
        Sharing sharing = new Sharing(parties.stream().mapToInt(Party::size).toArray(), rooms,
                instance.rooms().stream().mapToInt(Venue::seats).toArray());
        for (int exam : exams) {
            Map<Integer, Integer> counts = new LinkedHashMap<>();
            seats.get(exam).forEach(part -> counts.put(part.room(), 0));
            for (int index = 0; index < rooms.length; index++) {
                if (parties.get(index).exam() == exam) {
                    sharing.seats(index).forEach(part -> counts.merge(part.room(), part.count(), Integer::sum));
                    counts.merge(rooms[index][0], sharing.standing(index), Integer::sum);
                }
            }
            seats.set(exam, counts.entrySet().stream().map(one -> new Seats(one.getKey(), one.getValue())).toList());
        }
    }

    /** For each party of one, a room that no other exam lists: one that had one seat before, or else the smallest. */
    private static Map<Integer, Integer> keepForThoseAlone(Instance instance, List<Party> parties, List<Integer> exams,
            List<List<Seats>> seats) {
        int[] singles = IntStream.range(0, parties.size()).filter(index -> parties.get(index).alone()).toArray();
        int[] one = new int[instance.rooms().size()];
        Arrays.fill(one, 1);
        Sharing matching = new Sharing(Arrays.stream(singles).map(index -> 1).toArray(), Arrays.stream(singles)
                .mapToObj(parties::get).map(party -> seats.get(party.exam()).stream()
                        .filter(part -> party.suits(instance.rooms().get(part.room())) && exams.stream()
                                .noneMatch(other -> other != party.exam()
                                        && seats.get(other).stream().anyMatch(its -> its.room() == part.room())))
                        .sorted(Comparator.comparing((Seats part) -> part.count() != 1)
                                .thenComparingInt(part -> instance.rooms().get(part.room()).seats()))
                        .mapToInt(Seats::room).toArray()).toArray(int[][]::new), one);
        Map<Integer, Integer> kept = new HashMap<>();
        for (int single = 0; single < singles.length; single++) {
            int party = singles[single];
            matching.seats(single).stream().filter(part -> part.count() > 0)
                    .forEach(part -> kept.put(party, part.room()));
        }
        return kept;
    }
}
