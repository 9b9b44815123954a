package org.respite.solver.instance;

import java.util.List;
import java.util.OptionalLong;

import org.respite.solver.criteria.Scores;

/**
 * Everything that can be said of an assignment in numbers.
 *
 * @param scores a value for each of the instance's criteria
 * @param clashes students due in two exams at once, accepted clashes included
 * @param overloaded for each workload limit, the students who exceed it
 * @param wishes one for each wish, whether it is missed or not
 */
public record Score(Measures measures, long clashes, long acceptedClashes, long carter, OptionalLong itc2007,
        List<Long> overloaded, List<Breach> breaches, Scores scores, List<Wish.Tally> wishes) {
    public Score(Scores scores, long clashes, long acceptedClashes, long carter, OptionalLong itc2007,
            List<Long> overloaded, List<Breach> breaches, List<Wish.Tally> wishes) {
        this(Measures.from(scores), clashes, acceptedClashes, carter, itc2007, overloaded, breaches, scores, wishes);
    }

    /** @deprecated give {@link Scores} and the wishes */
    @Deprecated
    public Score(Measures measures, long clashes, long acceptedClashes, long carter, OptionalLong itc2007,
            List<Long> overloaded, List<Breach> breaches) {
        this(measures.toScores(), clashes, acceptedClashes, carter, itc2007, overloaded, breaches, List.of());
    }

    public boolean feasible() {
        return breaches.isEmpty();
    }

    public long wishPoints() {
        return wishes.stream().mapToLong(Wish.Tally::points).sum();
    }

    /** @deprecated use {@link #scores} */
    @Deprecated
    @Override
    public Measures measures() {
        return measures;
    }
}
