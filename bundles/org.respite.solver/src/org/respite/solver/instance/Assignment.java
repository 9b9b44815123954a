package org.respite.solver.instance;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

import org.eclipse.jdt.annotation.Nullable;

/** The slot and rooms of each exam. Immutable. */
public final class Assignment {

    public static final int UNPLACED = -1;

    private final int[] slots;
    private final List<List<Seats>> seats;

    public Assignment(int[] slots, List<List<Seats>> seats) {
        if (slots.length != seats.size()) {
            throw new IllegalArgumentException(slots.length + " slots, but seats for " + seats.size() + " exams");
        }
        this.slots = slots.clone();
        this.seats = seats.stream().<List<Seats>>map(List::copyOf).toList();
    }

    /** An assignment with no rooms. */
    public static Assignment of(int... slots) {
        return new Assignment(slots, Collections.nCopies(slots.length, List.of()));
    }

    public static Assignment empty(int examCount) {
        int[] slots = new int[examCount];
        Arrays.fill(slots, UNPLACED);
        return of(slots);
    }

    public int examCount() {
        return slots.length;
    }

    public int slot(int exam) {
        return slots[exam];
    }

    public boolean isPlaced(int exam) {
        return slots[exam] != UNPLACED;
    }

    public List<Seats> seats(int exam) {
        return seats.get(exam);
    }

    /** Whether the exam has the same rooms here as there, however its students are shared among them. */
    public boolean hasSameRooms(int exam, Assignment other) {
        return roomsOf(exam).equals(other.roomsOf(exam));
    }

    private List<Integer> roomsOf(int exam) {
        return seats(exam).stream().map(Seats::room).sorted().toList();
    }

    public Assignment with(int exam, int slot, List<Seats> rooms) {
        int[] changedSlots = slots.clone();
        changedSlots[exam] = slot;
        List<List<Seats>> changedSeats = new ArrayList<>(seats);
        changedSeats.set(exam, slot == UNPLACED ? List.of() : rooms);
        return new Assignment(changedSlots, changedSeats);
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Assignment that && Arrays.equals(slots, that.slots) && seats.equals(that.seats);
    }

    @Override
    public int hashCode() {
        return Arrays.hashCode(slots);
    }

    @Override
    public String toString() {
        return Arrays.toString(slots) + seats;
    }
}
