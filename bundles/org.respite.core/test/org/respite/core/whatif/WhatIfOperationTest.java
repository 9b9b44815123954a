package org.respite.core.whatif;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.core.runtime.OperationCanceledException;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.Test;
import org.respite.core.ProblemBuilder;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Outcome;
import org.respite.core.whatif.Answer.Verdict;
import org.respite.io.InputException;
import org.respite.model.problem.Problem;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Start;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.instance.Assignment;

class WhatIfOperationTest {
    private static Timetable solved(ProblemBuilder builder) throws InputException {
        return ProblemBuilder.solve(builder.request(Method.AUTO)).timetable();
    }

    private static Answers ask(ProblemBuilder builder, Timetable present, Question... questions)
            throws InputException {
        return new WhatIfOperation(builder.request(Method.AUTO), present, List.of(questions))
                .run(new NullProgressMonitor());
    }

    private static Timetable placed(ProblemBuilder builder, Set<Integer> pins, int... slots) {
        return Timetables.toModel(builder.session(), new Schedule(Assignment.of(slots), pins));
    }

    private static Outcome.Finished result(Answer answer) {
        return answer.found().orElseThrow().result();
    }

    private static List<Verdict> verdicts(Answers answers) {
        return answers.answers().stream().map(Answer::verdict).toList();
    }

