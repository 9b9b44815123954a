package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Standard error gets logged, so it never tells of arrangements or absences. Results, which are for staff, do. */
class ConfidentialityTest extends CommandTest {

    private static final List<String> SECRETS = List.of("pupil7", "pupil8", "Secret Name", "secret@", "37%", "hoist",
            "Annex", "11:45", "17:05", "tutor9");
    private static final String SOLVE = "--iterations 20 --threads 1";

    @BeforeEach
    void writeSession() throws IOException {
        write("s/enrolments.csv", "student,exam|s1,A|s2,A|s2,B|pupil7,A|pupil7,B|pupil8,A");
        write("s/exams.csv", "exam,instructors|A,tutor9|B,");
        write("s/slots.csv", "date,start,minutes|2027-05-10,09:00,120|2027-05-11,09:00,120");
        write("s/rooms.csv", "room,seats,features,reserved|Hall,9,,|Annex,1,hoist,yes");
        write("s/staff.csv", "staff,senior,unavailable|tutor9,,Tue 17:05-20:00|t1,yes,|t2,yes,");
        write("s/students.csv", "student,name,email,extra time,needs,unavailable"
                + "|pupil7,Secret Name,secret@example.org,37%,hoist,|pupil8,,,,,Mon 17:05-20:00");
    }

    private static void assertDiscreet(String text) {
        SECRETS.forEach(secret -> assertFalse(text.contains(secret), secret + " is in: " + text));
    }

    private static Run discreet(Object... command) {
        Run run = respite(command);
        assertDiscreet(run.err());
        return run;
    }

    @Test
    void fromImportToExportOnlyTheStaffsFilesTell() throws IOException {
        discreet("import", path("s"), "--out", path("s.problem")).succeeds();
        assertDiscreet(discreet("solve", path("s.problem"), SOLVE, "--out", path("t.timetable")).succeeds().out());
        discreet("seat", path("s"), path("t.timetable"), "--out", path("seats.csv")).succeeds();
        discreet("rota", path("s"), path("t.timetable"), "--out", path("rota.csv")).succeeds();
        assertTrue(Files.readString(path("seats.csv")).matches("(?s).*pupil7.*11:45,Annex.*"));
        for (String name : List.of("all.csv", "all.html", "all.ics")) {
            discreet("export", path("s"), path("t.timetable"), "--public --out", path(name)).succeeds();
            assertTrue(Files.readString(path(name)).contains("Hall"), name);
            assertDiscreet(Files.readString(path(name)));
        }
    }

    @Test
    void aBrokenArrangementIsAResultAndNoWarning() throws IOException {
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,2,Hall");
        discreet("check", path("s"), path("t.csv")).exits(Cli.NO_TIMETABLE).prints("student pupil7");
        discreet("seat", path("s"), path("t.csv"), "--out", path("seats.csv"));
        discreet("export", path("s"), path("t.csv"), "--out", path("draft.html")).exits(Cli.NO_TIMETABLE);
        assertDiscreet(Files.readString(path("draft.html")));
        discreet("solve", path("s"), SOLVE, "--minimal-change --start-from", path("t.csv")).succeeds();
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            students > student,needs|pupil7,hoist|pupil8,hoist     > pupil7 and pupil8 need 2 seats with hoist
            students > student,unavailable|pupil7,Mon              > pupil7 sits 2 exams, but is away
            staff    > staff,unavailable|tutor9,Mon;Tue            > instructor tutor9 is away
            rules    > rule,value,for|max-exams,1 in 2 days,pupil7 > student pupil7 does
            rules    > rule,value,for|min-gap,1400,pupil7          > student pupil7 does
            """)
    void whoeverRulesOutATimetableIsNamedInTheResultAlone(String table, String rows, String reason)
            throws IOException {
        write("s/" + table + ".csv", rows);
        discreet("solve", path("s"), SOLVE).exits(Cli.NO_TIMETABLE).complains("No timetable can exist").prints(reason);
        discreet("solve", path("s"), SOLVE, "--json").prints(reason).json();
    }

    @Test
    void aRefreshWarnsOfLostArrangementsAndListsWhoseAmongTheChanges() throws IOException {
        respite("import", path("s"), "--out", path("s.problem")).succeeds();
        discreet("import", write("late.csv", "student,exam|s1,A|s2,A|s2,B|pupil8,A"), "--into", path("s.problem"))
                .succeeds().complains("arrangements of 1 student").prints("pupil7 is gone");
    }
}
