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

import com.google.gson.JsonObject;

class SeatAndRotaTest extends CommandTest {

    private Path session(String rooms) throws IOException {
        write("s/enrolments.csv", "student,exam|s1,A|s2,A|=s3,A|s1,B");
        write("s/slots.csv", "date,start,minutes|2027-05-10,09:00,120|2027-05-11,09:00,120");
        write("s/rooms.csv", "room,seats|" + rooms);
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,2,Hall");
        return path("s");
    }

    private List<String> lines(String file) throws IOException {
        return Files.readAllLines(path(file));
    }

    @Test
    void aStudentWithNoSeatIsListedAndFailsTheCommand() throws IOException {
        respite("seat", session("Hall,2"), path("t.csv"), "--out", path("seats.csv")).exits(Cli.NO_TIMETABLE)
                .prints("A: no seat for 1 student, since its rooms are full. Give the exam another room.");
        assertEquals(List.of("student,exam,slot,date,start,end,room,seat", "'=s3,A,1,2027-05-10,09:00,11:00,Hall,1",
                "s1,A,1,2027-05-10,09:00,11:00,Hall,2", "s1,B,2,2027-05-11,09:00,11:00,Hall,1",
                "s2,A,1,2027-05-10,09:00,11:00,,"), lines("seats.csv"));
    }

    @Test
    void withNoStaffListTheRotaIsTheTableOfNeeds() throws IOException {
        respite("rota", session("Hall,9"), path("t.csv"), "--out", path("needs.csv")).succeeds()
                .prints("no staff list");
        assertEquals(List.of("slot,date,start,end,room,students,needed,missing", "1,2027-05-10,09:00,11:00,Hall,3,1,1",
                "2,2027-05-11,09:00,11:00,Hall,1,1,1"), lines("needs.csv"));
    }

    @Test
    void aShortageIsReportedBySitting() throws IOException {
        Path session = session("Hall,9");
        write("s/staff.csv", "staff,unavailable|ann,Tue");
        write("s/rules.csv", "rule,exams,value|invigilators,,1 per 50 at least 3");
        respite("rota", session, path("t.csv"), "--out", path("rota.csv")).exits(Cli.NO_TIMETABLE).prints(
                "Hall, Mon 10 May 09:00 needs 2 more invigilators.",
                "Hall, Tue 11 May 09:00 needs 1 more invigilator.");
        assertEquals(List.of("staff,slot,date,start,end,room,role", "ann,1,2027-05-10,09:00,11:00,Hall,invigilator"),
                lines("rota.csv"));
    }

    @Test
    void startingFromAnOldTimetableKeepsItsSeats() throws IOException {
        Path session = session("Hall,9");
        respite("seat", session, path("t.csv"), "--out", path("old.timetable")).succeeds();
        respite("seat", session, path("old.timetable"), "--out", path("old.csv")).succeeds();
        write("s/enrolments.csv", "student,exam|a0,A|s1,A|s2,A|=s3,A|s1,B");
        respite("seat", session, path("t.csv"), "--start-from", path("old.timetable"), "--out", path("new.csv"))
                .succeeds();
        assertTrue(lines("new.csv").containsAll(lines("old.csv")));
        respite("seat", session, path("old.timetable"), "--afresh --out", path("fresh.csv")).succeeds();
        assertFalse(lines("fresh.csv").containsAll(lines("old.csv")));
    }

    @Test
    void onlyCheckWarnsOfATimetableWithNoRooms() throws IOException {
        Path session = session("Hall,9");
        write("t.csv", "exam,date,start|A,2027-05-10,09:00|B,2027-05-11,09:00");
        respite("check", session, path("t.csv")).complains("t.csv names no rooms");
        Run run = respite("seat", session, path("t.csv"), "--out", path("seats.csv")).succeeds()
                .complains("Found rooms for 2 exams");
        assertFalse(run.err().contains("names no rooms"), run.err());
    }

    @Test
    void aClashIsWarnedOf() throws IOException {
        Path session = session("Hall,9");
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,1,Hall");
        respite("seat", session, path("t.csv"), "--out", path("seats.csv")).succeeds()
                .complains("two seats at once");
    }

    @Test
    void startingFromAnOldTimetableMovesOnlyTheDutiesOfOneWhoIsNowAway() throws IOException {
        Path session = session("Hall,9");
        write("s/staff.csv", "staff,unavailable|ann,Tue|bob,Mon");
        respite("rota", session, path("t.csv"), "--out", path("old.timetable")).succeeds();
        write("s/staff.csv", "staff,unavailable|cy,|bob,Mon|ann,Mon");
        respite("rota", session, path("t.csv"), "--start-from", path("old.timetable"), "--out", path("new.csv"))
                .succeeds();
        assertEquals(List.of("cy,1", "bob,2"),
                lines("new.csv").stream().skip(1).map(line -> line.split(",2027")[0]).toList());
    }

    @Test
    void badUsageIsRefused() throws IOException {
        Path session = session("Hall,9");
        respite("seat", session, path("t.csv"), "--out", path("t.csv")).isRefused("would be overwritten");
        respite("rota", session, path("t.csv"), "--out", path("rota.pdf")).isRefused(".csv or .timetable");
        Files.delete(path("s/rooms.csv"));
        respite("seat", session, path("t.csv"), "--out", path("seats.csv")).isRefused("no rooms");
    }

    @Test
    void nottinghamPassesTheIndependentAudit() throws Exception {
        Path session = ArrangedNottingham.writeTo(path("s"));
        Path timetable = path("t.csv");
        respite("solve", session, "--iterations 100 --threads 1 --quiet --out", timetable).succeeds();
        respite("seat", session, timetable, "--out", path("seats.csv")).succeeds();
        // By way of a saved timetable, whose rota must fit the seats that were given out apart from it.
        respite("rota", session, timetable, "--out", path("kept.timetable")).succeeds();
        respite("rota", session, path("kept.timetable"), "--out", path("rota.csv")).succeeds();
        JsonObject audit = Shared.judge("audit.py", session, timetable, "--seats", path("seats.csv"), "--rota",
                path("rota.csv"));
        assertEquals(new JsonObject(), audit.get("broken"));
        assertTrue(audit.get("mostMinutes").getAsDouble() - audit.get("leastMinutes").getAsDouble() <= 240,
                audit::toString);
    }

    /** Its timetable gives no rooms, and leaves out the courses that have no exam. */
    @Test
    void iitPatnaIsSeatedFromItsPublishedTimetable() throws IOException {
        Path published = Shared.file("data/iit-patna/timetable.csv");
        Path session = Shared.file("data/iit-patna");
        Run run = respite("seat", session, published, "--json --out", path("t.timetable")).exits(Cli.NO_TIMETABLE);
        assertEquals(List.of(7298L, 0L), List.of(run.figure("seats"), run.figure("unseated")));
        assertEquals(1, run.list("uncovered").size());
        assertTrue(run.list("uncovered").get(0).getAsString().startsWith("Exams with no slot"));
    }
}
