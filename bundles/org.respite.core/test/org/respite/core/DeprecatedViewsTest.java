package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.explain.SlotOption;
import org.respite.core.solve.AlternativeRanking;
import org.respite.core.solve.Judges;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolverSettings;
import org.respite.model.settings.Measure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;

/** What a program written against release 1 sees agrees with the criteria that have replaced it. */
@SuppressWarnings("deprecation")
class DeprecatedViewsTest {

    private final Session session = new ProblemBuilder().slot(1, 9, 120).slot(1, 14, 120).slot(2, 9, 120)
            .slot(2, 14, 120).students(2, "AB").students(3, "BC").students(7, "AC").session();
    private final Schedule schedule = Schedule.of(Assignment.of(0, 1, 2));

    @Test
    void measuresAreTheScoresOfThePapersFour() {
        Assessment assessment = Assessment.of(session, schedule);
        assertEquals(new Measures(2, 2, 10, 3), assessment.measures());
        assertAgree(assessment.scores(), assessment.measures());
        SlotOption option = SlotOption.of(session, schedule, 1, 3);
        assertAgree(option.difference(), option.change());
        Comparison comparison = Comparison.of(session, schedule, option.result());
        assertAgree(comparison.first().scores(), comparison.before());
        assertAgree(comparison.second().scores(), comparison.after());
        assertAgree(new StudentLoads(session, schedule, Judges.byDefault(session, schedule)).of(0).scores(),
                StudentLoad.of(session, schedule, 0).measures());
        assertAgree(assessment.scores(), AlternativeRanking.measuresOf(RunRecords.alternative(session, schedule, "")));
    }

    @ParameterizedTest
    @EnumSource
    void aMeasureIsTheCriterionInItsPlace(Measure measure) {
        Criterion criterion = Criteria.PAPER.get(measure.getValue());
        assertEquals(List.of(criterion.key(), criterion.name(), criterion.meaning()),
                List.of(Words.key(measure), Words.name(measure), Words.meaning(measure)));
        assertEquals(ExamPair.behind(session, schedule, criterion), ExamPair.behind(session, schedule, measure));
        assertEquals(SolverSettings.paperThreshold(criterion, 100), SolverSettings.paperThreshold(measure, 100));
    }

    private static void assertAgree(Scores scores, Measures measures) {
        assertArrayEquals(scores.values(Criteria.PAPER), measures.toDoubles());
    }
}
