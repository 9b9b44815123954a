package org.respite.ui.problem.internal;

import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;

import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Slot;
import org.respite.ui.problem.internal.edit.Fields;

/** The slots of a problem at one moment, numbered and named. An undated problem has days and sittings instead. */
final class SlotLabels {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("EEE d MMM", Locale.UK);

    private final boolean dated;
    private final List<Slot> slots;
    private final Map<Slot, Integer> numbers = new HashMap<>();

    SlotLabels(Problem problem) {
        dated = problem.isDated();
        slots = Slots.inOrder(problem);
        slots.forEach(slot -> numbers.put(slot, numbers.size() + 1));
    }

    List<Slot> slots() {
        return slots;
    }

    int number(Slot slot) {
        return numbers.getOrDefault(slot, 0);
    }

    String date(Slot slot) {
        if (dated || slot.getDate() == null || slots.isEmpty()) {
            return Fields.date(slot.getDate());
        }
        return "Day " + (ChronoUnit.DAYS.between(slots.get(0).getDate(), slot.getDate()) + 1);
    }

    String start(Slot slot) {
        return dated ? Fields.time(slot.getStart()) : "sitting " + slots.stream().limit(number(slot))
                .filter(other -> Objects.equals(other.getDate(), slot.getDate())).count();
    }

    /** "4: Tue 11 May 09:30". */
    String label(Slot slot) {
        return number(slot) + ": " + (dated && slot.getDate() != null ? DAY.format(slot.getDate()) : date(slot)) + " "
                + start(slot);
    }
}
