package org.respite.ui.versions;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.List;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.SeatList;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;

class DifferenceTest {

    @Test
    void aProblemIsComparedByTheNamesOfThings() {
        Problem then = problem();
        Problem now = EcoreUtil.copy(then);
        now.getExams().get(0).setTitle("Algebra");
        now.getStudents().get(0).getExams().remove(1);
        now.getStudents().get(0).setExtraTime("25%");
        now.getRules().clear();

        assertEquals(List.of("Exam A|Title||Algebra", "Student s1|Exams|A, B|A", "Student s1|Extra time||25%",
                "Rule \u201cbefore\u201d for A, B||There|Not there"), rows(then, now));
        assertEquals("1 exam changed, 1 student changed and 1 rule removed",
                Difference.summary(Difference.between(then, now)));
    }

    @Test
    void orderCountsOnlyInARule() {
        Problem then = problem();
        Problem now = EcoreUtil.copy(then);
        ECollections.reverse(now.getExams());
        ECollections.reverse(now.getStudents().get(0).getExams());
        assertEquals(List.of(), rows(then, now));

        ECollections.reverse(now.getRules().get(0).getExams());
        assertEquals("1 rule added and 1 rule removed", Difference.summary(Difference.between(then, now)));
    }

    @Test
    void twoThingsOfOneNameAreBothCompared() {
        Problem then = problem();
        then.getExams().get(1).setCode("A");
        Problem now = EcoreUtil.copy(then);
        now.getExams().get(0).setMinutes(90);
        now.getExams().get(1).setMinutes(60);
        assertEquals(List.of("Exam A|Minutes|0|90", "Exam A (2)|Minutes|0|60"), rows(then, now));
    }

    @Test
    void aTimetableTellsOfMovesAndOfStudentsWhoHaveSwappedSeats() {
        Timetable then = TimetableFactory.eINSTANCE.createTimetable();
        Placement placement = TimetableFactory.eINSTANCE.createPlacement();
        placement.setExam("A");
        placement.setSlot(1);
        placement.setDate(LocalDate.of(2027, 5, 10));
        placement.setStart(LocalTime.of(9, 0));
        then.getPlacements().add(placement);
        SeatList seats = PeopleFactory.eINSTANCE.createSeatList();
        seats.setExam("B");
        seats.setRoom("Hall");
        seats.setStudents("1=s1 2=s2");
        then.getSeats().add(seats);
        Timetable now = EcoreUtil.copy(then);
        now.getPlacements().get(0).setDate(LocalDate.of(2027, 5, 13));
        now.getSeats().get(0).setStudents("1=s2 2=s1");

        assertEquals(List.of("Exam A|Slot|Mon 10 May 2027 09:00|Thu 13 May 2027 09:00",
                "Seating plan of B in Hall|Seats|2 students|2 students, but not the same"), rows(then, now));
        assertEquals("1 exam moved and 1 seating plan changed", Difference.summary(Difference.between(then, now)));
    }

    private static List<String> rows(EObject then, EObject now) {
        return Difference.between(then, now).stream()
                .map(each -> String.join("|", each.subject(), each.aspect(), each.then(), each.now())).toList();
    }

    private static Problem problem() {
        Problem problem = ProblemFactory.eINSTANCE.createProblem();
        for (String code : List.of("A", "B")) {
            Exam exam = ProblemFactory.eINSTANCE.createExam();
            exam.setCode(code);
            problem.getExams().add(exam);
        }
        Student student = ProblemFactory.eINSTANCE.createStudent();
        student.setCode("s1");
        student.getExams().addAll(problem.getExams());
        problem.getStudents().add(student);
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(RuleKind.BEFORE);
        rule.getExams().addAll(problem.getExams());
        problem.getRules().add(rule);
        return problem;
    }
}
