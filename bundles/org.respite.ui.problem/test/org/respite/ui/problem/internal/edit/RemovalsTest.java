package org.respite.ui.problem.internal.edit;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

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
    void mergedExamsAreSatOnceAndKeepTheirCodesAndRules() {
        step(edits -> Removals.mergeExams(edits, problem, List.copyOf(problem.getExams().subList(0, 2))));
        assertEquals(List.of("s1: A", "s2: A; C", "s3: C"), enrolments());
        assertEquals(List.of("B"), problem.getExams().get(0).getOtherCodes());
        assertEquals(List.of("before A; C", "never-slots A 1; 3", "only-rooms C Gym; Lab"), rules());
    }
}
