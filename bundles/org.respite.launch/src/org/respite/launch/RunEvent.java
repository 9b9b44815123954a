package org.respite.launch;

import java.nio.file.Path;

import org.respite.core.solve.Outcome;
import org.respite.solver.Progress;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Measures;

/** Something that happened in a run. The last event of every run is {@link Ended} or {@link Failed}. */
public sealed interface RunEvent {

    record Note(String text) implements RunEvent {
    }

    record Warning(String text) implements RunEvent {
    }

    /**
     * The state of the search. Time and fraction are of the whole run, which for a sweep is several searches.
     *
     * @param move the latest tabu move in words, with its tenure; empty in other stages
     */
    record Sample(Progress.Stage stage, long iteration, double seconds, double fraction, Measures current,
            Measures best, int unplaced, String move, Scores currentScores, Scores bestScores) implements RunEvent {

        public Sample(Progress.Stage stage, long iteration, double seconds, double fraction, Scores current,
                Scores best, int unplaced, String move) {
            this(stage, iteration, seconds, fraction, Measures.from(current), Measures.from(best), unplaced, move,
                    current, best);
        }

        /** @deprecated give {@link Scores} */
        @Deprecated
        public Sample(Progress.Stage stage, long iteration, double seconds, double fraction, Measures current,
                Measures best, int unplaced, String move) {
            this(stage, iteration, seconds, fraction, current.toScores(), best.toScores(), unplaced, move);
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

        /** 0 until there is something to go by. */
        public double secondsLeft() {
            return fraction <= 0 ? 0 : seconds * (1 - fraction) / fraction;
        }

        public String timeLeft() {
            long left = (long) Math.ceil(secondsLeft());
            if (left <= 0) {
                return "";
            }
            return (left < 60 ? left + " s" : left < 3600 ? left / 60 + " min " + left % 60 + " s"
                    : left / 3600 + " h " + left % 3600 / 60 + " min") + " left";
        }
    }

    /**
     * @param file the timetable that was written or, where none can exist, the problem
     * @param open whether the user asked for it to be opened
     */
    record Ended(Outcome outcome, Path file, boolean open) implements RunEvent {
    }

    record Failed(String message) implements RunEvent {
    }
}
