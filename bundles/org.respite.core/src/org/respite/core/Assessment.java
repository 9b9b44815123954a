package org.respite.core;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Breach;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Policy;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;
import org.respite.solver.instance.Wish;

/**
 * A timetable scored from scratch, with each broken rule in words.
 *
 * @param violations every broken hard rule; an unplaced exam is one
 * @param remarks what breaks no hard rule but is worth saying, such as an accepted clash or a soft limit passed
 * @param daysUsed the exam days from the first of the session to the last that has an exam
 */
public record Assessment(Score score, List<Violation> violations, List<Integer> unplaced, List<String> remarks,
        int daysUsed) {

    /** A broken hard rule and the sentence that tells the user of it. */
    public record Violation(Breach breach, String message) {
    }

    public static Assessment of(Session session, Schedule schedule) {
        Instance instance = session.instance();
        Assignment assignment = schedule.assignment();
        Score score = Scorer.score(instance, assignment);
        List<Violation> violations = score.breaches().stream()
                .map(breach -> new Violation(breach, RuleText.describe(session, breach))).toList();
        List<String> remarks = new ArrayList<>();
        if (score.acceptedClashes() > 0) {
            remarks.add("The rules accept a clash in " + Words.count(score.acceptedClashes(), "case")
                    + ", where the student sits the papers one after the other.");
            ClashArrangement.of(session, schedule).stream().flatMap(one -> one.remarks(session, schedule).stream())
                    .distinct().forEach(remarks::add);
        }
        for (int index = 0; index < score.overloaded().size(); index++) {
            Policy.Workload limit = instance.policy().workloads().get(index);
            if (!limit.hard() && score.overloaded().get(index) > 0) {
                remarks.add("The wish of " + Words.limit(limit) + " is not met for "
                        + Words.count(score.overloaded().get(index), "student") + ".");
            }
        }
        List<Integer> unplaced = IntStream.range(0, assignment.examCount()).filter(exam -> !assignment.isPlaced(exam))
                .boxed().toList();
        int daysUsed = IntStream.range(0, assignment.examCount()).filter(assignment::isPlaced)
                .map(exam -> instance.grid().dayIndex(assignment.slot(exam)) + 1).max().orElse(0);
        return new Assessment(score, violations, unplaced, List.copyOf(remarks), daysUsed);
    }

    public boolean feasible() {
        return violations.isEmpty();
    }

    public Scores scores() {
        return score.scores();
    }

    /** The user's own wishes, and those of Respite's that are missed; the dearest first. */
    public List<Wish.Tally> wishesWorthShowing() {
        return score.wishes().stream()
                .filter(tally -> tally.missed() > 0 || !tally.wish().isBuiltIn())
                .sorted(Comparator.comparingLong(Wish.Tally::points).reversed()).toList();
    }

    /** @deprecated use {@link #scores} */
    @Deprecated
    public Measures measures() {
        return score.measures();
    }
}
