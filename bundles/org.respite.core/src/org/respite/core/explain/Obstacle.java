package org.respite.core.explain;

import java.util.List;

import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;

/**
 * A proof that no timetable can exist.
 *
 * @param message the cause and the likely fix, in the user's terms
 * @param rules the indexes of the problem's rules that take part, any of which the user could turn into a wish
 * @param acceptableClash two exams whose clash the user could accept to remove this obstacle; otherwise empty
 * @param limits the indexes of the workload limits that take part
 * @param confidential whether the message tells of someone's arrangements or absences
 */
public record Obstacle(Kind kind, String message, List<Integer> exams, List<Integer> rules,
        List<Integer> acceptableClash, List<Integer> limits, boolean confidential) {
    public Obstacle(Kind kind, String message, List<Integer> exams, List<Integer> rules,
            List<Integer> acceptableClash) {
        this(kind, message, exams, rules, acceptableClash, List.of(), false);
    }

    /** What a console or standard error may say, since those get kept and passed on. */
    public String forLogs() {
        return confidential ? "Someone's arrangements or absences cannot be met." : message;
    }

    /** The kind of proof. */
    public enum Kind {
        TOO_FEW_SLOTS, TOO_LONG, TOO_LARGE, TOO_FEW_SEATS, COINCIDING_CLASH, CONTRADICTION, WORKLOAD, NEED
    }

    /** A new rule, not yet in the problem, that accepts the clash of some of its exams. */
    public static Rule acceptClash(Problem problem, List<Integer> exams) {
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(RuleKind.ACCEPT_CLASH);
        exams.forEach(exam -> rule.getExams().add(problem.getExams().get(exam)));
        return rule;
    }
}
