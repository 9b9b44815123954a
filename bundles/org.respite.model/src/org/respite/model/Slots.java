package org.respite.model;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Slot;

/** The numbering of slots, and the calendar of a problem that came without one. */
public final class Slots {

    public static final int DEFAULT_PER_DAY = 3;
    public static final int MOST_PER_DAY = 720;

    private static final LocalDate FIRST_UNDATED_DAY = LocalDate.of(2001, 1, 1);
    private static final LocalTime FIRST_UNDATED_START = LocalTime.of(9, 0);
    private static final int UNDATED_DAY_MINUTES = 12 * 60;
    private static final Comparator<Slot> BY_TIME = Comparator
            .comparing(Slot::getDate, Comparator.nullsLast(Comparator.<LocalDate>naturalOrder()))
            .thenComparing(Slot::getStart, Comparator.nullsLast(Comparator.<LocalTime>naturalOrder()));

    private Slots() {
    }

    /** The slots as users number them: slot 1 comes first. Slots that start together keep their listed order. */
    public static List<Slot> inOrder(Problem problem) {
        List<Slot> slots = new ArrayList<>(problem.getSlots());
        if (problem.getCompetition() == null) {
            slots.sort(BY_TIME);
        }
        return slots;
    }

    /** Gives a problem that has no slots so many on consecutive days, with no weekends, and marks it as undated. */
    public static void addUndated(Problem problem, int count, int perDay) {
        if (perDay < 1 || perDay > MOST_PER_DAY) {
            throw new IllegalArgumentException("A day holds from 1 to " + MOST_PER_DAY + " slots, not " + perDay);
        }
        int spacing = UNDATED_DAY_MINUTES / perDay;
        List<Slot> slots = new ArrayList<>();
        for (int index = 0; index < count; index++) {
            Slot slot = ProblemFactory.eINSTANCE.createSlot();
            slot.setDate(FIRST_UNDATED_DAY.plusDays(index / perDay));
            slot.setStart(FIRST_UNDATED_START.plusMinutes((long) spacing * (index % perDay)));
            slot.setMinutes(spacing);
            slots.add(slot);
        }
        problem.getSlots().addAll(slots);
        problem.setDated(false);
    }
}
