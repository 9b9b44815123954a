package org.respite.publish.internal;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.List;

/**
 * One exam as it is published.
 *
 * @param minutes the length of the exam; 0 when unknown
 */
public record Sitting(String code, List<String> otherCodes, String title, String department, int minutes,
        long students, When when, List<RoomShare> rooms, boolean pinned) {

    /** The part of an exam that sits in one room. */
    public record RoomShare(String room, int seats) {
    }

    /**
     * The time of an exam, in words and in figures.
     *
     * @param slot counted from 1; 0 for an exam that has none, whose start and end then mean nothing
     * @param day such as "Monday 10 May 2027", or "Day 1" in a session with no calendar
     * @param shortDay such as "Mon 10 May"
     * @param time such as "09:00–11:00", or "Slot 4" in a session with no calendar
     */
    public record When(int slot, LocalDateTime start, LocalDateTime end, String day, String shortDay, String time) {

        static final When NEVER = new When(0, LocalDateTime.MAX, LocalDateTime.MAX, "Not yet scheduled",
                "Not scheduled", "");
    }

    public boolean placed() {
        return when.slot() > 0;
    }

    /** The exam's own code, then those that it is cross-listed under. */
    public List<String> codes() {
        List<String> codes = new ArrayList<>(List.of(code));
        codes.addAll(otherCodes);
        return codes;
    }

    public List<String> roomNames() {
        return rooms.stream().map(RoomShare::room).toList();
    }
}
