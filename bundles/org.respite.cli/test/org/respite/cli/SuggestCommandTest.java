package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.junit.jupiter.api.Test;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

class SuggestCommandTest extends CommandTest {
    private static final Map<String, Integer> SLOTS = Map.of("A", 1, "B", 2, "C", 3, "D", 2);

    private Path timetable(String name, Map<String, Integer> slots) throws IOException {
        return write(name, "exam,slot|" + slots.entrySet().stream().map(row -> row.getKey() + "," + row.getValue())
                .collect(Collectors.joining("|")));
    }

    private Run suggest(String options) throws IOException {
        return respite("suggest", enrolments(), timetable("now.csv", SLOTS), options);
    }

    private static List<JsonObject> ways(Run run) {
        return JsonParser.parseString(run.out()).getAsJsonArray().asList().stream().map(JsonElement::getAsJsonObject)
                .toList();
    }

    @Test
    void makingTheMovesGivesWhatCheckThenSays() throws IOException {
        for (String question : List.of("--exam A --slot 2", "--exam A", "--student s1")) {
            List<JsonObject> ways = ways(suggest("--slots 6 --json " + question).succeeds());
            assertTrue(ways.size() > 1, question);
            for (JsonObject way : ways) {
                Map<String, Integer> slots = new TreeMap<>(SLOTS);
                for (JsonElement element : way.getAsJsonArray("moves")) {
                    JsonObject move = element.getAsJsonObject();
                    assertEquals(move.get("from").getAsInt(),
                            slots.put(move.get("exam").getAsString(), move.get("to").getAsInt()));
                }
                assertFalse(question.contains("--slot") && slots.get("A") != 2);
                assertEquals(respite("check", enrolments(), timetable("after.csv", slots), "--slots 6 --json")
                        .succeeds().json(), way.get("after"));
            }
        }
    }

    @Test
    void aWayIsToldInWords() throws IOException {
        suggest("--slots 6 --exam A --slot 2").succeeds().prints("1. A to ", "with 2 other moves", " gain",
                "A moves from slot 1", "D moves from slot 2");
        suggest("--slots 6 --student s1 --most 1").succeeds().prints("For this student: Back to back -1");
    }

    @Test
    void noWayIsAnEmptyListWithTheReason() throws IOException {
        assertEquals(List.of(), ways(suggest("--slots 6 --exam A --slot 1 --json").exits(Cli.NO_TIMETABLE)
                .complains("already")));
    }

    @Test
    void aBadQuestionIsRefused() throws IOException {
        suggest("--slots 6").isRefused("--exam", "--student");
        suggest("--slots 6 --student s1 --slot 2").isRefused("--exam");
        suggest("--slots 6 --exam Z").isRefused("no exam Z");
        suggest("--slots 6 --student z").isRefused("no student z");
        suggest("--slots 6 --exam A --slot 7").isRefused("from 1 to 6");
        suggest("--slots 6 --exam A --most 0").isRefused("--most");
    }
}
