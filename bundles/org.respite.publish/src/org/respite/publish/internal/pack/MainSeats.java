package org.respite.publish.internal.pack;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Schedule;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatPlan;
import org.respite.publish.internal.SeparateRooms;
import org.respite.solver.instance.Seats;

/**
 * Tells an exam's main rooms from those that are only for arrangements. What other students see says nothing of the
 * latter: to be listed in one is to be known to have an arrangement.
 */
public final class MainSeats {

    private final SeatPlan plan;
    private final List<Set<Integer>> rooms;

    public MainSeats(SeatPlan plan) {
        this.plan = plan;
        rooms = IntStream.range(0, plan.session().exams().size()).mapToObj(this::roomsOf).toList();
    }

    private Set<Integer> roomsOf(int exam) {
        Set<Integer> listed = plan.schedule().seats(exam).stream().map(Seats::room).collect(Collectors.toSet());
        return plan.ofExam(exam).stream().filter(seat -> listed.contains(seat.room()) && isAtItsTime(seat)
                && !SeparateRooms.areFor(plan.session().instance(), seat.student(), exam)).map(Seat::room)
                .collect(Collectors.toSet());
    }

    /** For the public documents. */
    public Schedule schedule() {
        return SeparateRooms.hidden(plan.session(), plan.schedule(), rooms::get);
    }

    boolean includes(Seat seat) {
        return rooms.get(seat.exam()).contains(seat.room()) && isAtItsTime(seat);
    }

    private boolean isAtItsTime(Seat seat) {
        return seat.slot() == plan.schedule().slot(seat.exam());
    }
}
