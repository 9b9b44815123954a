package org.respite.core.seating;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;

/**
 * Where and when one student sits one exam.
 *
 * @param member which head of a cohort, from 0
 * @param slot that of the sitting, which for every paper of an accepted clash is the first paper's
 * @param number from 1; 0 with no room
 * @param end with the student's extra time
 */
public record Seat(int student, int member, int exam, int slot, int room, int number, LocalDateTime start,
        LocalDateTime end, boolean pinned) {

    public static final int NO_ROOM = -1;

    public boolean isSeated() {
        return room != NO_ROOM;
    }

    public int minutes() {
        return (int) start.until(end, ChronoUnit.MINUTES);
    }

    Seat at(int otherRoom, int otherNumber, boolean pin) {
        return new Seat(student, member, exam, slot, otherRoom, otherNumber, start, end, pin);
    }
}
