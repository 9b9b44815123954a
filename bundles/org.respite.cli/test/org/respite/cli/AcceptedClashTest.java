package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AcceptedClashTest extends CommandTest {

    @ParameterizedTest
    @CsvSource({"quiet", "''"})
    void allWhoSitAnAcceptedClashAreSeatedInTheReservedRoomThatWasKeptForThem(String feature) throws IOException {
        write("clash/enrolments.csv", "student,exam|s1,A|s1,B|s2,A|s2,B|s3,A");
        write("clash/slots.csv", "date,start,minutes|2027-05-10,09:00,120");
        write("clash/rooms.csv", "room,seats,features,reserved|Hall,9," + feature + ",|Side,2," + feature + ",yes");
        write("clash/students.csv", "student,needs|s1," + feature);
        write("clash/rules.csv", "rule,exams|accept-clash,A;B");
        write("t.csv", "exam,slot,rooms|A,1,Hall|B,1,Hall");
        Run run = respite("seat", path("clash"), path("t.csv"), "--out", path("seats.csv")).succeeds();
        assertFalse(run.err().contains("two seats"), run.err());
        assertTrue(Files.readString(path("seats.csv")).contains("s2,B,1,2027-05-10,11:15,13:15,Side"));
    }
}
