package org.respite.io.internal.importing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.Limits;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;

/** Gathers enrolments compactly and in any order, and then turns them into students. Exams go by their number. */
public final class Roll {

    private static final class Entry {
        private final String code;
        /** Each enrolment is its exam's number in the high half and its head count in the low half. */
        private long[] enrolments = new long[4];
        private int size;
        private int heads;
        /** Made early for the few whom another table or column describes, or a rule names. */
        private @Nullable Student student;

        Entry(String code) {
            this.code = code;
        }
    }

    /** Counts in which an enrolment that was repeated is one. */
    record Size(long students, long exams, long enrolments) {
    }

    private final Map<String, Entry> entries = new LinkedHashMap<>();
    /** Most files keep a student's rows together. */
    private @Nullable Entry latest;
    private long students;
    private long enrolments;

    /** Enrols a student, or so many of a cohort. Returns the code as it was first spelt, in whatever letter case. */
    public String enrol(String code, int exam, int heads) throws BadValue {
        Entry last = latest;
        Entry entry = last != null && last.code.equals(code) ? last
                : entries.computeIfAbsent(Words.fold(code), folded -> new Entry(code));
        latest = entry;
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

    /** The student whom an enrolled code will become; null if it is not enrolled. */
    @Nullable Student studentToBe(String code) {
        Entry entry = entries.get(Words.fold(code));
        if (entry != null && entry.student == null) {
            entry.student = ProblemFactory.eINSTANCE.createStudent();
        }
        return entry == null ? null : entry.student;
    }

    Stream<String> codes() {
        return entries.values().stream().map(entry -> entry.code);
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
            Set<Integer> layers = entry.heads == 1 ? Set.of(1) : new TreeSet<>(headsOf.values());
            int below = 0;
            for (int heads : layers) {
                Student student = layer(entry, below == 0, problem);
                student.setCode(below == 0 ? entry.code : entry.code + " (" + (below + 1) + "-" + heads + ")");
                student.setHeadCount(heads - below);
                headsOf.values().removeIf(own -> own < heads);
                ((InternalEList<Exam>) student.getExams()).addAllUnique(headsOf.keySet());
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

    /** Every layer of a cohort has its details, and is named by its rules. */
    private static Student layer(Entry entry, boolean isFirst, Problem problem) {
        Student first = entry.student;
        if (first == null || isFirst) {
            return first == null ? ProblemFactory.eINSTANCE.createStudent() : first;
        }
        Student layer = EcoreUtil.copy(first);
        layer.getExams().clear();
        Stream.concat(problem.getRules().stream().map(Rule::getStudents),
                problem.getWorkloadLimits().stream().map(WorkloadLimit::getStudents))
                .filter(named -> named.contains(first)).forEach(named -> named.add(layer));
        return layer;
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
