package org.respite.core.seating;

import java.util.Set;

import org.respite.core.Session;

/**
 * The seats of a room, numbered from 1 row by row. Seat 1 is at the front, by the door.
 *
 * @param size with the blocked seats
 */
public record RoomLayout(int size, int columns, Set<Integer> blocked) {

    private static final int USUAL_COLUMNS = 10;

    /** A room that does not say how many seats it has to a row is drawn with ten. */
    public static RoomLayout of(Session.RoomInfo room) {
        int size = Math.max(0, room.seats() + room.blockedSeats().size());
        return new RoomLayout(size, Math.max(1, Math.min(size, room.columns() > 0 ? room.columns() : USUAL_COLUMNS)),
                room.blockedSeats());
    }

    public int rows() {
        return (size + columns - 1) / columns;
    }

    /** From 0. */
    public int row(int number) {
        return (number - 1) / columns;
    }

    /** From 0. */
    public int column(int number) {
        return (number - 1) % columns;
    }

    public boolean isUsable(int number) {
        return number >= 1 && number <= size && !blocked.contains(number);
    }
}
