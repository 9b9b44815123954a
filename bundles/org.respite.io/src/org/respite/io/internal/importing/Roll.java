package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;

import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Student;

/** Gathers enrolments compactly and in any order, and then turns them into students. Exams go by their number. */
public final class Roll {

    private static final class Entry {
        private final String code;
        /** Each enrolment is its exam's number in the high half and its head count in the low half. */
        private long[] enrolments = new long[4];
        private int size;
        private int heads;

        Entry(String code) {
            this.code = code;
        }
    }

    /** Counts in which an enrolment that was repeated is one. */
    record Size(long students, long exams, long enrolments) {
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    private long students;
    private long enrolments;

    /** Enrols a student, or so many of a cohort. Returns the code as it was first spelt, in whatever letter case. */
    public String enrol(String code, int exam, int heads) throws BadValue {
        Entry entry = entries.computeIfAbsent(Words.fold(code), folded -> new Entry(code));
        students += Math.max(0, heads - entry.heads);
        enrolments += heads;
        BadValue.checkLimit(students, Limits.STUDENTS, "students");
        BadValue.checkLimit(enrolments, Limits.ENROLMENTS, "enrolments");
        if (entry.size == entry.enrolments.length) {
            entry.enrolments = Arrays.copyOf(entry.enrolments, 2 * entry.size);
        }
        entry.enrolments[entry.size++] = (long) exam << 32 | heads;
        entry.heads = Math.max(entry.heads, heads);
        return entry.code;
    }

    public boolean isEmpty() {
        return entries.isEmpty();
    }

    Size size() {
        BitSet exams = new BitSet();
        long distinct = 0;
        for (Entry entry : entries.values()) {
            Arrays.sort(entry.enrolments, 0, entry.size);
            for (int at = 0; at < entry.size; at++) {
                int exam = (int) (entry.enrolments[at] >> 32);
                exams.set(exam);
                distinct += at + 1 < entry.size && entry.enrolments[at + 1] >> 32 == exam ? 0
                        : (int) entry.enrolments[at];
            }
        }
        return new Size(students, exams.cardinality(), distinct);
    }

    /**
     * A student whom the problem has, in any letter case, gains the exams.
     *
     * @param exams the exam that each number stands for; cross-listed numbers stand for the same one
     */
    public void addStudents(Problem problem, List<Exam> exams, Notes notes) {
        List<Student> all = new ArrayList<>(entries.size());
        List<String> uneven = new ArrayList<>();
        CodeIndex<Student> known = new CodeIndex<>();
        problem.getStudents().forEach(student -> known.add(student.getCode(), student));
        for (Entry entry : entries.values()) {
            Arrays.sort(entry.enrolments, 0, entry.size);
            Map<Exam, Integer> headsOf = new LinkedHashMap<>();
            for (int at = 0; at < entry.size; at++) {
                headsOf.merge(exams.get((int) (entry.enrolments[at] >> 32)), (int) entry.enrolments[at], Math::max);
            }
            notes.merge(entry.size - headsOf.size());
            // A cohort with a different count for each exam is cut into layers. That keeps the size of every exam,
            // and lets no two of them share a slot.
            TreeSet<Integer> layers = new TreeSet<>(headsOf.values());
            int below = 0;
            for (int heads : layers) {
                Student student = ProblemFactory.eINSTANCE.createStudent();
                student.setCode(below == 0 ? entry.code : entry.code + " (" + (below + 1) + "-" + heads + ")");
                student.setHeadCount(heads - below);
                ((InternalEList<Exam>) student.getExams()).addAllUnique(
                        headsOf.keySet().stream().filter(exam -> headsOf.get(exam) >= heads).toList());
                Student old = problem.getStudents().isEmpty() ? null : known.find(student.getCode());
                if (old == null) {
                    all.add(student);
                } else {
                    join(old, student, notes);
                }
                below = heads;
            }
            if (layers.size() > 1) {
                uneven.add(Words.quote(entry.code));
            }
        }
        // The checked addAll compares each element with all before it.
        ((InternalEList<Student>) problem.getStudents()).addAllUnique(all);
        if (!uneven.isEmpty()) {
            notes.warn("The head count differs from exam to exam for " + Words.list(uneven)
                    + ". Those who sit a smaller exam were taken to sit the larger ones too.");
        }
    }

    private static void join(Student old, Student fresh, Notes notes) {
        notes.merge((int) fresh.getExams().stream().filter(old.getExams()::contains).count());
        old.getExams().addAll(fresh.getExams());
        if (!old.getCode().equals(fresh.getCode())) {
            notes.warn("A student who is named in another letter case was taken as the same student.");
        }
        if (fresh.getHeadCount() > 1) {
            old.setHeadCount(fresh.getHeadCount());
        }
    }
}
