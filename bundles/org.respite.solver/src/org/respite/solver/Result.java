package org.respite.solver;

import java.util.List;

import org.respite.mcdm.Preferences;
import org.respite.mcdm.WeightingFunction;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;

/**
 * What a search found.
 *
 * @param alternatives at least one timetable, best first; all place the same exams
 * @param aim that of the settings, with the thresholds that were in force
 * @param tenureVisits how many tabu entries fell in each cell of a square grid, Frequency by Inactivity, row by row
 */
public record Result(List<Found> alternatives, Preferences preferences, long iterations, double seconds,
        boolean cancelled, double meanTenure, List<Long> tenureVisits, Aim aim) {
    /** One timetable, with the search's own count of the paper's four criteria and of what else it aimed at. */
    public record Found(Assignment assignment, Measures measures, Scores scores) {
        public Found(Assignment assignment, Scores scores) {
            this(assignment, Measures.from(scores), scores);
        }

        /** @deprecated give {@link Scores} */
        @Deprecated
        public Found(Assignment assignment, Measures measures) {
            this(assignment, measures.toScores());
        }

        /** @deprecated use {@link #scores} */
        @Deprecated
        @Override
        public Measures measures() {
            return measures;
        }
    }

    public Result(List<Found> alternatives, Aim aim, long iterations, double seconds, boolean cancelled,
            double meanTenure, List<Long> tenureVisits) {
        this(alternatives, ofTheFour(aim), iterations, seconds, cancelled, meanTenure, tenureVisits, aim);
    }

    /** @deprecated give the {@link Aim} */
    @Deprecated
    public Result(List<Found> alternatives, Preferences preferences, long iterations, double seconds,
            boolean cancelled, double meanTenure, List<Long> tenureVisits) {
        this(alternatives, new Aim(Aim.Kind.COMPROMISE, preferences, false, List.of()), iterations, seconds, cancelled,
                meanTenure, tenureVisits);
    }

    public Found best() {
        return alternatives.get(0);
    }

    /**
     * The preferences for the paper's four alone, to go with {@link Measures}. One that the aim left out has the least
     * importance that there is.
     *
     * @deprecated {@link #aim} has those of every criterion
     */
    @Deprecated
    @Override
    public Preferences preferences() {
        return preferences;
    }

    private static Preferences ofTheFour(Aim aim) {
        Preferences all = aim.preferences();
        return new Preferences(Criteria.PAPER.stream().map(one -> aim.criteria().contains(one)
                ? all.criteria().get(aim.criteria().indexOf(one))
                : new org.respite.mcdm.Criterion(one.key(), Double.MIN_NORMAL, 1, WeightingFunction.CONSTANT))
                .toList(), all.p(), all.theta());
    }
}
