package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;

class PastingTest extends EditingFixture {

    @Test
    void examsAreAddedOrUpdatedAndColumnsFollowTheirHeaders() {
        paste(Pasting::exams, "00123\tAlgebra\t120\tMaths\n1E5\tOptics");
        assertEquals("Added 1 exam, and updated 1 already here.",
                paste(Pasting::exams, "Duration\tCourse Code\tTitle\n1:30\t00123\t\n2h\tX\tNew"));
        assertEquals(List.of("00123 Algebra 90", "1E5 Optics 0", "X New 120"), problem.getExams().stream()
                .map(exam -> exam.getCode() + " " + exam.getTitle() + " " + exam.getMinutes()).toList());
    }

    @Test
    void enrolmentsMayBeLongWideOrListedAndAreNotDoubled() {
        paste(Pasting::enrolments, "Student 1\tA\nStudent 1\tB\nStudent 1\ta");
        paste(Pasting::enrolments, "EMPLID\tcourse1\tcourse2\ns2\tA\tC\nStudent 1\tB\t");
        paste(Pasting::enrolments, "Student\tExams\tHead count\nyear one\tB; C\t1,200");
        assertEquals(List.of("Student 1: A; B", "s2: A; C", "year one: B; C"), enrolments());
        assertEquals(1200, problem.getStudents().get(2).getHeadCount());
    }

    @Test
    void droppedEnrolmentsAreNotTakenForCurrentOnes() {
        assertThrows(IllegalArgumentException.class,
                () -> paste(Pasting::enrolments, "Student\tExam\tStatus\ns1\tA\tDropped"));
    }

    @Test
    void slotsTakeALengthAnEndOrARange() {
        paste(Pasting::slots, "13/05/2027\t9:30\t120\n03/05/2027\t2pm\t17:00\n04/05/2027\t09:00-10:15\n");
        paste(Pasting::slots, "Slot\tDate\tStart\tMinutes\tPenalty\n1\tFri 14 May 2027\t09:00\t60\t");
        assertEquals(List.of("2027-05-03 14:00 180", "2027-05-04 09:00 75", "2027-05-13 09:30 120",
                "2027-05-14 09:00 60"), slots());
    }

    @Test
    void aRoomCalledHallIsNotAHeader() {
        paste(Pasting::rooms, "Hall\t200\nRoom 2\t40");
        paste(Pasting::rooms, "Room\tSeats\tClosed\tShared\nhall\t250\t\tNo");
        assertEquals(List.of("Hall 250 false", "Room 2 40 true"), problem.getRooms().stream()
                .map(room -> room.getName() + " " + room.getSeats() + " " + room.isShared()).toList());
    }

    @Test
    void rulesGoByEitherOfTheirNames() {
        paste(Pasting::exams, "A\nB");
        paste(Pasting::rules, "days-apart\tA;B\t2\nSame day\tB; A");
        paste(Pasting::rules, "No.\tRule\tExams\tValue\tNote\n7\tEarly (a wish)\tA\t\tlarge");
        assertEquals(List.of("days-apart A; B 2", "same-day B; A", "early A"), rules());
    }

    @Test
    void oneBadRowRefusesThemAllAndIsNamed() {
        String message = assertThrows(IllegalArgumentException.class,
                () -> paste(Pasting::rooms, "Room\tSeats\nLab\t20\nGym\tmany")).getMessage();
        assertTrue(message.contains("row 3") && message.contains("many"), message);
        assertEquals(List.of(), problem.getRooms());
    }
}
