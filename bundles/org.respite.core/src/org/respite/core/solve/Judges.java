package org.respite.core.solve;

import java.util.stream.IntStream;

import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Judge;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** Finds the {@link Judge} that stands for a user's settings. Each is for one timetable, whose score it is given. */
public final class Judges {
    private Judges() {
    }

    /** Under the default settings. It scores the whole timetable. */
    public static Judge byDefault(Session session, Schedule schedule) {
        return byDefault(session, Scorer.score(session.instance(), schedule.assignment()));
    }

    public static Judge byDefault(Session session, Score score) {
        try {
            return of(session, Configurations.createDefault(), score);
        } catch (InputException impossible) {
            throw new IllegalStateException("The default settings suit every problem", impossible);
        }
    }

    public static Judge of(Session session, SolverConfiguration configuration, Score score) throws InputException {
        return new Judge(SolverSettings.aim(configuration, session), Services.mcdm(), session.instance(), score);
    }

    /**
     * Under the settings and thresholds of the run that made a timetable. One that no run made, or whose settings do
     * not suit the session, is judged under the defaults.
     */
    public static Judge of(Session session, Timetable timetable, Score score) {
        if (timetable.getRun() == null || timetable.getRun().getSettings() == null) {
            return byDefault(session, score);
        }
        try {
            Aim measured = of(session, timetable.getRun().getSettings(), score).aim();
            Aim saved = measured.settled(IntStream.range(0, measured.criteria().size()).mapToDouble(index -> RunRecords
                    .threshold(timetable, measured.criteria().get(index)).orElse(measured.threshold(index))).toArray());
            return new Judge(saved, Services.mcdm(), session.instance(), score);
        } catch (InputException unsuitable) {
            return byDefault(session, score);
        }
    }
}
