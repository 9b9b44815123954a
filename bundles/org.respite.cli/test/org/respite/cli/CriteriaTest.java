package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.solver.criteria.Strain;

import com.google.gson.JsonObject;

/** The criteria and wishes as the command line shows them. */
class CriteriaTest extends CommandTest {
    private static final String SLOTS = "date,start,minutes|2027-05-10,09:00,180|2027-05-10,14:00,120"
            + "|2027-05-10,17:00,120|2027-05-11,09:00,180|2027-05-11,14:00,120|2027-05-12,09:00,180";

    private static Path sample(String name) throws URISyntaxException {
        return Path.of(CriteriaTest.class.getResource("criteria/" + name).toURI());
    }

    /** One student sits A, B and C, and another A and D. */
    private Path session() throws IOException {
        write("s/enrolments.csv", "student,exam|s1,A|s1,B|s1,C|s2,A|s2,D");
        write("s/exams.csv", "exam,minutes|A,180|B,120|C,60|D,120");
        return write("s/slots.csv", SLOTS).getParent();
    }

    private Path crowdedMonday() throws IOException {
        return write("t.csv", "exam,slot|A,1|B,2|C,3|D,6");
    }

    @Test
    void slotsThatStartTogetherDoNotHideBackToBacks() throws URISyntaxException {
        Run run = respite("check", sample("parallel-slots/problem"), sample("parallel-slots/timetable.csv"), "--json");
        assertEquals(573, run.figure("backToBack"));
        assertEquals(520, run.figure("overnight"));
    }

    @Test
    void whereStudentsLoseNothingTheDaysAreEvenlyLoaded() throws URISyntaxException, IOException {
        respite("solve", sample("uneven-days"), "--iterations 20 --out", path("t.csv")).succeeds();
        Map<String, Long> perDay = Files.readAllLines(path("t.csv")).stream().skip(1)
                .collect(Collectors.groupingBy(line -> line.split(",")[2], Collectors.counting()));
        assertEquals(Collections.nCopies(5, 4L), List.copyOf(perDay.values()));
    }

    @Test
    void aCriterionThatDoesNotApplyIsNotShown() throws IOException {
        JsonObject undated = respite("solve", enrolments(), "--slots 6 --iterations 5 --json").succeeds().json();
        JsonObject dated = respite("check", session(), crowdedMonday(), "--json").succeeds().json();
        assertEquals(1, dated.get("threeIn24Hours").getAsInt());
        assertFalse(undated.has("threeIn24Hours"));
        Stream.of("strain", "roomSittings", "mixedEnds").forEach(key -> assertFalse(dated.has(key), key));
    }

    @Test
    void strainIsTheSumOfWhatTheRuleBaseGivesEachPair() throws IOException {
        Path rules = path("strain.fll");
        Files.writeString(rules, Services.fuzzy().write(Strain.defaultRuleBase(), FuzzyFormat.FLL));
        // A to B, A to C, B to C and A to D.
        double expected = respite("fuzzy eval", rules, "--inputs", write("in.txt", "Gap Length|2 3|5 3|1 2|45 3"))
                .succeeds().out().lines().mapToDouble(Double::parseDouble).sum();
        assertTrue(expected > 10);
        for (Object named : List.of(rules, "default")) {
            assertEquals(expected, respite("check", session(), crowdedMonday(), "--json --strain", named).json()
                    .get("strain").getAsDouble(), 1e-3);
        }
    }

    @Test
    void aTimetableRemembersItsStrainRules() throws IOException {
        Run solved = respite("solve", session(), "--objective strain --iterations 30 --json --out",
                path("t.timetable")).succeeds();
        assertEquals(solved.json().get("strain"), respite("check", session(), path("t.timetable"), "--json").json()
                .get("strain"));
        assertTrue(solved.json().get("strain").getAsDouble() < 3);
    }

