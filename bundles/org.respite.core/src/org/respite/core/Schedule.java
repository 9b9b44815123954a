package org.respite.core;

import java.util.HashSet;
import java.util.List;
import java.util.Set;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/** A timetable of one session: where each exam is, and which exams a re-solve must leave in their slots. Immutable. */
public record Schedule(Assignment assignment, Set<Integer> pinned) {

    public Schedule {
        pinned = Set.copyOf(pinned);
    }

    public static Schedule of(Assignment assignment) {
        return new Schedule(assignment, Set.of());
    }

    /** The exam's slot, or {@link Assignment#UNPLACED}. */
    public int slot(int exam) {
        return assignment.slot(exam);
    }

    public List<Seats> seats(int exam) {
        return assignment.seats(exam);
    }

    public boolean isPinned(int exam) {
        return pinned.contains(exam);
    }

    public Schedule with(int exam, int slot, List<Seats> seats) {
        return new Schedule(assignment.with(exam, slot, seats), pinned);
    }

    public Schedule withPin(int exam, boolean pin) {
        Set<Integer> pins = new HashSet<>(pinned);
        if (pin) {
            pins.add(exam);
        } else {
            pins.remove(exam);
        }
        return new Schedule(assignment, pins);
    }
}
