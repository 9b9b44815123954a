package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EAttribute;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.model.problem.Student;

/** What fresh students take over from the ones whom they replace: details, arrangements and their place in rules. */
public final class Succession {

    private static final List<Map.Entry<EAttribute, String>> DETAILS = List.of(
            Map.entry(Literals.STUDENT__NAME, "name"), Map.entry(Literals.STUDENT__EMAIL, "e-mail address"),
            Map.entry(Literals.STUDENT__PROGRAMME, "programme"),
            Map.entry(Literals.STUDENT__EXTRA_TIME, "amount of extra time"),
            Map.entry(Literals.STUDENT__NEEDS, "list of needs"),
            Map.entry(Literals.STUDENT__UNAVAILABLE, "list of absences"));

    private final Map<Student, Student> successors = new HashMap<>();
    private int changed;

    /** Gives a student the details of another, where they have none of their own. */
    public static void fillIn(Student student, Student from) {
        for (Map.Entry<EAttribute, String> detail : DETAILS) {
            if (from.eIsSet(detail.getKey()) && !student.eIsSet(detail.getKey())) {
                student.eSet(detail.getKey(), from.eGet(detail.getKey()));
            }
        }
    }

    /** Returns the names of the details that the fresh enrolments change, and never their values. */
    public List<String> pass(Student old, Student now) {
        successors.put(old, now);
        fillIn(now, old);
        List<String> different = DETAILS.stream().filter(detail -> now.eIsSet(detail.getKey())
                && !now.eGet(detail.getKey()).equals(old.eGet(detail.getKey()))).map(Map.Entry::getValue).toList();
        changed += different.isEmpty() ? 0 : 1;
        return different;
    }

    /** How many of those who stay have new details. */
    public int changed() {
        return changed;
    }

    public static boolean hasArrangements(Student student) {
        return Stream.of(Literals.STUDENT__EXTRA_TIME, Literals.STUDENT__NEEDS, Literals.STUDENT__UNAVAILABLE)
                .anyMatch(student::eIsSet);
    }

    /** What goes with the students who have no successor. These are warnings, which get logged, so they name nobody. */
    public List<String> losses(Problem problem) {
        List<String> losses = new ArrayList<>();
        long arranged = problem.getStudents().stream()
                .filter(student -> !successors.containsKey(student) && hasArrangements(student)).count();
        if (arranged > 0) {
            losses.add("The arrangements of " + Words.count(arranged, "student") + " will be lost, since the "
                    + "enrolments no longer name them. The list of changes says whose.");
        }
        long emptied = problem.getRules().stream().filter(rule -> isEmptied(rule.getProgrammes(), rule.getStudents()))
                .count() + problem.getWorkloadLimits().stream()
                        .filter(limit -> isEmptied(limit.getProgrammes(), limit.getStudents())).count();
        if (emptied > 0) {
            losses.add(Words.count(emptied, "rule") + " only for students who are gone will be removed.");
        }
        return losses;
    }

    /** A rule that would be left naming nobody goes, since it would then bind everybody. */
    public void repointRules(Problem problem, Changes changes) {
        problem.getRules().forEach(rule -> changes.add(rule, Literals.RULE__STUDENTS, staying(rule.getStudents())));
        problem.getWorkloadLimits().forEach(
                limit -> changes.add(limit, Literals.WORKLOAD_LIMIT__STUDENTS, staying(limit.getStudents())));
        changes.add(problem, Literals.PROBLEM__RULES, problem.getRules().stream()
                .filter(rule -> !isEmptied(rule.getProgrammes(), rule.getStudents())).toList());
        changes.add(problem, Literals.PROBLEM__WORKLOAD_LIMITS, problem.getWorkloadLimits().stream()
                .filter(limit -> !isEmptied(limit.getProgrammes(), limit.getStudents())).toList());
    }

    private boolean isEmptied(List<String> programmes, List<Student> named) {
        return programmes.isEmpty() && !named.isEmpty() && staying(named).isEmpty();
    }

    private List<Student> staying(List<Student> named) {
        return named.stream().filter(successors::containsKey).map(successors::get).toList();
    }
}
