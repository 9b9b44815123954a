package org.respite.ui.importing.internal;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;

/**
 * What some enrolments ask of a calendar.
 *
 * @param fewest no timetable has fewer slots, since one student sits so many exams
 * @param enough a timetable with no clash was found in so many slots
 * @param longest the minutes of the longest exam
 */
record Demand(int fewest, int enough, int longest) {

    static Demand of(Problem problem) {
        Map<Exam, List<Student>> sitters = new HashMap<>();
        Map<Exam, Long> pressure = new HashMap<>();
        int fewest = 1;
        for (Student student : problem.getStudents()) {
            fewest = Math.max(fewest, student.getExams().size());
            for (Exam exam : student.getExams()) {
                sitters.computeIfAbsent(exam, key -> new ArrayList<>()).add(student);
                pressure.merge(exam, student.getExams().size() - 1L, Long::sum);
            }
        }
        // Each exam takes the first slot in which all its students are free, the most entangled exams first.
        List<Exam> exams = new ArrayList<>(problem.getExams());
        exams.sort(Comparator.comparingLong(exam -> -pressure.getOrDefault(exam, 0L)));
        Map<Student, BitSet> busy = new HashMap<>();
        int enough = 1;
        for (Exam exam : exams) {
            List<BitSet> diaries = sitters.getOrDefault(exam, List.of()).stream()
                    .map(student -> busy.computeIfAbsent(student, key -> new BitSet())).toList();
            BitSet taken = new BitSet();
            diaries.forEach(taken::or);
            int slot = taken.nextClearBit(0);
            diaries.forEach(diary -> diary.set(slot));
            enough = Math.max(enough, slot + 1);
        }
        return new Demand(fewest, enough, exams.stream().mapToInt(Exam::getMinutes).max().orElse(0));
    }

    /** A calendar with no slot to spare leaves the search no room to give anyone a rest. */
    int comfortable() {
        return enough + (enough + 3) / 4;
    }
}
