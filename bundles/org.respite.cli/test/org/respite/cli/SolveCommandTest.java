package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Method;
import org.respite.model.settings.Neighbourhood;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.TenureMode;
import org.respite.model.settings.Weighting;
import org.respite.model.timetable.Timetable;

class SolveCommandTest extends CommandTest {

    private static final String BRIEFLY = "--iterations 30 --threads 1";
    private static final List<String> MEASURES = List.of("backToBack", "sameDay", "adjacentDays", "overnight");

    @Test
    void withNoProblemItSolvesTheExampleAndKeepsProgressApart() {
        Run run = respite("solve", BRIEFLY).succeeds().complains("Solving 152 exams")
                .prints("synthetic", "2,500 students", "no rule is broken", "Back to back", "--out")
                .prints("The rules accept a clash in 1 case, where the student sits the papers one after the other.")
                .prints("Accepted clashes");
        assertFalse(run.out().contains("No room is free"), run.out());
        assertFalse(run.out().contains("Solving"));
    }

    @Test
    void theSameSeedIterationsAndThreadsGiveTheSameTimetableWhichCheckScoresAlike() throws IOException {
        Run first = respite("solve --iterations 30 --threads 2 --seed 7 --json --out", path("a.csv")).succeeds();
        respite("solve --iterations 30 --threads 2 --seed 7 --out", path("b.csv")).succeeds();
        assertEquals(Files.readString(path("a.csv")), Files.readString(path("b.csv")));
        assertEquals(7, first.figure("seed"));
        assertTrue(first.json().keySet().containsAll(List.of("feasible", "iterations", "seconds")));
        Run checked = respite("check example", path("a.csv"), "--json").succeeds();
        checked.json().keySet().forEach(key -> assertEquals(first.json().get(key), checked.json().get(key), key));
    }

    @Test
    void aContinuedRunKeepsTheThresholdsOfTheFirstAndIsNoWorseByThem() throws InputException {
        respite("solve --iterations 3 --threads 1 --out", path("a.timetable")).succeeds();
        Run second = respite("solve example --continue --json --start-from", path("a.timetable"), BRIEFLY, "--out",
                path("b.timetable")).succeeds();
        assertTrue(second.json().get("points").getAsDouble() <= 0, second.out());
        assertEquals(NativeFiles.load(path("a.timetable"), Timetable.class).getRun().getThresholds(),
                NativeFiles.load(path("b.timetable"), Timetable.class).getRun().getThresholds());
        respite("solve --continue").isRefused("--start-from");
    }

    @Test
    void optionsOverrideSavedSettingsAndIterationsAloneLiftTheTimeLimit() throws IOException, InputException {
        SolverConfiguration saved = Configurations.createDefault();
        saved.setSeed(42);
        saved.setTheta(0.25);
        NativeFiles.save(saved, path("mine.solver"));
        respite("solve", enrolments(), "--slots 6 --config", path("mine.solver"), "--iterations 5 --method TABU",
                "--weights 1,0.2,0.4,1 --thresholds 5,6,7,8 --tenure random:9 --neighbourhood kempe --p 3",
                "--weighting exponential --out", path("t.timetable")).succeeds();
        Timetable timetable = NativeFiles.load(path("t.timetable"), Timetable.class);
        SolverConfiguration used = timetable.getRun().getSettings();
        MeasurePreference third = Configurations.preference(used, Measure.ADJACENT_DAYS);
        assertEquals(List.of(42L, 0.25, 0.0, 5L, Method.TABU, TenureMode.RANDOM, 9, Neighbourhood.KEMPE, 3.0, 0.4,
                Weighting.EXPONENTIAL), List.of(used.getSeed(), used.getTheta(), used.getSeconds(),
                        used.getIterations(), used.getMethod(), used.getTenure(), used.getFixedTenure(),
                        used.getNeighbourhood(), used.getP(), third.getImportance(), third.getWeighting()));
        assertEquals(List.of(5.0, 6.0, 7.0, 8.0), timetable.getRun().getThresholds());
        assertEquals(6, respite("check", enrolments(), path("t.timetable"), "--json").succeeds().figure("slots"));
    }

    @Test
    void tooFewSlotsIsAProofThatWritesNothingUntilAClashIsAccepted() throws IOException {
        Run run = respite("solve", enrolments(), "--slots 2 --json --out", path("t.csv")).exits(Cli.NO_TIMETABLE)
                .complains("enrolments.csv", "No timetable can exist", "A, B and C");
        assertEquals(1, run.list("impossible").size());
        assertFalse(Files.exists(path("t.csv")));
        assertEquals(1, respite("solve", enrolments(), "--slots 2 --accept-clash B,C --json", BRIEFLY).succeeds()
                .figure("acceptedClashes"));
    }

