package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;

class WhatIfCommandTest {
    @TempDir
    Path folder = Path.of("");

    private Path problem = folder;
    private Path timetable = folder;

    /** With no calendar, so that slots go by number. The last day is short. */
    @BeforeEach
    void solve() throws IOException {
        problem = Files.writeString(folder.resolve("list.csv"), "student,exam\ns1,A\ns1,B\ns1,C\ns1,D\ns2,A\n");
        timetable = folder.resolve("now.timetable");
        respite("solve", problem, "--slots 8 --iterations 100 --threads 1 --out", timetable).succeeds();
    }

    @Test
    void theUsualQuestionsAreAnsweredInWords() {
        Run run = respite("what-if", problem, timetable).succeeds().prints("The present timetable", "A day more",
                "Better overall than with no change", "2 fewer adjacent days", "A day fewer", "Another sitting",
                "Nothing was saved");
        assertFalse(run.out().contains("A room"));
    }

    @Test
    void eachWrittenAnswerChecksAsItWasReported() {
        List<JsonObject> answers = respite("what-if", problem, timetable, "--max-exams 3 --days 1,-1,-2",
                "--sitting next --without-rule each --json --out", folder.resolve("answers")).succeeds()
                .list("answers").stream().map(JsonElement::getAsJsonObject).toList();
        assertEquals(List.of("better", "worse", "impossible"),
                answers.stream().limit(3).map(answer -> answer.get("verdict").getAsString()).toList());
        List<JsonObject> found = answers.stream().filter(answer -> answer.has("timetable")).toList();
        assertEquals(List.of(11, 6, 10, 8),
                found.stream().map(answer -> answer.getAsJsonObject("after").get("slots").getAsInt()).toList());
        for (JsonObject answer : found) {
            assertEquals(answer.get("after"), respite("check", Path.of(answer.get("problem").getAsString()),
                    Path.of(answer.get("timetable").getAsString()), "--json").succeeds().json());
        }
    }

    @Test
    void aQuestionThatDoesNotApplyIsRefusedAndNoInputIsOverwritten() throws IOException {
        respite("what-if", problem, timetable, "--room 50").isRefused("has no rooms");
        respite("what-if", problem, timetable, "--without-rule 4").isRefused("no rule 4");
        respite("what-if", problem, Files.copy(timetable, folder.resolve("1-a-day-more.timetable")), "--days 1 --out",
                folder).isRefused("would be overwritten");
    }
}
