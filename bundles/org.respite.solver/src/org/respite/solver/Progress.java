package org.respite.solver;

import java.util.Optional;
import java.util.function.Supplier;

import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;

/**
 * The state of a running search.
 *
 * @param fraction how much of the run is done, from 0 to 1
 * @param currentScores like {@code bestScores}, the search's own count of the paper's four and what else it aims at
 * @param unplaced the exams that the best timetable so far has no place for
 * @param move the latest move, in the tabu stage
 * @param bestAssignment builds the best timetable as it was at this moment; safe to call later, on any thread
 */
public record Progress(Stage stage, long iteration, double seconds, double fraction, Measures current, Measures best,
        int unplaced, Optional<Move> move, Supplier<Assignment> bestAssignment, Scores currentScores,
        Scores bestScores) {

    /** What the search is doing. */
    public enum Stage {
        PLACING("placing exams"), SHORTENING("shortening the session"), CALIBRATING("calibrating"),
        ANNEALING("spreading exams"), EXPLORING("finding alternatives"), TABU("tabu search");

        private final String label;

        Stage(String label) {
            this.label = label;
        }

        public String label() {
            return label;
        }
    }

    /**
     * A move of the tabu search.
     *
     * @param exam the exam that moved from one slot to the other, or one of the chain that swapped between them
     * @param tenure the iterations for which that exam's entry is tabu
     */
    public record Move(boolean kempe, int exam, int chainLength, int from, int to, int tenure) {
    }

    /** Extrapolated from the fraction done; 0 until there is something to go by. */
    public double secondsLeft() {
        return fraction <= 0 ? 0 : seconds * (1 - fraction) / fraction;
    }

    public Progress(Stage stage, long iteration, double seconds, double fraction, Scores current, Scores best,
            int unplaced, Optional<Move> move, Supplier<Assignment> bestAssignment) {
        this(stage, iteration, seconds, fraction, Measures.from(current), Measures.from(best), unplaced, move,
                bestAssignment, current, best);
    }

    /** @deprecated give {@link Scores} */
    @Deprecated
    public Progress(Stage stage, long iteration, double seconds, double fraction, Measures current, Measures best,
            int unplaced, Optional<Move> move, Supplier<Assignment> bestAssignment) {
        this(stage, iteration, seconds, fraction, current.toScores(), best.toScores(), unplaced, move, bestAssignment);
    }

    /** @deprecated use {@link #currentScores} */
    @Deprecated
    @Override
    public Measures current() {
        return current;
    }

    /** @deprecated use {@link #bestScores} */
    @Deprecated
    @Override
    public Measures best() {
        return best;
    }
}
