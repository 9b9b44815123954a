package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.model.problem.Problem;

@NonNullByDefault({})
class EnrolmentRefreshTest extends FileFixture {

    private Problem problem;

    @BeforeEach
    void loadSample() throws Exception {
        problem = NativeFiles.load(sample("1/session.problem"), Problem.class);
    }

    @Test
    void enrolmentsChangeAndAllElseStays() throws Exception {
        Problem before = EcoreUtil.copy(problem);
        EnrolmentRefresh refresh = refresh("student,exams,count\n001,cafe2;NEW,\nYear 1,Café 2;LAW3,28\n002,LAW3,\n");
        assertTrue(EcoreUtil.equals(before, problem));
        assertEquals("2 enrolments added and 5 dropped; 1 student new and 2 gone; 1 new exam.", refresh.summary());
        assertEquals(List.of("Exam NEW is new, with 1 student.",
                "Exam ART1 went from 1 student to none. It was kept; delete it if it is not to be held.",
                "Exam Café 2 went from 31 students to 29.", "Exam LAW3 went from 30 students to 29.",
                "Student 001 added NEW and dropped ART1.", "Student Year 1 went from a head count of 30 to 28.",
                "Student 002 is new, with LAW3."), refresh.changes());

        Command command = refresh.command();
        command.execute();
        String students = "001=Café 2+NEW Year 1*28=Café 2+LAW3 002=LAW3";
        assertEquals(students, students(problem));
        assertEquals(exams(before) + "; NEW||0|", exams(problem));
        assertEquals(List.of(slots(before), rooms(before), rules(before)),
                List.of(slots(problem), rooms(problem), rules(problem)));
        command.undo();
        assertTrue(EcoreUtil.equals(before, problem));
        command.redo();
        assertEquals(students, students(problem));
    }

    @Test
    void theSameEnrolmentsChangeNothing() throws Exception {
        assertTrue(refresh("student,exams,count\nYear 1,LAW3;Café 2,30\n001,Café 2;CAFE2;art1,\n").isEmpty());
    }

    @Test
    void signsOfTheWrongFileAreWarnings() throws Exception {
        List<String> warnings = refresh("student,exam\n9,LAW 3\n").warnings();
        assertMentions(warnings, "\"LAW 3\" beside \"LAW3\"");
        assertMentions(warnings, "More than half of the students are gone");
    }

    private EnrolmentRefresh refresh(String table) throws Exception {
        return EnrolmentRefresh.of(problem,
                ProblemFiles.readEnrolments(write("fresh.csv", table), DEFAULTS, null).problem());
    }
}
