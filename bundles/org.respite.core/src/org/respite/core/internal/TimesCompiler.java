package org.respite.core.internal;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.respite.core.Session;
import org.respite.io.DateOrder;
import org.respite.io.When;
import org.respite.solver.instance.Times;

/** Lays lists of times against the calendar as it now is. A list that cannot be read names no time. */
final class TimesCompiler {
    private final List<Session.SlotInfo> slots;
    private final Map<String, Times> known = new HashMap<>();

    TimesCompiler(List<Session.SlotInfo> slots) {
        this.slots = slots;
    }

    Times of(String when) {
        return when.isBlank() ? Times.NEVER : known.computeIfAbsent(when, text -> of(List.of(), text));
    }

    /** Some whole slots, and a list besides. */
    Times of(List<Integer> whole, String when) {
        try {
            if (!when.isBlank()) {
                When list = When.parse(when, DateOrder.AUTO);
                return Times.of(slots.size(), (slot, minutes) -> whole.contains(slot)
                        || list.covers(slot + 1, slots.get(slot).date().atTime(slots.get(slot).start()), minutes));
            }
            return Times.ofSlots(Set.copyOf(whole));
        } catch (IllegalArgumentException reportedByTheValidator) {
            return Times.ofSlots(Set.copyOf(whole));
        }
    }
}
