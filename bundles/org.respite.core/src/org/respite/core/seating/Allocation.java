package org.respite.core.seating;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.model.timetable.Timetable;

/**
 * The seats and the rota of one timetable. The same input always gives the same one. Making or reading one takes time
 * in proportion to the enrolments, so it does not belong on the UI thread.
 *
 * @param outOfDate in what ways the bookings that it was read from no longer hold, or fall short
 */
public record Allocation(SeatPlan seats, Rota rota, List<String> outOfDate) {

    /** Seats the students and staffs the rooms, keeping all of the earlier bookings that can stay. */
    public static Allocation complete(Session session, Schedule schedule, Bookings earlier, IProgressMonitor monitor) {
        SubMonitor progress = SubMonitor.convert(monitor, 2);
        SeatPlan seats = Seater.seat(session, schedule, earlier, progress.split(1));
        return new Allocation(seats, Rota.make(seats, earlier, progress.split(1)), List.of());
    }

    /** Seats the students. Of the rota there are only the earlier duties that still hold. */
    public static Allocation seat(Session session, Schedule schedule, Bookings earlier, IProgressMonitor monitor) {
        SeatPlan seats = Seater.seat(session, schedule, earlier, monitor);
        return new Allocation(seats, Rota.retain(seats, earlier), List.of());
    }

    /** What is booked and still holds, and nothing more. */
    public static Allocation read(Session session, Schedule schedule, Bookings booked) {
        SeatPlan seats = Seater.retain(session, schedule, booked);
        Rota rota = Rota.retain(seats, booked);
        List<String> notes = new ArrayList<>();
        if (booked.hasSeats() && !seats.unseated().isEmpty()) {
            notes.add("Exams with students who have no seat: " + session.codes(seats.unseated().stream()
                    .map(one -> one.seat().exam()).distinct().sorted().toList()) + ".");
        }
        int lost = booked.duties().size() - rota.duties().size();
        if (lost > 0) {
            notes.add(lost == 1 ? "1 duty no longer holds." : Words.number(lost) + " duties no longer hold.");
        }
        if (!booked.duties().isEmpty() && !rota.shortages().isEmpty()) {
            notes.add("The rota leaves " + Words.count(rota.shortages().size(), "room sitting") + " short.");
        }
        return new Allocation(seats, rota, List.copyOf(notes));
    }

    public Bookings bookings() {
        return new Bookings(Bookings.runsOf(seats, seat -> seat), dutyLines(rota.duties().stream()), seats.byName());
    }

    Allocation withSeats(UnaryOperator<Seat> change) {
        return read(seats.session(), seats.schedule(),
                new Bookings(Bookings.runsOf(seats, change), dutyLines(rota.duties().stream()), seats.byName()));
    }

    Allocation withDuties(Stream<Duty> duties) {
        return new Allocation(seats, Rota.retain(seats, Bookings.NONE.withDuties(dutyLines(duties))), List.of());
    }

    List<Bookings.DutyLine> dutyLines(Stream<Duty> duties) {
        return duties.map(duty -> Bookings.lineOf(seats.session(), duty)).toList();
    }

    /** Stores the seats and duties, and the rooms and head counts that go with them. */
    public void writeTo(Timetable timetable) {
        timetable.getPlacements().clear();
        timetable.getPlacements().addAll(Timetables.placements(seats.session(), seats.schedule()));
        timetable.setEnrolmentDigest(Timetables.digest(seats.session()));
        bookings().writeTo(timetable);
    }
}
