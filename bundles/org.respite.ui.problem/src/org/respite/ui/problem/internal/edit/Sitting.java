package org.respite.ui.problem.internal.edit;

import java.time.LocalDate;
import java.time.LocalTime;

import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Slot;

/** The time of a slot that is yet to be made. */
public record Sitting(LocalDate date, LocalTime start, int minutes) {

    public Slot toSlot() {
        Slot slot = ProblemFactory.eINSTANCE.createSlot();
        slot.setDate(date);
        slot.setStart(start);
        slot.setMinutes(minutes);
        return slot;
    }
}
