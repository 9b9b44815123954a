package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.junit.jupiter.api.Test;

import com.google.gson.JsonElement;

/** What is read, or left unread, has its effect in every command. */
class ReadingTest extends CommandTest {

    private static final String SLOTS = "date,start,minutes|2027-05-10,09:00,180|2027-05-10,14:00,180|"
            + "2027-05-11,09:00,180|2027-05-11,14:00,180|2027-05-12,09:00,180|2027-05-12,14:00,180";

    @Test
    void importGivesItsCountsAndWarningsAsJson() throws IOException {
        enrolments();
        write("rooms.csv", "room,seats,heated|Hall,9,no");
        Run run = respite("import", folder, "--slots 4 --json").succeeds();
        assertEquals(List.of(4L, 4L, 8L, 4L, 1L),
                Stream.of("exams", "students", "enrolments", "slots", "rooms").map(run::figure).toList());
        assertEquals(List.of("rooms.csv: \"heated\" was not used, and could change the timetable."),
                run.list("warnings").stream().map(JsonElement::getAsString).toList());
    }

    @Test
    void solveAndCheckWarnOfWhatWasNotUsed() throws IOException {
        enrolments();
        write("rooms.csv", "");
        Path timetable = path("out/t.csv");
        Files.createDirectory(timetable.getParent());
        solve("--slots 4 --out", timetable).succeeds().complains("no seat limit applies");
        respite("check", folder, timetable, "--slots 4").succeeds().complains("no seat limit applies");
    }

    @Test
    void aRoomListUnderAnotherNameLimitsTheSeats() throws IOException {
        write("enrolments.csv", "cohort,exam,head count|Y1,A,30|Y2,B,30");
        write("venues.csv", "Venue Name,Capacity|Hall,40");
        solve("--slots 1").exits(Cli.NO_TIMETABLE);
        solve("--slots 1 --table", Path.of("rooms=" + write("more/any.csv", "Aula,Posti|Magna,60"))).succeeds();
    }

    @Test
    void examSeatingIsTheCapacity() throws IOException {
        write("enrolments.csv", "cohort,exam,head count|Y1,A,60");
        write("rooms.csv", "room,Seats,Exam seating|R1,80,40|R2,75,37");
        assertEquals(Set.of("R1", "R2"), Set.of(solved().get(0)[5].split(";")));
    }

    @Test
    void aPenaltyKeepsExamsOutOfARoom() throws IOException {
        write("enrolments.csv", "cohort,exams,head count|Y1,A;B;C,20");
        write("rooms.csv", "room,seats,penalty|Annex,25,100|Main,60,0");
        assertEquals(List.of("Main", "Main", "Main"), solved().stream().map(row -> row[5]).toList());
    }

    @Test
    void aRoomIsClosedByDate() throws IOException {
        write("enrolments.csv", "cohort,exam,head count|Y1,A,50");
        write("rooms.csv", "room,seats,closed|Hall,60,2027-05-10;2027-05-11|R2,10,");
        assertEquals("2027-05-12", solved().get(0)[2]);
    }

    @Test
    void aPublishedListIsScoredByItsDatesEvenWithNoOtherFile() throws IOException {
        Path published = write("published.csv", "Date,Time,Roll No,Course Code,Slot|"
                + "2027-02-17,08:00 AM to 10:00 AM,R1,A,A|2027-02-17,08:00 AM to 10:00 AM,R1,B,A|"
                + "2027-02-18,10:30 AM to 12:30 PM,R2,C,A|2027-02-17,08:00 AM to 10:00 AM,R2,A,A");
        Files.copy(published, write("problem/slots.csv", "date,time|2027-02-17,08:00 AM to 10:00 AM|"
                + "2027-02-18,10:30 AM to 12:30 PM").resolveSibling("enrolments.csv"));
        for (Path problem : List.of(path("problem"), published)) {
            assertEquals(1, respite("check", problem, published, "--json").figure("clashes"));
        }
    }

    private Run solve(Object... options) {
        return respite(Stream.concat(Stream.of("solve", folder, "--iterations 2000"), Stream.of(options)).toArray());
    }

    /** The cells of each row of the timetable. */
    private List<String[]> solved() throws IOException {
        write("slots.csv", SLOTS);
        solve("--out", path("t.csv")).succeeds();
        return Files.readAllLines(path("t.csv")).stream().skip(1).map(line -> line.split(",")).toList();
    }
}
