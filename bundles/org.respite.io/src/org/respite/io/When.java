package org.respite.io;

import java.time.LocalDateTime;
import java.util.List;

import org.respite.io.internal.text.WhenList;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;

/**
 * A list of times, such as {@code 3;4-6;2027-05-10..2027-05-12;Fri 12:00-14:00}. It is independent of any calendar, so
 * it can be kept and asked again when the calendar changes. Immutable.
 */
public final class When {

    private final WhenList list;

    private When(WhenList list) {
        this.list = list;
    }

    /** Text that is no such list raises an IllegalArgumentException whose message is for the user. */
    public static When parse(String text, DateOrder order) {
        return new When(CellValues.read(() -> WhenList.parse(text, order)));
    }

    /** Whether something held in a slot, counted from 1, from a start and for so long, meets any item. */
    public boolean covers(int slot, LocalDateTime start, int minutes) {
        return list.covers(slot, start, minutes);
    }

    /** The slots that it meets. A number past the last slot, or a date for undated slots, is refused as in parsing. */
    public List<Slot> slots(Problem problem) {
        return CellValues.read(() -> list.slots(problem));
    }

    /** The items that are slot numbers. Rules and rooms keep those as slots, which added slots do not shift. */
    public When numbers() {
        return new When(list.part(true));
    }

    /** The items that are dates, weekdays or hours. */
    public When times() {
        return new When(list.part(false));
    }

    /** The list in the documented spelling, which needs no date order. */
    @Override
    public String toString() {
        return list.toString();
    }
}
