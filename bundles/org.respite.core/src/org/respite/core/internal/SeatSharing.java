package org.respite.core.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Venue;

/**
 * Shares exams' students among their rooms where a timetable does not say how, or no longer adds up. It is a maximum
 * flow, so a room is reported as too full only if no sharing at all would do.
 */
public final class SeatSharing {

    private final int[] free;
    private final List<int[]> rooms = new ArrayList<>();
    private final List<int[]> counts = new ArrayList<>();

    private SeatSharing(Instance instance) {
        free = instance.rooms().stream().mapToInt(Venue::seats).toArray();
    }

    public static Assignment complete(Instance instance, Assignment given) {
        int[] slots = IntStream.range(0, given.examCount()).map(given::slot).toArray();
        List<List<Seats>> seats = new ArrayList<>(IntStream.range(0, slots.length).mapToObj(given::seats).toList());
        IntPredicate addsUp = exam -> given.seats(exam).stream().mapToInt(Seats::count).sum() == instance.size(exam);
        Map<Integer, List<Integer>> bySlot = IntStream.range(0, slots.length)
                .filter(exam -> !given.seats(exam).isEmpty()).boxed().collect(Collectors.groupingBy(given::slot));
        for (List<Integer> exams : bySlot.values()) {
            if (!exams.stream().allMatch(addsUp::test)) {
                new SeatSharing(instance).share(instance, exams, seats);
            }
        }
        return new Assignment(slots, seats);
    }

    private void share(Instance instance, List<Integer> exams, List<List<Seats>> seats) {
        for (int exam : exams) {
            rooms.add(seats.get(exam).stream().mapToInt(Seats::room).toArray());
            counts.add(new int[seats.get(exam).size()]);
        }
        int[] standing = new int[exams.size()];
        for (int row = 0; row < exams.size(); row++) {
            standing[row] = instance.size(exams.get(row));
            for (int sent = 1; standing[row] > 0 && sent > 0; standing[row] -= sent) {
                sent = send(row, standing[row], new boolean[free.length]);
            }
        }
        for (int row = 0; row < exams.size(); row++) {
            int[] ownRooms = rooms.get(row);
            int[] ownCounts = counts.get(row);
            ownCounts[0] += standing[row];
            seats.set(exams.get(row), IntStream.range(0, ownRooms.length)
                    .mapToObj(part -> new Seats(ownRooms[part], ownCounts[part])).toList());
        }
    }

    /** Seats up to {@code wanted} more of an exam along one augmenting path, and says how many. */
    private int send(int row, int wanted, boolean[] visited) {
        for (int part = 0; part < rooms.get(row).length; part++) {
            int room = rooms.get(row)[part];
            if (!visited[room]) {
                visited[room] = true;
                int sent = free[room] > 0 ? Math.min(wanted, free[room]) : vacate(room, wanted, visited);
                if (sent > 0) {
                    free[room] -= sent;
                    counts.get(row)[part] += sent;
                    return sent;
                }
            }
        }
        return 0;
    }

    private int vacate(int room, int wanted, boolean[] visited) {
        for (int row = 0; row < rooms.size(); row++) {
            for (int part = 0; part < rooms.get(row).length; part++) {
                if (rooms.get(row)[part] == room && counts.get(row)[part] > 0) {
                    int moved = send(row, Math.min(wanted, counts.get(row)[part]), visited);
                    if (moved > 0) {
                        counts.get(row)[part] -= moved;
                        free[room] += moved;
                        return moved;
                    }
                }
            }
        }
        return 0;
    }
}