    @Test
    void anIncompleteAttemptIsWrittenWithItsUnplacedExamsListed() throws IOException {
        // The Grötzsch graph needs four slots, yet no three of its exams all share students.
        StringBuilder pairs = new StringBuilder("student,exam");
        int student = 0;
        for (int index = 0; index < 5; index++) {
            for (String pair : List.of("O" + index + " O" + (index + 1) % 5, "I" + index + " O" + (index + 1) % 5,
                    "I" + index + " O" + (index + 4) % 5, "I" + index + " HUB")) {
                student++;
                for (String exam : pair.split(" ")) {
                    pairs.append("|s").append(student).append(',').append(exam);
                }
            }
        }
        Path problem = write("hard.csv", pairs.toString());
        respite("solve", problem, "--slots 3 --time 0.3 --out", path("t.csv")).exits(Cli.NO_TIMETABLE)
                .prints("Exams with no slot:", "though one may exist");
        assertEquals(1, respite("check", problem, path("t.csv"), "--slots 3 --json").exits(Cli.NO_TIMETABLE)
                .list("unplaced").size());
    }

    @Test
    void limitsGivenAsOptionsAreHonoured() throws IOException {
        Path problem = enrolments();
        assertEquals(1, respite("solve", problem, "--slots 15 --fewest-days --json", BRIEFLY).succeeds()
                .figure("daysUsed"));
        assertEquals(3, respite("solve", problem, "--slots 15 --fewest-days --max-exams 1 --json", BRIEFLY)
                .succeeds().figure("daysUsed"));
        assertEquals(5, respite("solve", problem, "--slots 15 --fewest-days --max-exams 1/2 --json", BRIEFLY)
                .succeeds().figure("daysUsed"));
        respite("solve", problem, "--slots 3 --prefer-max-exams 1", BRIEFLY).succeeds().prints("not met for 4");
        respite("solve", problem, "--slots 9 --seat-limit 2", BRIEFLY).exits(Cli.NO_TIMETABLE);
    }

    @Test
    void minimalChangeListsTheOneExamThatMoves() throws IOException {
        Path before = write("before.csv", "exam,slot|A,1|B,2|C,3|D,2");
        Path problem = write("late.csv", Files.readString(enrolments()) + "s5,B|s5,D");
        Run run = respite("solve", problem, "--slots 3 --minimal-change --start-from", before, BRIEFLY, "--json")
                .succeeds();
        assertEquals("[{\"exam\":\"D\",\"from\":2,\"to\":3}]", run.json().get("moved").toString());
        respite("solve", problem, "--slots 3 --minimal-change --start-from", before, BRIEFLY).succeeds()
                .prints("1 exam moved", "Moved:");
    }

    @Test
    void improveMakesNoMeasureWorseAndCompareSaysSo() throws IOException {
        Path before = write("before.csv", "exam,slot|A,1|B,2|C,3|D,4");
        respite("solve", enrolments(), "--slots 15 --improve --start-from", before, BRIEFLY, "--out", path("t.csv"))
                .succeeds();
        Run compared = respite("compare", enrolments(), before, path("t.csv"), "--slots 15 --json").succeeds();
        assertEquals(List.of(2, 3, 1, 0), figures(compared, "before"));
        assertEquals(List.of(0, 0, 0, 0), figures(compared, "after"));
        assertEquals(4, compared.figure("betterOff"));
        assertEquals(0, compared.figure("worseOff"));
    }

    private static List<Integer> figures(Run comparison, String side) {
        return MEASURES.stream().map(key -> comparison.json().getAsJsonObject(side).get(key).getAsInt()).toList();
    }

    @Test
    void aSweepRunsEachVectorWithEachSeedAndKeepsItsAlternatives() throws InputException {
        Run run = respite("sweep --weights 1,0.1,0.1,0.1 --weights 0.1,0.1,1,0.1 --seeds 3,4 --json", BRIEFLY, "--out",
                path("t.timetable")).succeeds();
        assertEquals(4, run.err().lines().filter(line -> line.startsWith("Weights ")).count());
        assertEquals(run.list("alternatives").size(),
                NativeFiles.load(path("t.timetable"), Timetable.class).getAlternatives().size());
        MEASURES.forEach(key -> assertEquals(run.figure(key),
                run.list("alternatives").get(0).getAsJsonObject().get(key).getAsLong()));
    }
}
