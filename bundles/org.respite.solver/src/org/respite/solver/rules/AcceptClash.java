package org.respite.solver.rules;

import java.util.List;

/** Exams may be at once although they share students, who then sit them one after the other. */
public record AcceptClash(List<Integer> exams) implements Rule {
    public AcceptClash {
        exams = List.copyOf(exams);
    }
}