    @Test
    void aDayMoreIsBetterOneFewerWorseAndTwoFewerImpossible() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(9).students(10, "ABCD");
        Problem before = EcoreUtil.copy(builder.problem());
        Answers answers = ask(builder, solved(builder), new Question.Days(1), new Question.Days(-1),
                new Question.Days(-2));
        assertEquals(List.of(Verdict.BETTER, Verdict.WORSE, Verdict.IMPOSSIBLE), verdicts(answers));
        assertEquals("Adds 3 slots, on Thu 13 May.", answers.answers().get(0).change());
        assertTrue(answers.answers().get(2).sentence().contains("the session has only 3"));
        assertTrue(EcoreUtil.equals(before, builder.problem()));
    }

    @Test
    void theSentenceGivesTheGain() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slot(0, 9, 120).slot(1, 9, 120).students(10, "AB");
        Answer answer = ask(builder, solved(builder), new Question.Days(1)).answers().get(0);
        assertEquals("Better overall than with no change: 10 fewer adjacent days and 10 fewer overnight.",
                answer.sentence());
    }

    @Test
    void whatMoreSearchingFindsIsNotCreditedToAQuestionAndAllShareTheirThresholds() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(9).students(10, "AB");
        Answers answers = ask(builder, placed(builder, Set.of(), 0, 1), new Question.Days(1));
        assertEquals(10, answers.present().scores().steps(Criteria.BACK_TO_BACK));
        assertTrue(answers.unchanged().sentence().contains("10 fewer back to back"));
        assertEquals(List.of(Verdict.TOO_CLOSE), verdicts(answers));
        assertEquals(result(answers.unchanged()).result().aim(), result(answers.answers().get(0)).result().aim());
    }

    @Test
    void aDifferenceWithinTheSpreadOfTheUnchangedSearchesIsTooCloseToCall() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(9).students(10, "AB");
        Timetable record = solved(builder);
        List<Outcome.Finished> results = new ArrayList<>();
        for (int second : new int[] {1, 3, 8}) {
            Timetable pinned = placed(builder, Set.of(0, 1), 0, second);
            pinned.setRun(EcoreUtil.copy(record.getRun()));
            results.add(ProblemBuilder.solve(builder.request(Method.AUTO)
                    .withStart(pinned, Start.Mode.CONTINUE)));
        }
        Session session = builder.session();
        Schedule present = results.get(0).schedule();
        Variant same = new Variant(builder.problem(), "", IntStream.range(0, 9).boxed().toList(), false);
        Yardstick.Trial lucky = new Yardstick.Trial("", same, results.get(2));
        Yardstick.Trial unlucky = new Yardstick.Trial("", same, results.get(0));
        List<Outcome.Finished> steady = Collections.nCopies(3, results.get(1));
        assertEquals(Verdict.TOO_CLOSE, new Yardstick(session, present, results, List.of()).judge(lucky).verdict());
        assertEquals(Verdict.BETTER, new Yardstick(session, present, steady, List.of(lucky)).judge(lucky).verdict());
        Yardstick warned = new Yardstick(session, present, steady, List.of(lucky, unlucky));
        assertEquals(Verdict.TOO_CLOSE, warned.judge(unlucky).verdict(), "Nothing was taken away");
        assertTrue(warned.noise() > 0);
        assertEquals(warned.judge(unlucky).found().orElseThrow().points(), warned.noise());
    }

    @Test
    void pinsHoldAndASittingGetsNoCreditForRenamingOvernightCases() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(6).students(10, "AB");
        Answers answers = ask(builder, placed(builder, Set.of(0, 1), 2, 3), new Question.Sitting(""),
                new Question.Days(-1));
        assertEquals(List.of(Verdict.TOO_CLOSE, Verdict.IMPOSSIBLE), verdicts(answers));
        Answer sitting = answers.answers().get(0);
        assertEquals("Adds a slot at 18:00-20:00 on 2 days.", sitting.change());
        assertEquals(new Schedule(Assignment.of(2, 4), Set.of(0, 1)), result(sitting).schedule());
        assertTrue(sitting.sentence().endsWith("counted differently: 10 fewer overnight."), sitting.sentence());
        assertTrue(answers.answers().get(1).sentence().contains("B is pinned"));
    }

    @Test
    void roomsAndRulesAreTried() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(9).students(10, "AB").room("Hall", 10).room("Den", 2)
                .rule(RuleKind.SAME_DAY, "AB");
        Answers answers = ask(builder, solved(builder), new Question.WithoutRule("1"), new Question.ExtraRoom(10),
                new Question.WithoutRoom("Hall"), new Question.WithoutRoom("Den"));
        assertEquals(List.of(Verdict.BETTER, Verdict.TOO_CLOSE, Verdict.IMPOSSIBLE, Verdict.TOO_CLOSE),
                verdicts(answers));
        assertEquals(List.of(), answers.answers().get(0).found().orElseThrow().problem().getRules());
        assertEquals(3, result(answers.answers().get(1)).session().rooms().size());
    }

    @Test
    void aWishForWhatIsTakenAwayIsMissedWhereARuleMakesItImpossible() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(6).students(1, "A").room("Hall", 5).room("Den", 5)
                .rule(RuleKind.ONLY_SLOTS, "A").rule(RuleKind.ONLY_ROOMS, "A");
        Problem problem = builder.problem();
        problem.getRules().get(0).getSlots().add(problem.getSlots().get(5));
        problem.getRules().get(1).getRooms().add(problem.getRooms().get(1));
        Question[] questions = {new Question.Days(-1), new Question.WithoutRoom("Den")};
        Timetable present = solved(builder);
        assertEquals(List.of(Verdict.IMPOSSIBLE, Verdict.IMPOSSIBLE), verdicts(ask(builder, present, questions)));

        problem.getRules().forEach(rule -> rule.setWeight(50));
        Answers answers = ask(builder, present, questions);
        assertEquals(List.of(Verdict.WORSE, Verdict.WORSE), verdicts(answers));
        for (Answer answer : answers.answers()) {
            assertTrue(answer.change().endsWith("Gives up a wish that could no longer be met."), answer.change());
        }
    }

    @Test
    void slotNumbersAndWholeDaysKeepTheirMeaning() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(6).students(1, "AB").room("Hall", 5);
        Problem problem = builder.problem();
        problem.getStudents().get(0).setUnavailable("5; Fri");
        problem.getRooms().get(0).getClosed().addAll(problem.getSlots().subList(0, 3));
        Problem more = Variant.of(problem, builder.session(), new Question.Sitting("18:00-19:00")).problem();
        assertEquals("6; Fri", more.getStudents().get(0).getUnavailable());
        assertEquals(more.getSlots().subList(0, 4), more.getRooms().get(0).getClosed());
        assertEquals("Fri", Variant.of(problem, builder.session(), new Question.Days(-1)).problem().getStudents()
                .get(0).getUnavailable());
    }

    @Test
    void onlyQuestionsThatApplyAreOfferedAndADayMoreSkipsTheWeekend() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slot(4, 19, 120).students(1, "A");
        assertEquals(List.of(new Question.Days(1)), Questions.usual(builder.problem()));
        assertEquals("Adds 1 slot, on Mon 17 May.",
                Variant.of(builder.problem(), builder.session(), new Question.Days(1)).change());
        for (Question idle : List.of(new Question.ExtraRoom(9), new Question.Days(-1), new Question.WithoutRule("1"),
                new Question.Sitting(""), new Question.Sitting("18:00-20:00"), new Question.Sitting("soon"))) {
            assertThrows(InputException.class, () -> Questions.check(builder.problem(), idle), idle.title());
        }
    }

    @Test
    void cancellingKeepsTheFinishedAnswersAlone() throws InputException {
        ProblemBuilder builder = new ProblemBuilder().slots(9).students(10, "ABCD");
        NullProgressMonitor monitor = new NullProgressMonitor() {
            @Override
            public void subTask(@Nullable String name) {
                setCanceled(isCanceled() || String.valueOf(name).startsWith("2 days more"));
            }
        };
        WhatIfOperation operation = new WhatIfOperation(builder.request(Method.AUTO), solved(builder),
                List.of(new Question.Days(1), new Question.Days(2)));
        Answers answers = operation.run(monitor);
        assertTrue(answers.stopped());
        assertEquals(List.of("A day more"), answers.answers().stream().map(Answer::title).toList());
        assertThrows(OperationCanceledException.class, () -> operation.run(monitor));
    }
}
