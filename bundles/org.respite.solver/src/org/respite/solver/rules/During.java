package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Times;

/** Exams are held only at some times, or with {@code inside} false never at them. */
public record During(List<Integer> exams, Times times, boolean inside, int weight) implements Rule {
    public During {
        exams = List.copyOf(exams);
    }

    /** Holds an exam in its slot. */
    public static During pin(int exam, int slot) {
        return new During(List.of(exam), Times.ofSlots(List.of(slot)), true, HARD);
    }

    @Override
    public boolean allowsSlot(Instance instance, int exam, int slot) {
        return times.meets(slot, instance.length(exam, slot)) == inside;
    }
}
