package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.junit.jupiter.api.Test;
import org.respite.io.InputException;
import org.respite.model.RuleKinds;
import org.respite.model.people.Staff;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;

class PastingTest extends EditingFixture {

    @Test
    void examsAreAddedOrUpdatedAndColumnsFollowTheirHeaders() throws Exception {
        paste(Pasting.EXAMS, "00123\tAlgebra\t120\tMaths\n1E5\tOptics");
        assertEquals("Adds 1 exam.",
                paste(Pasting.EXAMS, "Duration\tCourse Code\tTitle\n1:30\t00123\t\n2h\tX\tNew").summary());
        assertEquals(List.of("00123 Algebra 90", "1E5 Optics 0", "X New 120"), problem.getExams().stream()
                .map(exam -> exam.getCode() + " " + exam.getTitle() + " " + exam.getMinutes()).toList());
    }

    @Test
    void enrolmentsMayBeLongWideOrListedAndAreNotDoubled() throws Exception {
        paste(Pasting.ENROLMENTS, "Student 1\tA\nStudent 1\tB\nStudent 1\ta");
        paste(Pasting.ENROLMENTS, "EMPLID\tcourse1\tcourse2\ns2\tA\tC\nStudent 1\tB\t");
        paste(Pasting.ENROLMENTS, "Student\tExams\tHead count\nyear one\tB; C\t1,200");
        assertEquals(List.of("Student 1: A; B", "s2: A; C", "year one: B; C"), enrolments());
        assertEquals(1200, problem.getStudents().get(2).getHeadCount());
    }

    @Test
    void droppedEnrolmentsAreNotTakenForCurrentOnes() throws Exception {
        paste(Pasting.ENROLMENTS, "Student\tExam\tStatus\ns1\tA\tDropped\ns1\tB\tEnrolled");
        assertEquals(List.of("s1: B"), enrolments());
    }

    @Test
    void aStudentIsOneInAnyLetterCase() throws Exception {
        paste(Pasting.ENROLMENTS, "AB123\tMATH");
        paste(Pasting.ENROLMENTS, "ab123\tPHYS\ncd456\tMATH\nCD456\tPHYS");
        assertEquals(List.of("AB123: MATH; PHYS", "cd456: MATH; PHYS"), enrolments());
    }

    @Test
    void twoSlotsMayHaveOneStart() throws Exception {
        paste(Pasting.SLOTS, "2027-05-10\t09:00\t120\n2027-05-10\t09:00\t180");
        paste(Pasting.SLOTS, "2027-05-10\t09:00\t120\n2027-05-10\t09:00\t180\n2027-05-11\t09:00\t60");
        assertEquals(List.of("2027-05-10 09:00 120", "2027-05-10 09:00 180", "2027-05-11 09:00 60"), slots());
    }

    @Test
    void aFirstRowWithoutFiguresIsNotLostAsAHeader() throws Exception {
        paste(Pasting.EXAMS, "LAW\tContract\nART1\tDrawing");
        paste(Pasting.ENROLMENTS, "ann\tLAW\nbob\tART1\ns3\tART1");
        assertEquals(List.of("ann: LAW", "bob: ART1", "s3: ART1"), enrolments());
        assertEquals("Contract", problem.getExams().get(0).getTitle());
    }

    @Test
    void aHeaderInAnotherLanguageIsKnown() throws Exception {
        paste(Pasting.ROOMS, "Plätze\tRaum\n200\tAula");
        assertEquals(List.of("Aula 200"), problem.getRooms().stream()
                .map(room -> room.getName() + " " + room.getSeats()).toList());
    }

    @Test
    void everyKindOfRuleIsKnownByItsNameOnScreen() throws Exception {
        paste(Pasting.EXAMS, "A\nB");
        paste(Pasting.SLOTS, "2027-05-10\t09:00\t120");
        paste(Pasting.ROOMS, "Hall\t200");
        for (RuleKind kind : RuleKind.VALUES) {
            RuleForm form = RuleForm.of(kind);
            paste(Pasting.RULES, form.name() + (form.leastExams() > 0 ? "\tA;B\t" : "\t\t") + switch (form.detail()) {
                case NONE -> "";
                case ROOMS -> "Hall";
                case SLOTS, DAYS, SEATS -> "1";
                case MINUTES -> "90 minutes";
                case SIZE -> "over 200 in 1; Mon";
            } + (RuleKinds.takesWeight(kind) ? "\t\tIf convenient" : ""));
            Rule rule = problem.getRules().get(problem.getRules().size() - 1);
            Rule retyped = EcoreUtil.copy(rule);
            new Names(problem).setDetail(retyped, new Names(problem).detail(rule));
            assertTrue(EcoreUtil.equals(rule, retyped), form.name());
            assertEquals(kind, rule.getKind());
        }
    }

