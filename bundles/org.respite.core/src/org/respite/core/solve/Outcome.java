package org.respite.core.solve;

import java.util.List;
import java.util.Optional;

import org.respite.core.Assessment;
import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.explain.Obstacle;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Result;

/** How a run ended. */
public sealed interface Outcome {

    Session session();

    /** No timetable can exist. Nothing was searched for or written. */
    record Impossible(Session session, List<Obstacle> obstacles) implements Outcome {
    }

    /**
     * The best timetable found. If its assessment is not feasible it has unplaced exams: none that places them all was
     * found in the time, though one may exist.
     *
     * @param timetable the schedule as a model, with the run's record and alternatives
     * @param changes against the timetable that the run started from, if there was one
     */
    record Finished(Session session, Schedule schedule, Assessment assessment, Timetable timetable, Result result,
            Optional<Comparison> changes) implements Outcome {
    }
}
