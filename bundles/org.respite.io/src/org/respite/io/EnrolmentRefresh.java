package org.respite.io;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.internal.importing.Changes;
import org.respite.io.internal.importing.ExamDetails;
import org.respite.io.internal.importing.Succession;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Words;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Student;

/**
 * What fresh enrolments would change in a problem, and the means to change it. The students are replaced and new
 * exams are added. Those who stay keep their details, their arrangements and their place in rules. Nothing else is
 * touched: even an exam that nobody now sits stays, with its rules and pins.
 */
public final class EnrolmentRefresh {

    private final Problem problem;
    private final List<Exam> newExams = new ArrayList<>();
    private final List<Staff> newStaff = new ArrayList<>();
    private final List<Student> students = new ArrayList<>();
    private final Succession succession = new Succession();
    private final List<String> examChanges = new ArrayList<>();
    private final List<String> studentChanges = new ArrayList<>();
    private final List<String> warnings = new ArrayList<>();
    private long added;
    private long dropped;
    private long joined;
    private long left;

    private EnrolmentRefresh(Problem problem) {
        this.problem = problem;
    }

    /** Compares, and changes neither problem. Exams are matched by any of their codes, in any letter case. */
    public static EnrolmentRefresh of(Problem problem, Problem fresh) {
        EnrolmentRefresh refresh = new EnrolmentRefresh(problem);
        refresh.copyStudents(fresh, refresh.matchExams(fresh));
        refresh.compareStudents();
        refresh.compareExams();
        refresh.warnings.addAll(refresh.succession.losses(problem));
        return refresh;
    }

    public boolean isEmpty() {
        return examChanges.isEmpty() && studentChanges.isEmpty();
    }

    public String summary() {
        return isEmpty() ? "The enrolments have not changed."
                : Words.count(added, "enrolment") + " added and " + Words.number(dropped) + " dropped; "
                        + Words.count(joined, "student") + " new and " + Words.number(left) + " gone; "
                        + Words.count(newExams.size(), "new exam") + (succession.changed() == 0 ? "."
                                : "; new details for " + Words.count(succession.changed(), "student") + ".");
    }

    /** Signs that this is the wrong file, or that its codes are spelt differently, and whatever would be lost. */
    public List<String> warnings() {
        return List.copyOf(warnings);
    }

    /** A line for each exam that changed, then one for each student, with lost arrangements first. */
    public List<String> changes() {
        List<String> changes = new ArrayList<>(examChanges);
        changes.addAll(studentChanges);
        return changes;
    }

    public void apply() {
        command().execute();
    }

    /** The change as one step that can be undone. It holds only while the problem is as it was compared. */
    public Command command() {
        Changes changes = new Changes("Refresh Enrolments");
        changes.add(problem, ProblemPackage.Literals.PROBLEM__STAFF,
                Stream.concat(problem.getStaff().stream(), newStaff.stream()).toList());
        changes.add(problem, ProblemPackage.Literals.PROBLEM__EXAMS,
                Stream.concat(problem.getExams().stream(), newExams.stream()).toList());
        changes.add(problem, ProblemPackage.Literals.PROBLEM__STUDENTS, students);
        succession.repointRules(problem, changes);
        return changes;
    }

    private Map<Exam, Exam> matchExams(Problem fresh) {
        CodeIndex<Exam> known = CodeIndex.ofExams(problem.getExams());
        Map<String, String> lookalikes = new HashMap<>();
        problem.getExams().forEach(exam -> lookalikes.put(CodeIndex.likeness(exam.getCode()), exam.getCode()));
        Map<Exam, Exam> matches = new HashMap<>();
        List<String> doubtful = new ArrayList<>();
        CodeIndex<Staff> staff = ExamDetails.index(problem.getStaff());
        for (Exam exam : fresh.getExams()) {
            Exam match = known.find(exam.getCode());
            if (match == null) {
                match = EcoreUtil.copy(exam);
                match.getOtherCodes().removeIf(code -> known.find(code) != null);
                match.getInstructors().clear();
                match.getInstructors().addAll(exam.getInstructors().stream().map(one -> own(one, staff)).distinct()
                        .toList());
                newExams.add(match);
                String lookalike = lookalikes.get(CodeIndex.likeness(exam.getCode()));
                if (lookalike != null) {
                    doubtful.add(Words.quote(exam.getCode()) + " beside " + Words.quote(lookalike));
                }
            }
            matches.put(exam, match);
        }
        if (!doubtful.isEmpty()) {
            warnings.add("New exams look like exams that the problem has: " + Words.list(doubtful)
                    + ". If they are the same, correct the file.");
        }
        return matches;
    }

