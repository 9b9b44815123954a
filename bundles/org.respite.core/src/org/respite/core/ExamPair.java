package org.respite.core;

import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.respite.model.settings.Measure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Conflicts;
import org.respite.solver.instance.Enrolments;

/** Two exams that share students, the earlier first. */
public record ExamPair(int first, int second, int students) {

    /** The pairs that add to a criterion, those that add most first; none unless it is a cost of pairs. */
    public static List<ExamPair> behind(Session session, Schedule schedule, Criterion criterion) {
        if (!(criterion.cost(session.instance()) instanceof PairCost cost)) {
            return List.of();
        }
        Conflicts conflicts = session.instance().conflicts();
        Map<ExamPair, Long> added = new LinkedHashMap<>();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            int slot = schedule.slot(exam);
            int[] neighbours = conflicts.neighbours(exam);
            for (int index = 0; index < neighbours.length && slot != Assignment.UNPLACED; index++) {
                int later = schedule.slot(neighbours[index]);
                long each = later > slot && !session.instance().grid().collide(slot, later)
                        ? cost.of(exam, slot, later) : 0;
                int students = conflicts.shared(exam)[index];
                if (each > 0) {
                    added.put(new ExamPair(exam, neighbours[index], students), each * students);
                }
            }
        }
        return added.keySet().stream().sorted(Comparator.<ExamPair, Long>comparing(added::get).reversed())
                .collect(Collectors.toList());
    }

    /** @deprecated name the {@link Criterion} */
    @Deprecated
    public static List<ExamPair> behind(Session session, Schedule schedule, Measure measure) {
        return behind(session, schedule, Criteria.PAPER.get(measure.getValue()));
    }

    /** The codes of the students who sit both exams. */
    public static List<String> studentsInBoth(Session session, int first, int second) {
        Enrolments enrolments = session.instance().enrolments();
        return Arrays.stream(enrolments.studentsOf(first))
                .filter(student -> Arrays.binarySearch(enrolments.studentsOf(second), student) >= 0)
                .mapToObj(session.students()::get).toList();
    }
}
