package org.respite.core;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.core.solve.Judges;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;

class TimetablesTest {

    private final ProblemBuilder builder = new ProblemBuilder().slots(6).students(2, "AB").students(3, "BC");
    private final Schedule schedule = Schedule.of(Assignment.of(0, 1, 4)).withPin(1, true);
    private final Timetable timetable = Timetables.toModel(builder.session(), schedule);

    private Timetables.Binding bind() {
        return Timetables.bind(builder.session(), timetable);
    }

    @Test
    void anUnchangedProblemGivesTheScheduleBack() {
        assertEquals(new Timetables.Binding(schedule, List.of()), bind());
    }

    @Test
    void examsKeepTheirTimesWhenASlotIsAddedBeforeThem() {
        builder.slot(-1, 9, 120);
        assertEquals(Assignment.of(1, 2, 5), bind().schedule().assignment());
    }

    @Test
    void lastYearsTimetableIsFollowedBySlotNumber() {
        builder.problem().getSlots().forEach(slot -> slot.setDate(slot.getDate().plusWeeks(52)));
        assertEquals(new Timetables.Binding(schedule,
                List.of("The dates have changed: exams keep their slot numbers.")), bind());
    }

    @Test
    void saysWhatIsOutOfDate() {
        builder.students(1, "AD").problem().getSlots().remove(4);
        assertEquals(List.of("Exams whose number of students has changed: A (2 to 3).",
                "Exams whose slot no longer exists: C.", "Exams that the timetable lacks: D."), bind().outOfDate());
    }

    @Test
    void noticesOtherStudentsInExamsOfTheSameSize() {
        builder.problem().getStudents().get(0).setCode("another");
        assertEquals(List.of("The enrolments have changed."), bind().outOfDate());
    }

    @Test
    void comparesExamsMeasuresAndStudents() {
        Comparison comparison = Comparison.of(builder.session(), schedule, Schedule.of(Assignment.of(0, 3, 4)));
        assertEquals(List.of(1), comparison.moved().stream().map(Comparison.Change::exam).toList());
        assertEquals(new Scores(Criteria.PAPER, 1, 1, -1, 0),
                comparison.second().scores().minus(comparison.first().scores()).only(Criteria.PAPER));
        assertEquals(List.of(2L, 3L), List.of(comparison.betterOff(), comparison.worseOff()));
    }

    @Test
    void findsThePairsAndStudentsBehindAMeasure() {
        assertEquals(List.of(new ExamPair(0, 1, 2)),
                ExamPair.behind(builder.session(), schedule, Criteria.BACK_TO_BACK));
        StudentLoads loads = new StudentLoads(builder.session(), schedule,
                Judges.byDefault(builder.session(), schedule));
        assertEquals(List.of("s1", "s2"), loads.worstOff(5).stream().map(StudentLoad::code).toList());
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aPlacementKeepsItsSlotAmongThoseThatStartTogetherWhenSlotsAreAdded(boolean savedWithLengths) {
        ProblemBuilder builder = new ProblemBuilder().slot(1, 9, 120).slot(1, 9, 180).slot(1, 9, 180)
                .students(1, "A").students(1, "B").students(1, "C");
        Timetable saved = Timetables.toModel(builder.session(), Schedule.of(Assignment.of(2, 1, 0)));
        if (!savedWithLengths) {
            saved.getPlacements().forEach(placement -> {
                placement.setSlotMinutes(0);
                placement.setParallel(0);
            });
        }
        builder.slot(0, 9, 120).slot(0, 14, 120);
        assertEquals(Assignment.of(4, 3, 2), Timetables.bind(builder.session(), saved).schedule().assignment());
    }
}
