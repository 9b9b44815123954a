package org.respite.core.solve;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;

import java.util.List;
import java.util.Random;

import org.junit.jupiter.api.Test;
import org.respite.core.Comparison;
import org.respite.core.ProblemBuilder;
import org.respite.core.Schedule;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** What is better, with and without the thresholds of a run. */
class JudgesTest {
    private final ProblemBuilder builder = new ProblemBuilder().slots(9).students(20, "ABC").students(10, "CDE")
            .students(5, "AEF").students(7, "BDFG");
    private final Session session = builder.session();

    private static Score score(Session session, int... slots) {
        return Scorer.score(session.instance(), Assignment.of(slots));
    }

    @Test
    void twoTimetablesCannotEachBeatTheOther() {
        Random random = new Random(1);
        for (int draw = 0; draw < 30; draw++) {
            Schedule one = Schedule.of(Assignment.of(random.ints(0, 9).distinct().limit(7).toArray()));
            Schedule other = Schedule.of(Assignment.of(random.ints(0, 9).distinct().limit(7).toArray()));
            assertEquals(Comparison.of(session, one, other).points(), -Comparison.of(session, other, one).points(),
                    1e-9);
        }
    }

    @Test
    void aBackToBackIsNoLighterForBeingCommon() {
        Session crowded = new ProblemBuilder().slots(9).students(300, "AB").students(1, "CD").session();
        Schedule schedule = Schedule.of(Assignment.of(0, 1, 0, 4));
        assertEquals(List.of("s1", "s2"), new StudentLoads(crowded, schedule, Judges.byDefault(crowded, schedule))
                .worstOff(2).stream().map(StudentLoad::code).toList());
    }

    @Test
    void withNoRunEachCaseCountsItsPointsByItsImportance() throws InputException {
        Session small = new ProblemBuilder().slots(9).students(10, "ABC").session();
        SolverConfiguration settings = Configurations.createDefault();
        Importances.set(settings, Criteria.SAME_DAY, 0.5);
        Score spread = score(small, 0, 4, 8);
        Judge judge = Judges.of(small, settings, spread);
        // Two back to back, three on one day and three in 24 hours, for two on adjacent days.
        assertEquals(10 * (2 * 8 + 3 * 4 * 0.5 + 30 - 2), judge.change(spread, score(small, 0, 1, 2)));
    }

    @Test
    void aRunsTimetableIsJudgedAsItWasSearchedFor() throws InputException {
        Outcome.Finished run = ProblemBuilder.solve(builder.request(Method.AUTO));
        Score found = run.assessment().score();
        Score other = score(session, 0, 1, 2, 3, 4, 5, 6);
        double searched = new Judge(run.result().aim(), Services.mcdm(), found).change(found, other);
        assertEquals(searched, Judges.of(session, run.timetable(), found).change(found, other));
        assertNotEquals(searched, Judges.byDefault(session, found).change(found, other));
    }

    @Test
    void aCriterionThatTheRunDidNotKnowCountsAtItsFlatRate() throws InputException {
        Outcome.Finished run = ProblemBuilder.solve(builder.request(Method.AUTO));
        run.timetable().getRun().getFurtherThresholds().clear();
        Score packed = score(session, 0, 1, 2, 6, 4, 8, 3);
        double with = Judges.of(session, run.timetable(), packed).points(packed);
        Importances.set(run.timetable().getRun().getSettings(), Criteria.THREE_IN_24_HOURS, 0);
        assertEquals(20 * 30, with - Judges.of(session, run.timetable(), packed).points(packed), 1e-6);
    }
}
