package org.respite.core.explain;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;

import org.junit.jupiter.api.Test;
import org.respite.core.Assessment;
import org.respite.core.ProblemBuilder;
import org.respite.core.Schedule;
import org.respite.io.InputException;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;

class ExplanationTest {

    private final ProblemBuilder builder = new ProblemBuilder();

    private String onlyObstacle(Obstacle.Kind kind) {
        List<Obstacle> obstacles = Obstacles.find(builder.session());
        assertEquals(List.of(kind), obstacles.stream().map(Obstacle::kind).toList());
        return obstacles.get(0).message();
    }

    @Test
    void namesExamsThatNeedMoreSlotsThanThereAre() {
        builder.slots(2).students(5, "AB").students(5, "BC").students(1, "AC").students(3, "AD");
        assertEquals("There are too few slots. Any two of these 3 exams share students, so they need 3 separate "
                + "slots, but the session has only 2: A, B and C. Add at least 1 slot, or accept a clash.",
                onlyObstacle(Obstacle.Kind.TOO_FEW_SLOTS));
        assertEquals(List.of(0, 2), Obstacles.find(builder.session()).get(0).acceptableClash());
    }

    @Test
    void countsOnlyTheSlotsThatAreLongEnough() {
        builder.slots(6).slot(3, 9, 180).students(1, "AB");
        builder.exam("A").setMinutes(180);
        builder.exam("B").setMinutes(150);
        assertTrue(onlyObstacle(Obstacle.Kind.TOO_FEW_SLOTS).contains("leave them only 1: A and B"));
    }

    @Test
    void namesAnExamThatIsTooLong() {
        builder.slots(3).students(1, "AB").exam("B").setMinutes(200);
        assertTrue(onlyObstacle(Obstacle.Kind.TOO_LONG)
                .startsWith("B lasts 200 minutes, but the longest slot has 120"));
    }

    @Test
    void namesAnExamThatIsTooLarge() {
        builder.slots(3).students(31, "A").room("Hall", 20).room("Lab", 10);
        assertTrue(onlyObstacle(Obstacle.Kind.TOO_LARGE).contains("all the rooms together seat 30"));
    }

    @Test
    void namesOnlyTheRulesThatContradictEachOther() {
        builder.slots(9).students(1, "A").rule(RuleKind.BEFORE, "AB").rule(RuleKind.SAME_DAY, "AD")
                .rule(RuleKind.BEFORE, "BC").rule(RuleKind.BEFORE, "CA");
        assertTrue(onlyObstacle(Obstacle.Kind.CONTRADICTION).contains("A must come before B (rule 1); B must come "
                + "before C (rule 3); C must come before A (rule 4)."));
    }

    @Test
    void aNamedClashCanBeAcceptedAndThenTheProblemSolves() throws InputException {
        builder.slots(3).students(1, "AB").students(4, "BC").rule(RuleKind.SAME_SLOT, "AB");
        assertEquals("A and B must be in the same slot, but share 1 student (s1). Drop the rule, or accept this clash.",
                onlyObstacle(Obstacle.Kind.COINCIDING_CLASH));
        builder.problem().getRules().add(
                Obstacle.acceptClash(builder.problem(), Obstacles.find(builder.session()).get(0).acceptableClash()));
        Assessment assessment = ProblemBuilder.solve(builder.request(Method.AUTO)).assessment();
        assertTrue(assessment.feasible());
        assertEquals(1, assessment.score().acceptedClashes());
    }

    @Test
    void namesAStudentWhomAHardLimitCannotFit() {
        builder.slots(6).students(1, "ABC").limit(1, 1, true);
        assertTrue(onlyObstacle(Obstacle.Kind.WORKLOAD).contains("more than 2 exams on these dates, but student s1"));
    }

    @Test
    void saysWhyNotHereAndWhatAMoveWouldCost() {
        builder.slots(6).students(3, "AB").rule(RuleKind.NEVER_SLOTS, "A", 3);
        List<SlotOption> options = SlotOption.all(builder.session(), Schedule.of(Assignment.of(5, 2)), 0);
        assertEquals(List.of("A and B clash in slot 3 (Mon 10 May 15:00): they share 3 students."),
                options.get(2).whyNot());
        assertTrue(options.get(3).whyNot().get(0).startsWith("A may not use slot 4"));
        assertTrue(options.get(1).allowed());
        assertEquals(new Scores(Criteria.PAPER, 3, 3, -3, 0), options.get(1).difference().only(Criteria.PAPER));
    }

    @Test
    void validationLeadsToTheElementAtFault() {
        builder.slots(2).students(1, "AB").exam("B").setCode("A");
        List<Finding> findings = ProblemValidator.validate(builder.problem());
        assertEquals(List.of(new Finding(Finding.Severity.ERROR, "The exam code A is used twice. Change one of them.",
                builder.problem().getExams().get(1))), findings);
    }
}
