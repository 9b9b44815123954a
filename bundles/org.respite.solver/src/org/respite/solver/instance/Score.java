package org.respite.solver.instance;

import java.util.List;
import java.util.OptionalLong;

/**
 * Everything that can be said of an assignment in numbers.
 *
 * @param clashes students due in two exams at once, accepted clashes included
 * @param overloaded for each workload limit, the students who exceed it
 */
public record Score(Measures measures, long clashes, long acceptedClashes, long carter, OptionalLong itc2007,
        List<Long> overloaded, List<Breach> breaches) {

    public boolean feasible() {
        return breaches.isEmpty();
    }
}
