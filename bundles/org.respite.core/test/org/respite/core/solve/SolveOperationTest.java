package org.respite.core.solve;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.LongStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.respite.core.Assessment;
import org.respite.core.ProblemBuilder;
import org.respite.core.Schedule;
import org.respite.core.Timetables;
import org.respite.core.solve.AlternativeRanking.Entry;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.mcdm.Preferences;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.Method;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Progress;
import org.respite.solver.Start;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;

class SolveOperationTest {

    private final ProblemBuilder builder = new ProblemBuilder().slots(9).students(20, "ABC").students(10, "CDE")
            .students(5, "AEF").students(7, "BDFG");

    @Test
    void pinnedExamsStayWhileTheRestAreSolvedAgain() throws InputException {
        Schedule start = Schedule.of(Assignment.of(0, 1, 2, 3, 4, 5, 6)).withPin(0, true).withPin(1, true);
        Outcome.Finished outcome = ProblemBuilder.solve(builder.request(Method.AUTO)
                .withStart(Timetables.toModel(builder.session(), start), Start.Mode.FRESH));
        assertEquals(List.of(0, 1), List.of(outcome.schedule().slot(0), outcome.schedule().slot(1)));
        assertEquals(Set.of(0, 1), outcome.schedule().pinned());
        assertFalse(outcome.changes().orElseThrow().moved().isEmpty());
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void onlyExamsThatFitNoRoomAreSplitAndOverAsFewAsPossible(Method method) throws InputException {
        builder.students(30, "C").room("Hall", 35).room("Gym", 26).room("Lab", 10).room("Attic", 10);
        Schedule schedule = ProblemBuilder.solve(builder.request(method)).schedule();
        assertArrayEquals(new int[] {1, 1, 2, 1, 1, 1, 1},
                IntStream.range(0, 7).map(exam -> schedule.seats(exam).size()).toArray());
    }

    @Test
    void aClosedRoomIsMendedWithAnotherRoomRatherThanAnotherTime() throws InputException {
        builder.room("Hall", 80).room("Gym", 80);
        Outcome.Finished first = ProblemBuilder.solve(builder.request(Method.AUTO));
        builder.problem().getRooms().get(first.schedule().seats(0).get(0).room()).getClosed()
                .add(builder.problem().getSlots().get(first.schedule().slot(0)));
        Outcome.Finished mended = ProblemBuilder
                .solve(builder.request(Method.AUTO).withStart(first.timetable(), Start.Mode.MINIMAL_CHANGE));
        assertTrue(mended.assessment().feasible());
        assertEquals(List.of(), mended.changes().orElseThrow().moved());
        assertTrue(mended.changes().orElseThrow().reseated().stream().anyMatch(change -> change.exam() == 0));
        assertTrue(mended.changes().orElseThrow().reseated().stream()
                .allMatch(change -> change.from() == first.schedule().slot(0)));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void anEarlyWishIsGranted(Method method) throws InputException {
        builder.rule(RuleKind.EARLY, "G");
        assertTrue(ProblemBuilder.solve(builder.request(method)).schedule().slot(6) < 3);
    }

    @Test
    void anAcceptedClashIsNotUsedUnlessItIsNeeded() throws InputException {
        builder.rule(RuleKind.ACCEPT_CLASH, "ABC");
        assertEquals(0, ProblemBuilder.solve(builder.request(Method.AUTO)).assessment().score().clashes());
    }

    @Test
    void aSoftLimitIsPassedOnlyByThoseWhoMust() throws InputException {
        builder.limit(1, 1, false);
        assertEquals(List.of("The wish of at most 1 exam a day is not met for 7 students."),
                ProblemBuilder.solve(builder.request(Method.AUTO)).assessment().remarks());
    }

    @Test
    void anUnwritableOutputIsReportedBeforeAnySearch(@TempDir Path folder) throws IOException {
        Path blocked = Files.createFile(folder.resolve("file")).resolve("out.csv");
        List<Progress> heard = new ArrayList<>();
        assertThrows(InputException.class, () -> new SolveOperation(builder.request(Method.AUTO).withOut(blocked))
                .run(heard::add, new NullProgressMonitor()));
        assertEquals(List.of(), heard);
    }

    @Test
    void aLongRunKeepsASoundTimetableOnDiskWhileItGoes(@TempDir Path folder) throws InputException {
        Path out = folder.resolve("out.timetable");
        SolveRequest request = builder.request(Method.TABU).withOut(out);
        request.configuration().setIterations(0);
        request.configuration().setSeconds(120);
        IProgressMonitor monitor = new NullProgressMonitor();
        Path seen = folder.resolve("seen.timetable");
        new SolveOperation(request).run(progress -> {
            if (out.toFile().renameTo(seen.toFile())) {
                monitor.setCanceled(true);
            }
        }, monitor);
        Timetable checkpoint = TimetableFiles.read(seen, builder.problem());
        assertTrue(Assessment.of(builder.session(), Timetables.bind(builder.session(), checkpoint).schedule())
                .feasible());
        assertTrue(TimetableFiles.read(out, builder.problem()).getRun().isStopped());
    }

    @Test
    void aWeightOutOfRangeIsRefusedWithItsRange() {
        SolveRequest request = builder.request(Method.AUTO);
        Preset.setWeights(request.configuration(), List.of(1.0, 1.5, 1.0, 1.0));
        assertEquals("The weight of sameDay is 1.5, which is out of range. Use a number above 0 and at most 1. "
                + "An importance of 0 leaves a criterion out.",
                assertThrows(InputException.class, () -> ProblemBuilder.solve(request)).getMessage());
    }

    @Test
    void aSweepKeepsItsNonDominatedRunsWithTheAnswerFirst() throws InputException {
        Outcome.Finished outcome = (Outcome.Finished) new SweepOperation(builder.request(Method.AUTO),
                Preset.PAPER.stream().map(Preset::weights).toList(), List.of(1L, 2L))
                .run(RunListener.NONE, new NullProgressMonitor());
        Timetable timetable = outcome.timetable();
        List<Scores> scores = RunRecords.scores(timetable);
        assertTrue(scores.size() > 1);
        assertEquals(outcome.assessment().scores(), scores.get(0));
        Aim aim = Judges.of(outcome.session(), timetable, outcome.assessment().score()).aim();
        assertEquals(0, AlternativeRanking.rank(aim.criteria(), aim.preferences(),
                AlternativeRanking.entries(timetable)).get(0).index());
        assertTrue(timetable.getAlternatives().get(0).getLabel().startsWith("Weights "));
    }

    @Test
    void saysWhatAnAlternativeGainsAndLoses() {
        Entry first = new Entry(new Scores(Criteria.PAPER, 5, 9, 0, 1), 40);
        assertEquals("3 fewer back to back, but 1,200 more adjacent days.",
                AlternativeRanking.tradeOff(first, new Entry(new Scores(Criteria.PAPER, 2, 9, 1200, 1), 40)));
        assertEquals("3 fewer back to back, but 60 more points for missed wishes.",
                AlternativeRanking.tradeOff(first, new Entry(new Scores(Criteria.PAPER, 2, 9, 0, 1), 100)));
    }

    @Test
    void anAlternativeStaysFirstOnlyWhileItsRestIsWorthTheWishesThatItMisses() {
        Preferences preferences = new Preferences(Criteria.PAPER.stream()
                .map(one -> new org.respite.mcdm.Criterion(one.key(), 1, 300)).toList());
        Entry faithful = new Entry(new Scores(Criteria.PAPER, 110, 100, 100, 100), 0);
        Scores restful = new Scores(Criteria.PAPER, 100, 100, 100, 100);
        assertEquals(List.of(1, 1, 0), LongStream.of(0, 5, 500).mapToObj(missed -> AlternativeRanking
                .rank(Criteria.PAPER, preferences, List.of(faithful, new Entry(restful, missed))).get(0).index())
                .toList());
    }

    @Test
    void aSweepDoesNotGiveUpAWishForALittleRest() throws InputException {
        ProblemBuilder wishful = new ProblemBuilder().slots(9).students(20, "AB").rule(RuleKind.SAME_DAY, "AB");
        wishful.problem().getRules().get(0).setWeight(30);
        SolveRequest request = wishful.request(Method.AUTO);
        Preset.setWeights(request.configuration(), List.of(1.0, 0.05, 1.0, 1.0));
        Outcome.Finished outcome = (Outcome.Finished) new SweepOperation(request,
                List.of(List.of(0.05, 1.0, 0.05, 0.05), List.of(1.0, 0.05, 1.0, 1.0)), List.of(1L))
                .run(RunListener.NONE, new NullProgressMonitor());
        List<Entry> kept = AlternativeRanking.entries(outcome.timetable());
        assertEquals(List.of(0L, 30L), kept.stream().map(Entry::wishPoints).toList());
        assertTrue(kept.get(1).scores().isZero(), "By the criteria alone, the other would be the only one");
    }
}
