package org.respite.ui.problem.internal.edit;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.ui.editor.Edits;

/** Deleting and merging, which must leave no reference to what has gone. */
public final class Removals {

    private Removals() {
    }

    /** Their enrolments go with them, and so does a rule that was about nothing else. */
    public static Edits deleteExams(Edits edits, Problem problem, Collection<Exam> exams) {
        Set<Exam> gone = new HashSet<>(exams);
        problem.getStudents().forEach(student -> edits.remove(student, Features.ENROLMENTS, gone));
        problem.getRules().forEach(rule -> edits.remove(rule, Features.RULE_EXAMS, gone));
        Set<Rule> emptied = problem.getRules().stream()
                .filter(rule -> !rule.getExams().isEmpty() && gone.containsAll(rule.getExams()))
                .collect(Collectors.toSet());
        return edits.remove(problem, Features.RULES, emptied).remove(problem, Features.EXAMS, gone);
    }

    public static Edits deleteSlots(Edits edits, Problem problem, Collection<Slot> slots) {
        Set<Slot> gone = new HashSet<>(slots);
        problem.getRooms().forEach(room -> edits.remove(room, Features.CLOSED, gone));
        problem.getRules().forEach(rule -> edits.remove(rule, Features.RULE_SLOTS, gone));
        // With no times left, such a rule would turn into a wish to be early.
        Set<Rule> timeless = problem.getRules().stream().filter(rule -> rule.getKind() == RuleKind.LARGE_FIRST
                && !rule.getSlots().isEmpty() && gone.containsAll(rule.getSlots()) && rule.getWhen().isBlank())
                .collect(Collectors.toSet());
        return edits.remove(problem, Features.RULES, timeless).remove(problem, Features.SLOTS, gone);
    }

    public static Edits deleteRooms(Edits edits, Problem problem, Collection<Room> rooms) {
        Set<Room> gone = new HashSet<>(rooms);
        problem.getRules().forEach(rule -> edits.remove(rule, Features.RULE_ROOMS, gone));
        return edits.remove(problem, Features.ROOMS, gone);
    }

    /** A rule that was for them alone goes too, since one that names nobody is for everybody. */
    public static Edits deleteStudents(Edits edits, Problem problem, Collection<Student> students) {
        Set<Student> gone = new HashSet<>(students);
        BiPredicate<List<String>, List<Student>> isEmptied = (programmes, named) -> programmes.isEmpty()
                && !named.isEmpty() && gone.containsAll(named);
        problem.getRules().forEach(rule -> edits.remove(rule, ProblemPackage.Literals.RULE__STUDENTS, gone));
        problem.getWorkloadLimits()
                .forEach(limit -> edits.remove(limit, ProblemPackage.Literals.WORKLOAD_LIMIT__STUDENTS, gone));
        return edits.remove(problem, Features.RULES, problem.getRules().stream()
                .filter(rule -> isEmptied.test(rule.getProgrammes(), rule.getStudents())).collect(Collectors.toSet()))
                .remove(problem, Features.LIMITS, problem.getWorkloadLimits().stream()
                        .filter(limit -> isEmptied.test(limit.getProgrammes(), limit.getStudents()))
                        .collect(Collectors.toSet()))
                .remove(problem, Features.STUDENTS, gone);
    }

    public static Edits deleteStaff(Edits edits, Problem problem, Collection<Staff> staff) {
        Set<Staff> gone = new HashSet<>(staff);
        problem.getExams().forEach(exam -> edits.remove(exam, Features.INSTRUCTORS, gone));
        return edits.remove(problem, Features.STAFF, gone);
    }

    /** The first exam takes the codes, people, needs and rules of the others, and the greatest length. */
    public static Edits mergeExams(Edits edits, Problem problem, List<Exam> exams) {
        Exam kept = exams.get(0);
        Set<Exam> gone = new HashSet<>(exams.subList(1, exams.size()));
        UnaryOperator<List<Exam>> merged = list -> list.stream().map(exam -> gone.contains(exam) ? kept : exam)
                .distinct().toList();
        List<String> codes = exams.stream().flatMap(exam -> Stream.concat(Stream.of(exam.getCode()),
                exam.getOtherCodes().stream())).distinct().skip(1).toList();
        edits.setAll(kept, ProblemPackage.Literals.EXAM__OTHER_CODES, codes)
                .set(kept, ProblemPackage.Literals.EXAM__MINUTES,
                        exams.stream().mapToInt(Exam::getMinutes).max().orElse(0))
                .set(kept, ProblemPackage.Literals.EXAM__TITLE,
                        exams.stream().map(Exam::getTitle).filter(title -> !title.isEmpty()).findFirst().orElse(""));
        edits.setAll(kept, Features.INSTRUCTORS,
                exams.stream().flatMap(exam -> exam.getInstructors().stream()).distinct().toList())
                .setAll(kept, ProblemPackage.Literals.EXAM__NEEDS,
                        exams.stream().flatMap(exam -> exam.getNeeds().stream()).distinct().toList());
        for (Student student : problem.getStudents()) {
            if (!Collections.disjoint(gone, student.getExams())) {
                edits.setAll(student, Features.ENROLMENTS, merged.apply(student.getExams()));
            }
        }
        Set<Rule> pointless = new HashSet<>();
        for (Rule rule : problem.getRules()) {
            List<Exam> left = merged.apply(rule.getExams());
            edits.setAll(rule, Features.RULE_EXAMS, left);
            if (left.size() < rule.getExams().size() && left.size() < RuleForm.of(rule.getKind()).leastExams()) {
                pointless.add(rule);
            }
        }
        return edits.remove(problem, Features.RULES, pointless).remove(problem, Features.EXAMS, gone);
    }
}