    private Staff own(Staff instructor, CodeIndex<Staff> staff) {
        Staff person = staff.find(instructor.getCode());
        if (person == null) {
            person = EcoreUtil.copy(instructor);
            staff.add(person.getCode(), person);
            newStaff.add(person);
        }
        return person;
    }

    private void copyStudents(Problem fresh, Map<Exam, Exam> matches) {
        for (Student source : fresh.getStudents()) {
            Student student = ProblemFactory.eINSTANCE.createStudent();
            student.setCode(source.getCode());
            student.setHeadCount(source.getHeadCount());
            Succession.fillIn(student, source);
            ((InternalEList<Exam>) student.getExams())
                    .addAllUnique(source.getExams().stream().map(matches::get).distinct().toList());
            students.add(student);
        }
    }

    private void compareStudents() {
        CodeIndex<Student> before = new CodeIndex<>();
        problem.getStudents().forEach(student -> before.add(student.getCode(), student));
        Set<Student> gone = new LinkedHashSet<>(problem.getStudents());
        for (Student now : students) {
            Student old = before.find(now.getCode());
            if (old != null && gone.remove(old)) {
                compare(old, now);
            } else {
                joined += now.getHeadCount();
                added += (long) now.getHeadCount() * now.getExams().size();
                studentChanges.add("Student " + now.getCode() + " is new, with " + codes(now.getExams()) + ".");
            }
        }
        int losses = 0;
        for (Student old : gone) {
            left += old.getHeadCount();
            dropped += (long) old.getHeadCount() * old.getExams().size();
            String line = "Student " + old.getCode() + " is gone, from " + codes(old.getExams());
            if (Succession.hasArrangements(old)) {
                studentChanges.add(losses++, line + ", and their arrangements are lost.");
            } else {
                studentChanges.add(line + ".");
            }
        }
        if (2 * gone.size() > problem.getStudents().size()) {
            warnings.add("More than half of the students are gone. Fresh enrolments replace all the old ones, so "
                    + "check that the file holds everyone, and not only the changes.");
        }
    }

    private void compare(Student old, Student now) {
        Set<Exam> taken = new LinkedHashSet<>(now.getExams());
        old.getExams().forEach(taken::remove);
        Set<Exam> given = new LinkedHashSet<>(old.getExams());
        now.getExams().forEach(given::remove);
        long growth = now.getHeadCount() - old.getHeadCount();
        long kept = now.getExams().size() - taken.size();
        added += (long) now.getHeadCount() * taken.size() + Math.max(0, growth) * kept;
        dropped += (long) old.getHeadCount() * given.size() + Math.max(0, -growth) * kept;
        joined += Math.max(0, growth);
        left += Math.max(0, -growth);
        List<String> parts = new ArrayList<>();
        if (!taken.isEmpty()) {
            parts.add("added " + codes(taken));
        }
        if (!given.isEmpty()) {
            parts.add("dropped " + codes(given));
        }
        if (growth != 0) {
            parts.add("went from a head count of " + old.getHeadCount() + " to " + now.getHeadCount());
        }
        List<String> details = succession.pass(old, now);
        if (!details.isEmpty()) {
            parts.add("has a new " + String.join(", ", details));
        }
        if (!parts.isEmpty()) {
            studentChanges.add("Student " + now.getCode() + " " + String.join(" and ", parts) + ".");
        }
    }

    private void compareExams() {
        Map<Exam, Long> before = sizes(problem.getStudents());
        Map<Exam, Long> after = sizes(students);
        newExams.forEach(exam -> examChanges.add("Exam " + exam.getCode() + " is new, with "
                + Words.count(after.getOrDefault(exam, 0L), "student") + "."));
        for (Exam exam : problem.getExams()) {
            long old = before.getOrDefault(exam, 0L);
            long now = after.getOrDefault(exam, 0L);
            if (old != now) {
                examChanges.add("Exam " + exam.getCode() + " went from " + Words.count(old, "student") + " to "
                        + (now == 0 ? "none. It was kept; delete it if it is not to be held."
                        : Words.number(now) + "."));
            }
        }
    }

    private static Map<Exam, Long> sizes(List<Student> students) {
        Map<Exam, Long> sizes = new HashMap<>();
        for (Student student : students) {
            student.getExams().forEach(exam -> sizes.merge(exam, (long) student.getHeadCount(), Long::sum));
        }
        return sizes;
    }

    private static String codes(Collection<Exam> exams) {
        return exams.isEmpty() ? "no exams" : Words.list(exams.stream().map(Exam::getCode).toList());
    }
}
