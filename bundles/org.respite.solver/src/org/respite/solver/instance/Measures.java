package org.respite.solver.instance;

import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;

/**
 * The paper's four criteria, each a number of student and exam-pair cases. Lower is better.
 *
 * @deprecated {@link Scores} has a value for every criterion
 */
@Deprecated
public record Measures(long backToBack, long sameDay, long adjacentDays, long overnight) {

    public static final int COUNT = 4;
    public static final Measures ZERO = new Measures(0, 0, 0, 0);

    public static Measures of(long[] values) {
        return new Measures(values[0], values[1], values[2], values[3]);
    }

    /** A criterion that the scores lack counts as 0. */
    public static Measures from(Scores scores) {
        return of(Criteria.PAPER.stream().mapToLong(one -> scores.has(one) ? scores.steps(one) : 0).toArray());
    }

    public Scores toScores() {
        return new Scores(Criteria.PAPER, toArray());
    }

    public long get(int measure) {
        return switch (measure) {
            case 0 -> backToBack;
            case 1 -> sameDay;
            case 2 -> adjacentDays;
            case 3 -> overnight;
            default -> throw new IndexOutOfBoundsException(measure);
        };
    }

    public long[] toArray() {
        return new long[] {backToBack, sameDay, adjacentDays, overnight};
    }

    public double[] toDoubles() {
        return new double[] {backToBack, sameDay, adjacentDays, overnight};
    }

    public Measures minus(Measures other) {
        return new Measures(backToBack - other.backToBack, sameDay - other.sameDay,
                adjacentDays - other.adjacentDays, overnight - other.overnight);
    }

    public boolean noWorseThan(Measures other) {
        return backToBack <= other.backToBack && sameDay <= other.sameDay
                && adjacentDays <= other.adjacentDays && overnight <= other.overnight;
    }
}
