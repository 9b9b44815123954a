package org.respite.example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;

class ExampleTest {

    private final Problem problem = Example.create();

    @Test
    void isTheSameEveryTime() {
        assertTrue(EcoreUtil.equals(problem, Example.create()));
    }

    @Test
    void isAFacultyOverTwoWeeksAndSaysThatItIsSynthetic() {
        assertEquals(152, problem.getExams().stream().map(Exam::getCode).distinct().count());
        assertEquals(2500, problem.getStudents().stream().map(Student::getCode).distinct().count());
        assertEquals(28, problem.getSlots().size());
        assertTrue(problem.getName().contains("synthetic"));
    }

    @Test
    void everyExamHasAClass() {
        for (Exam exam : problem.getExams()) {
            long size = problem.getStudents().stream().filter(student -> student.getExams().contains(exam)).count();
            assertTrue(size >= 3 && size <= 320, exam.getCode() + " has " + size + " students");
        }
    }

    @Test
    void showsArrangementsStaffSitesAndWishesAndNamesNobodyReal() {
        assertTrue(problem.getStudents().stream().anyMatch(each -> !each.getExtraTime().isEmpty()));
        assertTrue(problem.getExams().stream().allMatch(exam -> exam.getInstructors().size() == 1));
        assertFalse(problem.getTravel().isEmpty());
        assertTrue(problem.getRules().stream().anyMatch(rule -> rule.getWeight() > 0));
        assertTrue(problem.getStudents().stream().allMatch(each -> each.getName().matches("Student \\d+")
                && each.getEmail().endsWith("@example.org")));
        assertTrue(problem.getStaff().stream().allMatch(each -> each.getName().matches("(Invigilator|Instructor) .*\\d")
                && each.getEmail().endsWith("@example.org")));
    }

    @Test
    void examsThatMustCoincideShareNoStudent() {
        Rule rule = problem.getRules().stream().filter(each -> each.getKind() == RuleKind.SAME_SLOT).findFirst()
                .orElseThrow();
        assertFalse(problem.getStudents().stream().anyMatch(each -> each.getExams().containsAll(rule.getExams())));
    }
}
