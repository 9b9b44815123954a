package org.respite.core.solve;

import java.util.List;
import java.util.stream.Collectors;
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
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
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
        return new Judge(SolverSettings.aim(configuration, session), Services.mcdm(), score);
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
            Aim aim = SolverSettings.aim(timetable.getRun().getSettings(), session);
            return new Judge(withSavedThresholds(aim, timetable), Services.mcdm(), score);
        } catch (InputException unsuitable) {
            return byDefault(session, score);
        }
    }

    /** A criterion that has come to apply since the run is still to be measured. */
    private static Aim withSavedThresholds(Aim aim, Timetable timetable) {
        double[] thresholds = IntStream.range(0, aim.criteria().size()).mapToDouble(index -> RunRecords
                .threshold(timetable, aim.criteria().get(index)).orElse(aim.threshold(index))).toArray();
        List<Criterion> unmeasured = aim.criteria().stream()
                .filter(one -> aim.calibrates(one) && RunRecords.threshold(timetable, one).isEmpty()).toList();
        return new Aim(aim.kind(), Aim.withThresholds(aim.preferences(), thresholds),
                unmeasured.stream().anyMatch(Criteria.PAPER::contains), aim.goal(), aim.criteria(),
                unmeasured.stream().map(Criterion::key).collect(Collectors.toSet()));
    }
}
