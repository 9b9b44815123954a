package org.respite.core.whatif;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Outcome;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;

/**
 * What one question would buy.
 *
 * @param change what it does to the problem, as a sentence; empty if nothing
 * @param sentence what comes of that, or why nothing can
 * @param found empty unless a timetable was found that places every exam and breaks no rule
 */
public record Answer(String title, String change, Verdict verdict, String sentence, Optional<Found> found) {

    /** How it stands against the unchanged problem after the same search. */
    public enum Verdict {
        UNCHANGED("Yardstick"), BETTER("Better"), WORSE("Worse"), TOO_CLOSE("Too close to call"),
        NOT_FOUND("None found"), IMPOSSIBLE("Impossible");

        private final String words;

        Verdict(String words) {
            this.words = words;
        }

        public String words() {
            return words;
        }
    }

    /**
     * A changed problem and its timetable. Nothing may change the models.
     *
     * @param points what it costs more than the yardstick by the user's preferences; negative if it is better
     * @param common a session that can hold both this timetable and the present one
     * @param fromPresent what adopting it changes, in the common session
     */
    public record Found(Problem problem, Outcome.Finished result, double points, Session common,
            Comparison fromPresent) {

        /** A copy of the timetable, to be saved at {@code file} and name the problem as saved at another. */
        public Timetable timetable(Path file, Path problemFile) {
            Timetable timetable = EcoreUtil.copy(result.timetable());
            Timetables.setProblem(timetable, file, problemFile);
            return timetable;
        }
    }
}
