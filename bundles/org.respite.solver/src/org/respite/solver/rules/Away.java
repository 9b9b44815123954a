package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Times;

/**
 * An exam is not held while some of its students, or its instructors, cannot come.
 *
 * @param people indexes of students, who all have the same extra time, or of staff
 */
public record Away(int exam, boolean staff, List<Integer> people, Times times) implements Rule {
    public Away {
        people = List.copyOf(people);
    }

    @Override
    public List<Integer> exams() {
        return List.of(exam);
    }

    @Override
    public boolean isAbsence() {
        return true;
    }

    @Override
    public boolean allowsSlot(Instance instance, int own, int slot) {
        return !times.meets(slot, staff ? instance.length(own, slot) : instance.length(own, slot, people.get(0)));
    }
}
