package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

/** The independent scorers, and the public data, which is not part of the project. Without it a test is skipped. */
final class Shared {

    private Shared() {
    }

    static Path file(String path) {
        Path file = Path.of(System.getProperty("respite.shared", "../../../shared"), path);
        assumeTrue(Files.exists(file), () -> "Skipped, as there is no " + file);
        return file;
    }

    /** A cell of a table of published results. */
    static String published(String table, String instance, String column) throws IOException {
        List<List<String>> rows = Files.readAllLines(file("data/" + table)).stream()
                .map(line -> List.of(line.strip().split(","))).toList();
        return rows.stream().filter(row -> row.get(0).equals(instance)).findFirst().orElseThrow()
                .get(rows.get(0).indexOf(column));
    }

    static JsonObject score(Path problem, Path timetable) throws IOException, InterruptedException {
        return judge("score.py", problem, timetable);
    }

    static JsonObject judge(String tool, Object... arguments) throws IOException, InterruptedException {
        Path script = Path.of(System.getProperty("respite.root"), "benchmarks", "scorers", tool);
        Process scorer = new ProcessBuilder(Stream.concat(Stream.of("python3", script),
                Stream.of(arguments)).map(Object::toString).toList()).redirectErrorStream(true).start();
        String output = new String(scorer.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        assertEquals(0, scorer.waitFor(), output);
        return JsonParser.parseString(output).getAsJsonObject();
    }

    static void assertAgrees(JsonObject independent, Run run) {
        for (String key : List.of("clashes", "backToBack", "sameDay", "adjacentDays", "overnight", "carter")) {
            assertEquals(independent.get(key).getAsLong(), run.figure(key), key);
        }
    }
}
