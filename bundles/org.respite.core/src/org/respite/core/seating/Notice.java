package org.respite.core.seating;

import java.time.LocalDateTime;
import java.util.List;
import java.util.Optional;

/**
 * What one person must be told.
 *
 * @param person the code of a student or of one of the staff, as {@link SeatPlan#candidate} writes it
 */
public record Notice(boolean staff, String person, List<Change> changes) {

    /** With nothing before, it is new; with nothing after, it is cancelled. */
    public record Change(Optional<Entry> before, Optional<Entry> after) {
    }

    /**
     * One exam or duty.
     *
     * @param what the exam's code, or the role
     * @param slot from 1
     * @param start empty with no real calendar
     * @param minutes 0 when unknown
     * @param room empty for none. Where an earlier timetable has no seats, all the exam's rooms with ; between them
     * @param seat 0 for none
     */
    public record Entry(String what, int slot, Optional<LocalDateTime> start, int minutes, String room, int seat) {

        Entry(String what, Bookings.Place place, int seat) {
            this(what, place.slot(), place.start(), place.minutes(), place.room(), seat);
        }

        /** The same for entries at one time, though slots have been added since. */
        String time() {
            return start.map(LocalDateTime::toString).orElse(String.valueOf(slot));
        }
    }
}
