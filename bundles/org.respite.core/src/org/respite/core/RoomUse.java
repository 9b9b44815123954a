package org.respite.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.respite.core.internal.RoomFinder;
import org.respite.core.internal.SeatSharing;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;

/**
 * What one room holds in one slot.
 *
 * @param available false if the room is closed then, or still in use from a slot that overlaps or overruns this one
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
                } else if (instance.grid().collide(slot, schedule.slot(exam))
                        || overruns(instance, exam, schedule.slot(exam), seats.room(), slot)) {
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
        return new Schedule(SeatSharing.complete(session, changed), schedule.pinned());
    }

    /**
     * The fewest rooms that seat each party of an exam in a slot without disturbing any other exam, on one site if
     * that can be done; empty if there are none.
     */
    public static List<Seats> findSeats(Session session, Schedule schedule, int exam, int slot) {
        return new RoomFinder(session, schedule, exam, slot, RoomFinder.Fit.WHOLE).find();
    }

    private static boolean overruns(Instance instance, int exam, int own, int room, int slot) {
        return own < slot && !instance.arrangements().withExtraTime().isEmpty() && instance.parties(exam).stream()
                .anyMatch(party -> party.longest().length > 0 && party.suits(instance.rooms().get(room))
                        && instance.grid().minutesApart(own, slot) < party.minutes(instance, own))
                && instance.grid().isTimed();
    }

    /** Whether it is available from the start of its slot for so long, which may be past the slot's end. */
    public boolean isFreeFor(Instance instance, Schedule schedule, int slot, int minutes) {
        return available && instance.rooms().get(room).isOpen(slot, minutes)
                && Arrays.stream(instance.grid().overrunBy(slot, minutes))
                        .noneMatch(later -> IntStream.range(0, instance.examCount())
                                .anyMatch(exam -> schedule.slot(exam) == later
                                        && schedule.seats(exam).stream().anyMatch(seats -> seats.room() == room)));
    }

    /** Negative when the room is too full. */
    public int free() {
        return seats - taken;
    }
}
