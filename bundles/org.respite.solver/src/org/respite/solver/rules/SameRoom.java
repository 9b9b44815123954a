package org.respite.solver.rules;

import java.util.List;

/** Exams all sit whole in one room, the same for each, whatever their slots. */
public record SameRoom(List<Integer> exams, int weight) implements Rule {
    public SameRoom {
        exams = List.copyOf(exams);
    }
}