    @Test
    void aLimitInHoursIsKeptOrItemised() throws IOException {
        respite("check", session(), crowdedMonday(), "--max-exams 2/9h").exits(Cli.NO_TIMETABLE)
                .prints("at most 2 exams in any 9 hours");
        respite("check", session(), crowdedMonday(), "--max-exams 2/8h").succeeds();
        JsonObject wish = respite("check", session(), crowdedMonday(), "--prefer-max-exams 1/7h --json").succeeds()
                .list("wishes").get(0).getAsJsonObject();
        assertEquals(List.of(2, 60), List.of(wish.get("missed").getAsInt(), wish.get("points").getAsInt()));
        assertEquals(0, respite("solve", session(), "--max-exams 2/24h --method tabu --iterations 5 --json").succeeds()
                .figure("threeIn24Hours"));
    }

    @Test
    void thePublishedMethodHeedsAFurtherCriterionOnlyWhenAsked() throws IOException {
        String solve = "--method tabu --iterations 5 --strain default";
        assertFalse(respite("solve", session(), solve).succeeds().err().contains("Strain"));
        respite("solve", session(), solve, "--importance strain=1").succeeds().complains("Strain");
    }

    /**
     * The expected timetable is the one that release 1 gives for the same files and options. The thresholds are given,
     * since automatic ones come from a trial anneal, which is no part of the published method.
     */
    @Test
    void thePublishedMethodStillGivesWhatItGaveWhenReleased() throws IOException {
        write("r/enrolments.csv", "student,exam" + lines(200, student -> IntStream
                .of(student % 30, (student / 3 * 7 + 1) % 30, (student / 10 * 11 + 5) % 30).distinct()
                .mapToObj(exam -> "s" + student + ",E" + exam).collect(Collectors.joining("|"))));
        write("r/exams.csv", "exam,minutes" + lines(30, exam -> "E" + exam + "," + 60 * (1 + exam % 3)));
        write("r/slots.csv", "date,start,minutes" + lines(15,
                slot -> "2027-05-" + (10 + slot / 3) + "," + LocalTime.of(9 + 4 * (slot % 3), 0) + ",180"));
        write("r/rooms.csv", "room,seats|Hall,60|Gym,30");
        respite("solve", path("r"), "--method tabu --iterations 60 --thresholds 60,120,400,40 --out", path("t.csv"))
                .succeeds();
        assertEquals("E6:1G E7:1H E19:1H E29:2G E8:3G E21:3H E22:3H E28:3H E13:5H E14:5H "
                + "E17:5G E23:5H E11:7G E18:7H E20:7H E24:7H E26:7H E10:9H E15:9H E9:10G "
                + "E1:11G E4:11H E25:11H E5:13H E12:13G E27:14G E0:15H E2:15H E3:15G E16:15H",
                Files.readAllLines(path("t.csv")).stream().skip(1).map(line -> line.split(","))
                        .map(cells -> cells[0] + ":" + cells[1] + cells[5].charAt(0))
                        .collect(Collectors.joining(" ")));
    }

    private static String lines(int count, IntFunction<String> line) {
        return IntStream.range(0, count).mapToObj(index -> "|" + line.apply(index)).collect(Collectors.joining());
    }

    @Test
    void mistakesAreExplained() throws IOException {
        respite("solve", session(), "--importance hardship=1").isRefused("not a criterion", "threeIn24Hours");
        respite("solve", session(), "--importance sameDay=2").isRefused("from 0 to 1");
        respite("fuzzy convert default --out", path("tenure.fll")).succeeds();
        respite("solve", session(), "--strain", path("tenure.fll")).isRefused("Frequency", "Gap and Length");
        respite("solve", enrolments(), "--slots 6 --max-exams 2/24h").isRefused("Add a calendar");
        respite("solve", enrolments(), "--slots 6 --objective strain").isRefused("Add a calendar");
        respite("solve", session(), "--iterations 2 --importance mixedEnds=1").succeeds().complains("does not apply");
    }
}
