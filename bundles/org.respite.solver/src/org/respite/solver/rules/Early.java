package org.respite.solver.rules;

import java.util.List;

import org.respite.solver.instance.Instance;

/**
 * Always a wish: as near the first day as can be.
 *
 * @param weight the points of each exam day after the first, or 0 for 10 and one for each student
 */
public record Early(List<Integer> exams, int weight) implements Rule {
    private static final int USUAL_POINTS = 10;

    public Early {
        exams = List.copyOf(exams);
    }

    @Override
    public boolean isHard() {
        return false;
    }

    @Override
    public int slotPoints(Instance instance, int exam, int slot) {
        return instance.grid().dayIndex(slot) * (weight > 0 ? weight : USUAL_POINTS + instance.size(exam));
    }
}
