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
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import com.google.gson.JsonParser;

class OtherCommandsTest extends CommandTest {

    @Test
    void checkListsEachBrokenRule() throws IOException {
        Path timetable = write("t.csv", "exam,slot|A,1|B,1|C,2");
        respite("check", enrolments(), timetable, "--slots 3").exits(Cli.NO_TIMETABLE)
                .prints("1 exam with no slot and 1 broken rule", "D (1 student)", "A and B");
    }

    @Test
    void importTakesTheReadingOptionsAndReports() throws IOException, InputException {
        Path source = write("odd.txt", "Who!What!State|1!A!ok|1!A!ok|1!B!ok|2!B!gone");
        respite("import", source, "--delimiter ! --column student=Who --column exam=What --column status=State",
                "--skip-status gone --slots 4 --slots-per-day 2 --seat-limit 9 --name May --time-zone Asia/Tokyo",
                "--out", path("x.problem")).succeeds().prints("2 exams, 1 student, 2 enrolments, 4 slots over 2 days");
        Problem problem = NativeFiles.load(path("x.problem"), Problem.class);
        assertEquals(List.of("May", "Asia/Tokyo", 9),
                List.of(problem.getName(), problem.getTimeZone(), problem.getSeatLimit()));
    }

    @Test
    void freshEnrolmentsGoIntoAnExistingProblemWhichKeepsItsSlotsAndRules() throws IOException, InputException {
        Path file = path("x.problem");
        respite("import", enrolments(), "--slots 5 --accept-clash A,B --out", file).succeeds();
        String before = Files.readString(file);
        Path fresh = write("fresh.csv", Files.readString(enrolments()) + "s9,NEW");
        respite("import", fresh, "--dry-run --into", file).succeeds().prints("NEW", "Nothing was written");
        assertEquals(before, Files.readString(file));
        respite("import", fresh, "--into", file).succeeds().prints("5 exams, 5 students, 9 enrolments, 5 slots");
        assertEquals(1, NativeFiles.load(file, Problem.class).getRules().size());
    }

    @Test
    void exportWritesOneStudentsCalendarInTheZoneGiven() throws IOException {
        write("session/enrolments.csv", Files.readString(enrolments()));
        write("session/slots.csv", "date,start,minutes|2027-05-10,09:00,60|2027-05-11,09:00,60|2027-05-12,09:00,60");
        Path timetable = write("t.csv", "exam,slot|A,1|B,2|C,3|D,2");
        respite("export", path("session"), timetable, "--student s4 --time-zone Asia/Tokyo --out", path("t.ics"))
                .succeeds();
        assertEquals(List.of("DTSTART:20270510T000000Z", "SUMMARY:A", "DTSTART:20270511T000000Z", "SUMMARY:D"),
                Files.readAllLines(path("t.ics")).stream().filter(line -> line.matches("(DTSTART|SUMMARY).*"))
                        .toList());
        respite("export", path("session"), timetable, "--out", path("t.ics")).succeeds().complains("--time-zone");
    }

    @Test
    void exportingABrokenTimetableWritesADraftAndFails() throws IOException {
        respite("export", enrolments(), write("t.csv", "exam,slot|A,1|B,1|C,2|D,3"), "--slots 3 --out", path("t.html"))
                .exits(Cli.NO_TIMETABLE).complains("not ready to publish");
        assertTrue(Files.readString(path("t.html")).contains("Draft"));
    }

    @Test
    void rankGivesTheWorkedValuesOfTheMethod() throws IOException {
        Path table = write("costs.csv", "name,f1,f2,f3,f4|a,475,870,5103,170|b,1112,3054,2019,173|"
                + "c,250,1427,5512,581|d,599,800,5385,421|e,915,1507,5830,84");
        String thresholds = "--thresholds 1594.8,2658,10632,1063.2";
        JsonArray ranking = JsonParser.parseString(
                respite("rank", table, thresholds, "--weights 1,1,1,1 --json").succeeds().out()).getAsJsonArray();
        assertEquals(List.of("a", "b", "e", "d", "c"),
                ranking.asList().stream().map(entry -> entry.getAsJsonObject().get("name").getAsString()).toList());
        JsonObject best = ranking.get(0).getAsJsonObject();
        assertEquals(0.294669, best.get("dPlus").getAsDouble(), 1e-6);
        assertEquals(0.342876, best.get("dMinus").getAsDouble(), 1e-6);
        assertEquals(0.993785, best.get("ratio").getAsDouble(), 1e-6);
        respite("rank", table, thresholds, "--weights 0.2,0.2,1,0.2").succeeds().prints("1  b     1.000000");
    }

    @Test
    void rankReadsDecimalCommas() throws IOException {
        assertEquals(respite("rank", write("a.csv", "name,x,y|p,0.125,2.5|q,1.25,1")).succeeds().out(),
                respite("rank", write("b.csv", "name;x;y|p;0,125;2,5|q;1,25;1")).succeeds().out());
    }

    @Test
    void fuzzyEvalFindsItsColumnsByNameInAConvertedRuleBase() throws IOException {
        respite("fuzzy convert default --out", path("rules.fll")).succeeds();
        List<String> tenures = respite("fuzzy eval", path("rules.fll"), "--inputs",
                write("in.fld", "note Inactivity Frequency|x 0 1||y 1 0")).succeeds().out().lines().toList();
        assertEquals(2, tenures.size());
        assertTrue(Double.parseDouble(tenures.get(0)) > Double.parseDouble(tenures.get(1)), tenures::toString);
    }

    @ParameterizedTest
    @ValueSource(strings = {"solve", "sweep", "check", "compare", "import", "export", "rank", "fuzzy", "fuzzy eval"})
    void everyCommandHasHelpAndEveryOptionIsInTheManual(String command) throws IOException {
        String help = respite(command, "--help").succeeds().prints("Usage: respite " + command).out();
        String manual = Files.readString(Path.of(System.getProperty("respite.root"), "docs", "command-line.md"));
        assertFalse(help.contains("null"));
        for (String word : help.split("[^a-z-]+")) {
            assertTrue(!word.matches("--[a-z].*[a-z]") || manual.contains(word), word + " is not in the manual");
        }
    }
}
