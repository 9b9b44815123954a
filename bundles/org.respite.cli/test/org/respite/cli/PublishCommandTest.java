package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.stream.Stream;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class PublishCommandTest extends CommandTest {

    @BeforeEach
    void aSessionWithOneRoom() throws IOException {
        write("s/enrolments.csv", "student,exam|s1,A|s2,A|s1,B|s3,B");
        write("s/students.csv", "student,name,extra time|s1,Zebulon Quill,7");
        write("s/slots.csv", "date,start,minutes|2027-05-10,09:00,120|2027-05-11,09:00,120|2027-05-12,09:00,120");
        write("s/rooms.csv", "room,seats|Hall,9");
        write("s/staff.csv", "staff|p1");
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,2,Hall");
    }

    @Test
    void itsSeatsAndDutiesAreThoseOfSeatAndRota() throws IOException {
        publish().succeeds().prints("Keep staff/ confidential", "Edition 1, ");
        for (List<String> twin : List.of(List.of("seat", "seats.csv"), List.of("rota", "rota.csv"))) {
            respite(twin.get(0), path("s"), path("t.csv"), "--out", path(twin.get(1))).succeeds();
            assertEquals(Files.readString(path(twin.get(1))), Files.readString(path("pack/staff/" + twin.get(1))));
        }
    }

    @Test
    void changesAreListedByIdWithNoNameOrArrangement() throws IOException {
        publish().succeeds();
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,3,Hall");
        Run run = publish("--since", path("pack")).succeeds().prints("Edition 2, ",
                "2 students and 1 invigilator must be told", "B moves to Wed 12 May 09:00:", "s1, s3");
        assertEquals(List.of(), List.of("s2", "Zebulon", "11:07").stream()
                .filter((run.out() + run.err()).replace(folder.toString(), "")::contains).toList());
        assertTrue(Files.readString(path("pack/staff/changes.csv")).contains("11:07"));
        publish("--since", path("pack")).succeeds().prints("Edition 2, ", "Nothing has changed for anyone");
    }

    @Test
    void withNoCalendarANoticeGivesNoLengthThatNobodySupplied() throws IOException {
        Files.delete(path("s/slots.csv"));
        publish("--slots 3").succeeds();
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,3,Hall");
        publish("--slots 3 --since", path("pack")).succeeds().prints("A duty in slot 3 is new");
        String changes = Files.readString(path("pack/staff/changes.csv"));
        assertTrue(changes.contains("B is now slot 3, Hall, seat 1. It was slot 2, Hall, seat 1."), changes);
    }

    @Test
    void aRoomShortOfStaffFailsTheCommandButIsPublished() throws IOException {
        write("s/staff.csv", "staff,unavailable|p1,Tue");
        publish().exits(Cli.NO_TIMETABLE).complains("needs 1 more invigilator");
        assertTrue(Files.exists(path("pack/staff/rota.pdf")));
    }

    @Test
    void badUsageWritesNothing() {
        respite("publish", path("s"), path("t.csv"), "--out", path("t.csv")).isRefused("a pack is a folder");
        publish("--since", path("s")).isRefused("holds no pack");
        publish("--logo missing.png").isRefused("missing.png");
        assertFalse(Files.exists(path("pack")) || Files.exists(path("s.editions")));
    }

    private Run publish(Object... options) {
        return respite(Stream.concat(Stream.of("publish", path("s"), path("t.csv"), "--quiet --time-zone UTC --out",
                path("pack")), Stream.of(options)).toArray());
    }
}
