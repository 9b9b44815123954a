package org.respite.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.respite.core.ProblemBuilder;
import org.respite.core.RuleText;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Outcome;
import org.respite.io.InputException;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.solver.Start;
import org.respite.solver.instance.Assignment;

/** What a drag and a late change make of people and regulations. A is to join B, who shares s1, on Monday. */
class WhyNotTest {

    private static final int AFTER_B = 1;

    private final ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(0, 11, 120).slot(1, 9, 120)
            .slot(2, 9, 120).students(1, "AB").students(4, "A").students(2, "C");
    private final Problem problem = builder.problem();

    private static Schedule slots(int ofA) {
        return Schedule.of(Assignment.of(new int[] {ofA, 0, AFTER_B}));
    }

    private SlotOption drag() {
        return SlotOption.of(builder.session(), slots(2), 0, AFTER_B);
    }

    private Rule rule(RuleKind kind, String exams, int amount) {
        builder.rule(kind, exams);
        problem.getRules().get(0).setAmount(amount);
        return problem.getRules().get(0);
    }

    private Staff instructorOf(String... exams) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode("T1");
        problem.getStaff().add(person);
        List.of(exams).forEach(exam -> builder.exam(exam).getInstructors().add(person));
        return person;
    }

    /** The drag is refused with the reason, and a timetable that already has A there is mended by one move. */
    private void assertRefusedAndMended(String reason) throws InputException {
        List<String> reasons = drag().whyNot();
        assertTrue(reasons.size() == 1 && reasons.get(0).startsWith(reason), reasons::toString);
        for (Method method : List.of(Method.AUTO, Method.TABU)) {
            Outcome.Finished mended = ProblemBuilder.solve(builder.request(method)
                    .withStart(Timetables.toModel(builder.session(), slots(AFTER_B)), Start.Mode.MINIMAL_CHANGE));
            assertTrue(mended.assessment().feasible());
            assertEquals(1, mended.changes().orElseThrow().moved().size());
        }
    }

    /** As a wish it allows the drag, which costs its points more than with no rule. */
    private void assertOnlyCostsAsAWish(Rule rule, int timesMissed) {
        rule.setWeight(200);
        SlotOption wished = drag();
        problem.getRules().clear();
        assertTrue(wished.allowed());
        assertEquals(200.0 * timesMissed, wished.points() - drag().points(), 1);
    }

    @Test
    void extraTime() throws InputException {
        problem.getStudents().get(0).setExtraTime("25%");
        assertRefusedAndMended("B is not over for student s1 when A begins.");
    }

    @Test
    void aStudentsAbsence() throws InputException {
        problem.getStudents().get(1).setUnavailable("Mon 12:00-14:00");
        assertRefusedAndMended("A cannot be held while student s2 is away");
    }

    @Test
    void anInstructorsAbsence() throws InputException {
        instructorOf("A").setUnavailable("Mon");
        assertRefusedAndMended("A cannot be held while instructor T1 is away");
    }

    @Test
    void instructorsApart() throws InputException {
        instructorOf("A", "C");
        assertTrue(drag().allowed());
        rule(RuleKind.INSTRUCTORS_APART, "", 0);
        assertRefusedAndMended("A and C have an instructor in common and must be at different times");
    }

    @Test
    void aDifferentDay() throws InputException {
        Rule rule = rule(RuleKind.DIFFERENT_DAY, "AB", 0);
        assertRefusedAndMended("A and B must be on different days");
        assertOnlyCostsAsAWish(rule, 1);
    }

    @Test
    void aGapForOneProgramme() throws InputException {
        Rule rule = rule(RuleKind.MIN_GAP, "", 30);
        rule.getProgrammes().add("Law");
        problem.getStudents().get(1).setProgramme("Law");
        assertTrue(drag().allowed());
        problem.getStudents().get(0).setProgramme("Law");
        assertRefusedAndMended("Each student on Law must have 30 minutes between exams");
        assertOnlyCostsAsAWish(rule, 1);
    }

    @Test
    void seatsADay() throws InputException {
        Rule rule = rule(RuleKind.DAILY_SEAT_LIMIT, "", 6);
        assertRefusedAndMended("At most 6 seats may be taken on one day, but 8 are");
        assertOnlyCostsAsAWish(rule, 2);
    }

    @Test
    void largeExamsAndTimesAreSpokenOfAsTheUserPutThem() throws InputException {
        Rule rule = rule(RuleKind.LARGE_FIRST, "", 4);
        rule.setWhen("Tue;Wed");
        assertRefusedAndMended("A may only use the times Tue; Wed, but is in slot 2");
        Session session = builder.session();
        assertEquals("Exams of more than 4 students may only use the times Tue; Wed",
                RuleText.describe(session, session.instance().rules().get(0)));
        assertOnlyCostsAsAWish(rule, 1);
    }
}
