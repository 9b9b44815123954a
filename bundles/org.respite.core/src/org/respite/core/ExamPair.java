package org.respite.core;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;

import org.respite.model.settings.Measure;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Conflicts;
import org.respite.solver.instance.Enrolments;
import org.respite.solver.instance.SlotGrid;

/** Two exams that share students, the earlier first. */
public record ExamPair(int first, int second, int students) {

    /** The pairs that make up a measure, those with most students first. */
    public static List<ExamPair> behind(Session session, Schedule schedule, Measure measure) {
        Conflicts conflicts = session.instance().conflicts();
        SlotGrid grid = session.instance().grid();
        List<ExamPair> pairs = new ArrayList<>();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            int slot = schedule.slot(exam);
            int[] neighbours = conflicts.neighbours(exam);
            for (int index = 0; index < neighbours.length && slot != Assignment.UNPLACED; index++) {
                int later = schedule.slot(neighbours[index]);
                if (later > slot && grid.counts(measure.getValue(), slot, later)) {
                    pairs.add(new ExamPair(exam, neighbours[index], conflicts.shared(exam)[index]));
                }
            }
        }
        pairs.sort(Comparator.comparingInt(ExamPair::students).reversed());
        return pairs;
    }

    /** The codes of the students who sit both exams. */
    public static List<String> studentsInBoth(Session session, int first, int second) {
        Enrolments enrolments = session.instance().enrolments();
        return Arrays.stream(enrolments.studentsOf(first))
                .filter(student -> Arrays.binarySearch(enrolments.studentsOf(second), student) >= 0)
                .mapToObj(session.students()::get).toList();
    }
}
