package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;

import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExportCommandTest extends CommandTest {

    private static final String HELD = "exam,date,start|MATH101,2027-05-03,09:30|";

    @BeforeEach
    void twoCopiesOfOneSession() throws IOException {
        for (String name : List.of("may", "may-v2")) {
            write(name + "/enrolments.csv", "student,exam|00102,MATH101|00102,CHEM101|00104,CHEM101");
            write(name + "/slots.csv", "date,start,minutes|2027-05-03,09:30,180|2027-05-04,09:30,180"
                    + "|2027-05-13,14:00,150");
        }
        write("before.csv", HELD + "CHEM101,2027-05-04,09:30");
    }

    @Test
    void aCalendarFollowsAnExamThroughACopiedFolderAMoveAndALostSlot() throws IOException {
        write("moved.csv", HELD + "CHEM101,2027-05-13,14:00");
        write("unplaced.csv", HELD + "CHEM101,,");
        export("may", "before.csv", "a.ics", "--student 00104").succeeds().prints("Edition 1, ", "may.editions");
        export("may-v2", "moved.csv", "b.ics", "--student 00104").succeeds().prints("Edition 2, ");
        export("may", "unplaced.csv", "c.ics", "--student 00104").exits(Cli.NO_TIMETABLE).prints("Edition 3, ");
        for (List<String> pair : List.of(List.of("a.ics", "b.ics"), List.of("b.ics", "c.ics"))) {
            assertEquals(property(pair.get(0), "UID"), property(pair.get(1), "UID"));
            assertTrue(Integer.parseInt(property(pair.get(1), "SEQUENCE"))
                    > Integer.parseInt(property(pair.get(0), "SEQUENCE")));
        }
        assertEquals("CANCELLED", property("c.ics", "STATUS"));
    }

    @Test
    void theImprintIsRememberedUntilItIsCleared() throws IOException {
        export("may", "before.csv", "a.html", "--institution Northfield --notes One --notes Two --edition 5")
                .succeeds().prints("Edition 5, ");
        export("may", "before.csv", "b.html", "--notes=").succeeds().prints("Edition 6, ");
        assertTrue(Files.readString(path("a.html")).matches("(?s).*>One<.*>Two<.*"));
        String later = Files.readString(path("b.html"));
        assertTrue(later.contains(">Northfield<") && !later.contains(">One<"));
        export("may", "before.csv", "c.html", "--logo missing.png").isRefused("missing.png", "PNG");
    }

    @Test
    void theLanguageOfTheNotesIsRemembered() throws IOException {
        export("may", "before.csv", "a.html", "--notes Bonjour --language fr_ca").succeeds();
        export("may", "before.csv", "b.html", "--notes Salut").succeeds();
        assertTrue(Files.readString(path("b.html")).contains("lang=\"fr-CA\"><bdi>Salut"));
        export("may", "before.csv", "c.html", "--language French").isRefused("such as fr");
    }

    @Test
    void aTableHasNoEdition() {
        export("may", "before.csv", "a.csv", "--institution Northfield").succeeds().complains("shows no edition");
        assertFalse(Files.exists(path("may.editions")));
    }

    private Run export(String problem, String timetable, String out, String options) {
        return respite("export", path(problem), path(timetable), "--out", path(out), options);
    }

    private String property(String file, String name) throws IOException {
        return Files.readString(path(file)).split("\n" + name + ":")[1].split("\r")[0];
    }
}
