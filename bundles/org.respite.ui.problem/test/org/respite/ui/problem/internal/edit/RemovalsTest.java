package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.model.people.Staff;

class RemovalsTest extends EditingFixture {

    @BeforeEach
    void fill() throws Exception {
        paste(Pasting.ENROLMENTS, "s1\tA\tB\ns2\tB\tC\ns3\tC");
        paste(Pasting.SLOTS, "2027-05-10\t9:00\t60\n2027-05-11\t9:00\t60\n2027-05-12\t9:00\t60");
        paste(Pasting.ROOMS, "Gym\t10\t1-2\nLab\t5");
        paste(Pasting.RULES, "same-slot\tA;B\nbefore\tB;C\nnever-slots\tB\t1;3\nonly-rooms\tC\tGym;Lab");
    }

    @Test
    void anExamTakesItsEnrolmentsAndItsOwnRulesWithIt() {
        step(edits -> Removals.deleteExams(edits, problem, List.of(problem.getExams().get(1))));
        assertEquals(List.of("s1: A", "s2: C", "s3: C"), enrolments());
        assertEquals(List.of("same-slot A", "before C", "only-rooms C Gym; Lab"), rules());
    }

    @Test
    void slotsAndRoomsLeaveTheRulesThatNamedThem() {
        step(edits -> Removals.deleteSlots(edits, problem, List.of(problem.getSlots().get(0))));
        step(edits -> Removals.deleteRooms(edits, problem, List.of(problem.getRooms().get(1))));
        assertEquals(List.of("never-slots B 2", "only-rooms C Gym"), rules().subList(2, 4));
        assertEquals("1", new Names(problem).numbers(problem.getRooms().get(0).getClosed()));
    }

    @Test
    void noRuleIsLeftToBindMoreThanItDid() throws Exception {
        problem.getRules().clear();
        paste(Pasting.RULES, "rule\tvalue\tfor\nmin-gap\t60\ts1\nmin-gap\t90\ts1;s2\nmax-exams\t1 a day\ts1\n"
                + "large-first\tover 2 in 1");
        step(edits -> Removals.deleteStudents(edits, problem, List.of(problem.getStudents().get(0))));
        step(edits -> Removals.deleteSlots(edits, problem, List.of(problem.getSlots().get(0))));
        assertEquals(List.of("min-gap  90 minutes"), rules());
        assertEquals(List.of(problem.getStudents().get(0)), problem.getRules().get(0).getStudents());
        assertEquals(List.of(), problem.getWorkloadLimits());
    }

    @Test
    void instructorsFollowAMergeAndLeaveTheirExamsWhenDeleted() throws Exception {
        paste(Pasting.EXAMS, "exam\tinstructors\nA\tT1\nB\tT2");
        step(edits -> Removals.mergeExams(edits, problem, List.copyOf(problem.getExams().subList(0, 2))));
        step(edits -> Removals.deleteStaff(edits, problem, List.of(problem.getStaff().get(0))));
        assertEquals(List.of("T2"), problem.getExams().get(0).getInstructors().stream().map(Staff::getCode).toList());
    }

    @Test
    void mergedExamsAreSatOnceAndKeepTheirCodesAndRules() {
        step(edits -> Removals.mergeExams(edits, problem, List.copyOf(problem.getExams().subList(0, 2))));
        assertEquals(List.of("s1: A", "s2: A; C", "s3: C"), enrolments());
        assertEquals(List.of("B"), problem.getExams().get(0).getOtherCodes());
        assertEquals(List.of("before A; C", "never-slots A 1; 3", "only-rooms C Gym; Lab"), rules());
    }
}
