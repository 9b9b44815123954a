package org.respite.core.seating;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;

/**
 * One room in one slot, until its last student ends.
 *
 * @param seats by number. One who sits an accepted clash has the same number for each paper
 */
public record Sitting(int slot, int room, LocalDateTime start, LocalDateTime end, List<Seat> seats) {

    public List<Integer> exams() {
        return seats.stream().map(Seat::exam).distinct().sorted().toList();
    }

    public int students() {
        return (int) seats.stream().mapToInt(Seat::number).distinct().count();
    }

    public int minutes() {
        return (int) start.until(end, ChronoUnit.MINUTES);
    }

    /** "Great Hall, Tue 11 May 09:30". */
    public String label(Session session) {
        Session.SlotInfo info = session.slots().get(slot);
        return session.rooms().get(room).name() + ", " + info.day() + " " + info.time();
    }

    /** Leaves out the seats, so that a sitting is a cheap key. */
    @Override
    public int hashCode() {
        return slot * 8191 + room;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return this == other || other instanceof Sitting that && slot == that.slot && room == that.room
                && seats.equals(that.seats);
    }
}
