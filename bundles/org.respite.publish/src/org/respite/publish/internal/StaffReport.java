package org.respite.publish.internal;

import java.util.List;

import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

/**
 * The part of a workbook that is for staff alone, since it names students.
 *
 * @param wishes each with what missing it costs, in points
 * @param ofStudents the criteria of which each student has a value
 */
public record StaffReport(List<Figure> figures, List<Figure> wishes, List<String> brokenRules,
        List<Criterion> ofStudents, List<HardPressed> worstOff) {

    public record Figure(String name, double value) {
    }

    /** A student or cohort with little rest, and the scores of one person. */
    public record HardPressed(String student, int headCount, long clashes, Scores scores, List<Sitting> sittings) {
    }
}
