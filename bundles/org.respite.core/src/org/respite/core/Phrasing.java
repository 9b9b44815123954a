package org.respite.core;

import java.util.List;

import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;

/**
 * How the user put a rule or workload limit, which its numbers no longer show. It names no student.
 *
 * @param exams empty if they are simply listed
 * @param times empty unless dates, weekdays and hours are all that name them
 * @param students the subject of a sentence
 */
record Phrasing(String exams, String times, String students) {

    static final Phrasing PLAIN = new Phrasing("", "", "Each student");

    static Phrasing of(Rule rule) {
        return new Phrasing(rule.getKind() == RuleKind.LARGE_FIRST
                ? "Exams of more than " + Words.count(rule.getAmount(), "student") : "",
                rule.getSlots().isEmpty() && !rule.getWhen().matches("[\\d\\s;]*")
                        ? rule.getWhen().strip().replaceAll("\\s*;\\s*", "; ").replace("..", " to ") : "",
                students(rule.getProgrammes(), !rule.getStudents().isEmpty()));
    }

    static Phrasing of(WorkloadLimit limit) {
        return new Phrasing("", "", students(limit.getProgrammes(), !limit.getStudents().isEmpty()));
    }

    private static String students(List<String> programmes, boolean named) {
        return PLAIN.students + (programmes.isEmpty() ? "" : " on " + String.join(" or ", programmes))
                + (!named ? "" : programmes.isEmpty() ? " whom it names" : ", or whom it names,");
    }
}
