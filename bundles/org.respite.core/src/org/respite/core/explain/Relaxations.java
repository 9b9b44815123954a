package org.respite.core.explain;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.respite.core.Session;
import org.respite.model.RuleKinds;
import org.respite.model.Strength;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.WorkloadLimit;

/** Turning hard rules into wishes, as the way out when no timetable can be had. */
public final class Relaxations {
    /** A rule that was hard should give way only where it must. */
    public static final int WEIGHT = Strength.STRONGLY.points();

    private Relaxations() {
    }

    /** The rules and workload limits of an obstacle, of which turning one into a wish would remove it. */
    public static List<EObject> of(Problem problem, Obstacle obstacle) {
        return Stream.<EObject>concat(obstacle.rules().stream().map(problem.getRules()::get),
                obstacle.limits().stream().map(problem.getWorkloadLimits()::get)).filter(Relaxations::isHard).toList();
    }

    /** Where there is no proof: the hard rules and limits that bear on exams for which no place was found. */
    public static List<EObject> suspects(Problem problem, Session session, List<Integer> unplaced) {
        Stream<EObject> rules = IntStream.range(0, problem.getRules().size()).filter(index -> {
            List<Integer> exams = session.instance().rules().get(index).exams();
            return exams.isEmpty() || !Collections.disjoint(exams, unplaced);
        }).mapToObj(problem.getRules()::get);
        return Stream.concat(rules, problem.getWorkloadLimits().stream())
                .filter(one -> !unplaced.isEmpty() && isHard(one)).toList();
    }

    /** Whether a rule or workload limit is hard, and could be a wish. */
    public static boolean isHard(EObject element) {
        if (element instanceof Rule rule) {
            return rule.getWeight() == 0 && RuleKinds.takesWeight(rule.getKind()) && rule.getKind() != RuleKind.EARLY
                    && (rule.getKind() != RuleKind.LARGE_FIRST || !rule.getSlots().isEmpty()
                            || !rule.getWhen().isBlank());
        }
        return element instanceof WorkloadLimit limit && limit.isHard();
    }

    /** The changes that make a rule or workload limit a wish, for an editor to make as one command. */
    public static Map<EStructuralFeature, Object> changes(EObject element) {
        return element instanceof Rule ? Map.of(ProblemPackage.Literals.RULE__WEIGHT, WEIGHT)
                : Map.of(ProblemPackage.Literals.WORKLOAD_LIMIT__HARD, false,
                        ProblemPackage.Literals.WORKLOAD_LIMIT__WEIGHT, WEIGHT);
    }

    /** "3" for the third rule, and "limit1" for the first workload limit. */
    public static String label(Problem problem, EObject element) {
        return element instanceof Rule rule ? String.valueOf(problem.getRules().indexOf(rule) + 1)
                : "limit" + (problem.getWorkloadLimits().indexOf(element) + 1);
    }
}
