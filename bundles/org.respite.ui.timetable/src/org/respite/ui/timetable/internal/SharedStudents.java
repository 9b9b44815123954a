package org.respite.ui.timetable.internal;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.respite.core.Session;
import org.respite.solver.instance.Enrolments;

/** Which exams have students in common with some chosen ones. */
public final class SharedStudents {

    private SharedStudents() {
    }

    /** For each other exam that has any, how many of its students sit at least one of those chosen. */
    public static Map<Integer, Integer> of(Session session, List<Integer> chosen) {
        Enrolments enrolments = session.instance().enrolments();
        Map<Integer, Integer> shared = new HashMap<>();
        chosen.stream().flatMapToInt(exam -> Arrays.stream(enrolments.studentsOf(exam))).distinct()
                .filter(student -> enrolments.headCount(student) > 0).forEach(student -> {
                    for (int other : enrolments.examsOf(student)) {
                        shared.merge(other, enrolments.headCount(student), Integer::sum);
                    }
                });
        chosen.forEach(shared::remove);
        return shared;
    }
}
