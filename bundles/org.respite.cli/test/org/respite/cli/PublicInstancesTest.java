package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

import com.google.gson.JsonObject;

/** The command line on the public benchmarks, held to the published totals and the independent scorer. */
class PublicInstancesTest {

    @TempDir
    Path folder = Path.of("");

    static List<String> toronto() {
        return List.of("car-f-92", "car-s-91", "ear-f-83", "hec-s-92", "kfu-s-93", "pur-s-93", "rye-s-93", "sta-f-83",
                "tre-s-92", "uta-s-92", "ute-s-92", "yor-f-83");
    }

    static List<String> itc() {
        return IntStream.rangeClosed(1, 8).mapToObj(set -> "exam_comp_set" + set).toList();
    }

    @ParameterizedTest
    @MethodSource("toronto")
    void thePublishedMethodSolvesTorontoAndTheScorerAgrees(String name) throws Exception {
        Path problem = Shared.file("data/toronto/" + name + ".stu");
        String slots = Shared.published("toronto-best.csv", name, "slots");
        Path out = folder.resolve("t.csv");
        Run run = respite("solve", problem, "--slots", slots, "--method tabu --iterations 20 --json --out", out)
                .succeeds();
        JsonObject independent = Shared.score(problem, out);
        Shared.assertAgrees(independent, run);
        assertEquals(0, run.figure("clashes"));
        assertTrue(independent.get("firstSlot").getAsInt() >= 1);
        assertTrue(independent.get("lastSlot").getAsInt() <= Integer.parseInt(slots));
    }

    @ParameterizedTest
    @MethodSource("toronto")
    void checkReproducesThePublishedTorontoTotal(String name) throws Exception {
        Run run = respite("check", Shared.file("data/toronto/" + name + ".stu"),
                Shared.file("data/toronto-solutions/" + name + ".sol"), "--json --slots",
                Shared.published("toronto-best.csv", name, "slots")).succeeds();
        assertEquals(Long.parseLong(Shared.published("toronto-best.csv", name, "solutionFileTotal")),
                run.figure("carter"));
    }

    @ParameterizedTest
    @MethodSource("itc")
    void itcSetsAreSolvedFeasiblyAndTheScorerAgrees(String name) throws Exception {
        Path problem = Shared.file("data/itc2007/" + name + ".exam");
        Path out = folder.resolve("t.sol");
        Run run = respite("solve", problem, "--iterations 100 --threads 1 --json --out", out).succeeds();
        JsonObject independent = Shared.score(problem, out);
        assertEquals(new JsonObject(), independent.get("broken"));
        assertEquals(independent.get("itc2007").getAsLong(), run.figure("itc2007"));
    }

    @ParameterizedTest
    @MethodSource("itc")
    void checkReproducesThePublishedItcScore(String name) throws Exception {
        Run run = respite("check", Shared.file("data/itc2007/" + name + ".exam"),
                Shared.file("data/itc2007-solutions/" + name + ".sol"), "--json").succeeds();
        assertEquals(Long.parseLong(Shared.published("itc2007-best.csv", name, "solutionFileTotal")),
                run.figure("itc2007"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"SimpleDimmer", "heart_disease_risk"})
    void fuzzyEvalGivesThePublishedOutputs(String name) throws Exception {
        Path table = Shared.file("data/fuzzy/" + name + ".fld");
        List<String> expected = Files.readAllLines(table).stream().skip(1).filter(line -> !line.isBlank())
                .map(line -> line.strip().replaceFirst(".*\\s", "")).toList();
        List<String> outputs = respite("fuzzy eval", Shared.file("data/fuzzy/" + name + ".fll"), "--inputs", table)
                .succeeds().out().lines().toList();
        assertEquals(expected.size(), outputs.size());
        for (int row = 0; row < expected.size(); row++) {
            assertEquals(number(expected.get(row)), number(outputs.get(row)), 1e-6, "row " + row);
        }
    }

    private static double number(String text) {
        return "nan".equals(text) ? Double.NaN : Double.parseDouble(text);
    }
}
