package org.respite.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

import org.respite.core.internal.SeatSharing;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Constraint;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;

/**
 * What one room holds in one slot.
 *
 * @param available false if the room is closed then, or in use in a slot that overlaps this one
 */
public record RoomUse(int room, int seats, int taken, List<Integer> exams, boolean available) {

    /** Every room in a slot, in the order of the session's rooms. */
    public static List<RoomUse> inSlot(Session session, Schedule schedule, int slot) {
        Instance instance = session.instance();
        int rooms = instance.rooms().size();
        int[] taken = new int[rooms];
        boolean[] busy = new boolean[rooms];
        Map<Integer, List<Integer>> exams = new HashMap<>();
        for (int exam = 0; exam < instance.examCount(); exam++) {
            for (Seats seats : schedule.seats(exam)) {
                if (schedule.slot(exam) == slot) {
                    taken[seats.room()] += seats.count();
                    exams.computeIfAbsent(seats.room(), room -> new ArrayList<>()).add(exam);
                } else if (instance.grid().collide(slot, schedule.slot(exam))) {
                    busy[seats.room()] = true;
                }
            }
        }
        return IntStream.range(0, rooms).mapToObj(room -> new RoomUse(room, instance.rooms().get(room).seats(),
                taken[room], exams.getOrDefault(room, List.of()),
                !busy[room] && instance.rooms().get(room).isOpen(slot))).toList();
    }

    /** Puts a placed exam in the given rooms, sharing its students among them as well as can be done. */
    public static Schedule reseat(Session session, Schedule schedule, int exam, List<Integer> rooms) {
        List<Seats> unshared = rooms.stream().map(room -> new Seats(room, 0)).toList();
        Assignment changed = schedule.assignment().with(exam, schedule.slot(exam), unshared);
        return new Schedule(SeatSharing.complete(session.instance(), changed), schedule.pinned());
    }

    /** The fewest rooms that seat an exam in a slot without disturbing any other; empty if there are none. */
    public static List<Seats> findSeats(Session session, Schedule schedule, int exam, int slot) {
        Instance instance = session.instance();
        if (instance.rooms().isEmpty()) {
            return List.of();
        }
        List<RoomUse> uses = inSlot(session, schedule.with(exam, Assignment.UNPLACED, List.of()), slot);
        List<RoomUse> open = new ArrayList<>(Arrays.stream(instance.roomsFor(exam)).mapToObj(uses::get)
                .filter(use -> use.admits(instance, exam)).sorted(Comparator.comparingInt(RoomUse::free)).toList());
        List<Seats> seats = new ArrayList<>();
        int standing = instance.size(exam);
        while (!open.isEmpty() && (seats.isEmpty() || instance.policy().splitExams())) {
            for (RoomUse use : open) {
                if (use.free() >= standing) {
                    seats.add(new Seats(use.room(), standing));
                    return seats;
                }
            }
            RoomUse largest = open.remove(open.size() - 1);
            seats.add(new Seats(largest.room(), largest.free()));
            standing -= largest.free();
        }
        return List.of();
    }

    /** Negative when the room is too full. */
    public int free() {
        return seats - taken;
    }

    private boolean admits(Instance instance, int exam) {
        IntPredicate alone = other -> instance.has(other, Constraint.Kind.OWN_ROOM);
        return available && free() >= 0 && (exams.isEmpty()
                || instance.rooms().get(room).shared() && !alone.test(exam) && exams.stream().noneMatch(alone::test));
    }
}
