package org.respite.solver.rules;

import java.util.List;

/** Online or take-home exams: each has a slot, and takes no seats. */
public record NoRoom(List<Integer> exams) implements Rule {
    public NoRoom {
        exams = List.copyOf(exams);
    }
}
