package org.respite.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Session;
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
    /** The seats that a room is left for late enrolments, where that costs nothing. */
    public static final int SPARE = 3;

    private SeatSharing() {
    }

    /** An exam that needs no room gives up any that it had. */
    public static Assignment complete(Session session, Assignment given) {
        Instance instance = session.instance();
        int[] slots = IntStream.range(0, given.examCount()).map(given::slot).toArray();
        List<List<Seats>> seats = new ArrayList<>(IntStream.range(0, slots.length)
                .mapToObj(exam -> instance.parties(exam).isEmpty() ? List.<Seats>of() : given.seats(exam)).toList());
        IntPredicate addsUp = exam -> given.seats(exam).stream().mapToInt(Seats::count).sum() == instance.size(exam);
        Map<Integer, List<Integer>> bySlot = IntStream.range(0, slots.length).filter(exam -> !seats.get(exam).isEmpty())
                .boxed().collect(Collectors.groupingBy(given::slot));
        for (List<Integer> exams : bySlot.values()) {
            if (!exams.stream().allMatch(addsUp::test)) {
                share(session, exams, seats);
            }
        }
        return new Assignment(slots, seats);
    }

    private static void share(Session session, List<Integer> exams, List<List<Seats>> seats) {
        Instance instance = session.instance();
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
        int[][] heads = new int[rooms.length][];
        for (int index = 0; index < rooms.length; index++) {
            heads[index] = sharing.seats(index).stream().mapToInt(Seats::count).toArray();
            heads[index][0] += sharing.standing(index);
        }
        if (IntStream.range(0, rooms.length).allMatch(index -> sharing.standing(index) == 0)) {
            leaveSpare(session, rooms, heads);
        }
        for (int exam : exams) {
            Map<Integer, Integer> counts = new LinkedHashMap<>();
            seats.get(exam).forEach(part -> counts.put(part.room(), 0));
            for (int index = 0; index < rooms.length; index++) {
                for (int at = 0; parties.get(index).exam() == exam && at < rooms[index].length; at++) {
                    counts.merge(rooms[index][at], heads[index][at], Integer::sum);
                }
            }
            seats.set(exam, counts.entrySet().stream().map(one -> new Seats(one.getKey(), one.getValue())).toList());
        }
    }

    /**
     * Moves a few of a split party from a room that is nearly full to another of its rooms that has more space. No room
     * is opened or emptied, and none comes to need another invigilator.
     */
    private static void leaveSpare(Session session, int[][] rooms, int[][] heads) {
        int[] load = new int[session.rooms().size()];
        for (int party = 0; party < rooms.length; party++) {
            for (int at = 0; at < rooms[party].length; at++) {
                load[rooms[party][at]] += heads[party][at];
            }
        }
        IntUnaryOperator free = room -> session.instance().rooms().get(room).seats() - load[room];
        for (int party = 0; party < rooms.length; party++) {
            int[] own = rooms[party];
            for (int from = 0; from < own.length; from++) {
                for (int to = 0; to < own.length; to++) {
                    while (heads[party][from] > SPARE && heads[party][to] > 0 && free.applyAsInt(own[from]) < SPARE
                            && free.applyAsInt(own[to]) > free.applyAsInt(own[from]) + 1
                            && load[own[to]] % session.people().studentsPerInvigilator() != 0) {
                        heads[party][from]--;
                        load[own[from]]--;
                        heads[party][to]++;
                        load[own[to]]++;
                    }
                }
            }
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
