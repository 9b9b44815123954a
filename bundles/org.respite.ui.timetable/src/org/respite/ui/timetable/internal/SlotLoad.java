package org.respite.ui.timetable.internal;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Instance;
import org.respite.ui.Words;

/**
 * What a slot holds.
 *
 * @param seated those of its students who need a seat
 * @param capacity the seats in the rooms that are available then, or the session's limit if that is lower; 0 if the
 *        session has neither rooms nor a limit
 */
public record SlotLoad(int exams, long students, long seated, long capacity, List<RoomUse> rooms) {

    static SlotLoad of(Session session, Schedule schedule, int slot) {
        Instance instance = session.instance();
        int[] exams = IntStream.range(0, instance.examCount()).filter(exam -> schedule.slot(exam) == slot).toArray();
        List<RoomUse> rooms = session.rooms().isEmpty() ? List.of() : RoomUse.inSlot(session, schedule, slot);
        long seats = rooms.stream().filter(RoomUse::available).mapToLong(RoomUse::seats).sum();
        long limit = instance.policy().seatLimit();
        return new SlotLoad(exams.length, Arrays.stream(exams).mapToLong(instance::size).sum(),
                Arrays.stream(exams).mapToLong(instance::seats).sum(),
                rooms.isEmpty() ? limit : limit > 0 ? Math.min(limit, seats) : seats, rooms);
    }

    /** "78%", rounded up so that only an empty slot has 0 and one student too many shows. Empty with no capacity. */
    public String percentage() {
        return capacity == 0 ? "" : (100 * seated + capacity - 1) / capacity + "%";
    }

    /** "25 exams, 1,204 students, 78% of 1,550 seats". */
    public String inWords() {
        return Words.count(exams, "exam") + ", " + Words.count(students, "student")
                + (capacity == 0 ? "" : ", " + percentage() + " of " + Words.count(capacity, "seat"));
    }
}