    @Test
    void studentsTakeArrangementsAloneOrBesideTheirExams() throws Exception {
        paste(Pasting.ENROLMENTS, "Student\tExams\tHead count\tProgramme\tExtra time\tNeeds\tUnavailable\n"
                + "s1\tA1; B1\t1\tLaw\t25%\town\tFri\ns2\tA1\t1\tLaw\t\t\t");
        paste(Pasting.ENROLMENTS, "Student\tExtra time\ns2\t30");
        paste(Pasting.ENROLMENTS, "Student\tProgramme\ns2\tArts");
        assertEquals(List.of("s1: A1; B1", "s2: A1"), enrolments());
        assertEquals(List.of("Law 25% [own] Fri", "Arts 30 [] "), problem.getStudents().stream().map(student ->
                String.join(" ", student.getProgramme(), student.getExtraTime(), student.getNeeds().toString(),
                        student.getUnavailable())).toList());
    }

    @Test
    void staffAndJourneysNeedNoHeader() throws Exception {
        paste(Pasting.ROOMS, "Room\tSeats\tSite\nHall\t9\tNorth\nLab\t5\tSouth");
        paste(Pasting.TRAVEL, "North\tSouth\t25");
        paste(Pasting.STAFF, "T1\t\t\tYes\t0.5\nT2");
        assertEquals(25, problem.getTravel().get(0).getMinutes());
        assertEquals(List.of(0.5, 1.0), problem.getStaff().stream().map(Staff::getShare).toList());
    }

    @Test
    void slotsTakeALengthAnEndOrARange() throws Exception {
        paste(Pasting.SLOTS, "13/05/2027\t9:30\t120");
        paste(Pasting.SLOTS, "3 May 2027\t2pm\t17:00");
        paste(Pasting.SLOTS, "2027-05-04\t09:00-10:15\n");
        paste(Pasting.SLOTS, "Slot\tDate\tStart\tMinutes\tPenalty\n1\tFri 14 May 2027\t09:00\t60\t");
        assertEquals(List.of("2027-05-03 14:00 180", "2027-05-04 09:00 75", "2027-05-13 09:30 120",
                "2027-05-14 09:00 60"), slots());
    }

    @Test
    void aRoomCalledHallIsNotAHeader() throws Exception {
        paste(Pasting.ROOMS, "Hall\t200\nRoom 2\t40");
        paste(Pasting.ROOMS, "Room\tSeats\tClosed\tShared\nhall\t250\t\tNo");
        assertEquals(List.of("Hall 250 false", "Room 2 40 true"), problem.getRooms().stream()
                .map(room -> room.getName() + " " + room.getSeats() + " " + room.isShared()).toList());
    }

    @Test
    void rulesGoByEitherOfTheirNames() throws Exception {
        paste(Pasting.EXAMS, "A\nB");
        paste(Pasting.RULES, "days-apart\tA;B\t2\nSame day\tB; A");
        paste(Pasting.RULES, "No.\tRule\tExams\tValue\tNote\n7\tEarly (a wish)\tA\t\tlarge");
        assertEquals(List.of("days-apart A; B 2", "same-day B; A", "early A"), rules());
    }

    @Test
    void anExamThatWasNotThereIsNamed() throws Exception {
        paste(Pasting.EXAMS, "MATH1");
        String warnings = paste(Pasting.ENROLMENTS, "s1\tMATH1\tMAHT2").report().warnings().toString();
        assertTrue(warnings.contains("MAHT2"), warnings);
    }

    @Test
    void oneBadRowRefusesThemAllAndIsNamed() throws Exception {
        InputException refusal = assertThrows(InputException.class,
                () -> paste(Pasting.ROOMS, "Room\tSeats\nLab\t20\nGym\tmany"));
        assertTrue(refusal.line() == 3 && refusal.problem().contains("many"), refusal.getMessage());
        assertEquals(List.of(), problem.getRooms());
    }
}
