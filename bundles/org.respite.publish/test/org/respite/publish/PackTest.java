package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;

import org.eclipse.jdt.annotation.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.io.TimetableFiles;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;

class PackTest {

    private static final String MONDAY = "staff/sittings/2027-05-10-0930/";
    private static final String TUESDAY = "staff/sittings/2027-05-11-0930/";

    private SmallFaculty faculty = new SmallFaculty(Path.of(""));

    @BeforeEach
    void inAFolder(@TempDir Path folder) {
        faculty = new SmallFaculty(folder);
    }

    @Test
    void theDocumentsAgreeOnEverySeat() throws Exception {
        PackReport report = faculty.publish();
        assertTrue(report.isComplete(), report.warnings()::toString);
        assertEquals(report.files(), faculty.files().stream().filter(name -> !name.contains("/.")).count());

        Map<String, String> read = new HashMap<>();
        for (String name : faculty.files()) {
            read.put(name, name.matches(".*(pdf|ics|csv)") ? faculty.text(name) : "");
        }
        assertEquals(107, faculty.rows("seats.csv").size());
        for (List<String> row : faculty.rows("seats.csv")) {
            String id = row.get(0);
            String time = row.get(4) + "–" + row.get(5);
            String room = row.get(6);
            String seat = row.get(7);
            assertMatches(time + " " + row.get(1) + " \\D*" + room + " ?" + seat,
                    read.get("staff/students/" + id + ".pdf"));
            assertMatches("DTEND:" + (row.get(3) + "T" + row.get(5)).replaceAll("[-:]", "") + "00Z SUMMARY:"
                    + row.get(1), read.get("staff/students/" + id + ".ics"));
            if (!room.isEmpty()) {
                String folder = row.get(2).equals("1") ? MONDAY : TUESDAY;
                boolean main = List.of("Hall", "Gym").contains(room);
                String which = main ? "" : "-separate-rooms";
                assertMatches(" " + seat + " " + id + " Zebulon",
                        read.get(folder + "attendance-sheets" + which + ".pdf"));
                assertMatches(seat + " " + id + " Zebulon Quill \\d+ " + row.get(1) + " " + room,
                        read.get(folder + "desk-labels" + which + ".pdf"));
                assertMatches("LOCATION:" + room + "\\\\, seat " + seat + " ",
                        read.get("staff/students/" + id + ".ics"));
                if (main) {
                    assertMatches(id + " " + seat + " ", read.get(folder + "door-lists.pdf"));
                    assertMatches(" " + seat + "( [AB])? " + id, read.get(folder + "seating-plans.pdf"));
                }
            }
        }
        for (List<String> duty : faculty.rows("rota.csv")) {
            assertMatches(duty.get(3) + "–" + duty.get(4) + " Senior, in charge [A-Z0-9 and]+" + duty.get(5),
                    read.get("staff/invigilators/" + duty.get(0) + ".pdf"));
        }
        assertMatches("MAT101 is in 2 rooms From To Room zq001 zq026 Hall \\(here\\) zq027 zq050 Gym",
                read.get(MONDAY + "door-lists.pdf"));
        assertMatches("in use until 12:07.*12:07 MAT101 1 .*zq001 .* extra time 37 min",
                read.get(MONDAY + "room-summaries.pdf"));
        assertMatches("Accepted clash.*Annex 1 zq020 .*11:45–", read.get("staff/arrangements.pdf"));
        assertMatches("student,zq002,Zebulon Quill 2,zq002@pupils.example,.Mon 10 May 09:30–11:30: MAT101 Linear"
                + " Algebra, Snug, seat 1 Tue.*?,students/zq002.pdf,students/zq002.ics",
                read.get("staff/mail-merge.csv"));
    }

    @Test
    void nothingThatOthersSeeTellsOfAnArrangement() throws Exception {
        assertEquals(List.of(), faculty.publish().warnings());

        String staff = faculty.text("staff/arrangements.pdf") + faculty.text("staff/students/zq001.ics");
        assertEquals(List.of("13:11", "away"),
                SmallFaculty.SECRETS.stream().filter(secret -> !staff.contains(secret)).toList());
        assertPublicPartIsDiscreet();
        for (String name : faculty.files()) {
            if (name.matches(".*/(door-lists|seating-plans|attendance-sheets|desk-labels|zq005)\\.pdf")) {
                assertNone(name, faculty.text(name), SmallFaculty.SECRETS);
                assertNone(name, faculty.text(name), List.of("zq002", "zq003"));
            } else if (name.contains("separate-rooms")) {
                assertNone(name, faculty.text(name), List.of("hushroom", "alone", "xtra time"));
            }
        }
        assertMatches("MAT101,1,2027-05-10,09:30,11:30,Hall;Gym,50,Linear Algebra,,",
                faculty.text("public/timetable.csv"));
    }

    @Test
    void norDoesADraftOrItsWarnings() throws Exception {
        faculty.edit("timetable", "HIS103,3,Gym;Snug;Cubby,18;1;1", "HIS103,2,Gym,20");

        PackReport report = faculty.publish();

        assertFalse(report.isComplete());
        assertMatches("not ready to publish", report.warnings().toString());
        assertNone("warnings", report.warnings().toString(), SmallFaculty.SECRETS);
        assertNone("warnings", report.warnings().toString(), SmallFaculty.IDENTITIES);
        assertPublicPartIsDiscreet();
        assertMatches("Draft", faculty.text("public/timetable.pdf"));
        assertMatches("HIS103 \\D* To be announced", faculty.text("staff/students/zq003.pdf"));
    }

    @Test
    void norDoesASingleExport() throws Exception {
        Problem problem = faculty.problem();
        Session session = Session.of(problem);
        Schedule schedule = Timetables.bind(session, TimetableFiles.read(faculty.timetable(), problem)).schedule();
        Map<String, Audience> audiences = Map.of("all", new Audience.Everyone(), "staff", new Audience.Staff(), "zq004",
                new Audience.OneStudent("zq004"), "zq001", new Audience.OneStudent("zq001"), "zq002",
                new Audience.OneStudent("zq002"));
        Files.createDirectories(faculty.pack);
        for (Map.Entry<String, Audience> audience : audiences.entrySet()) {
            for (String extension : List.of(".pdf", ".html", ".ics", ".xlsx", ".csv")) {
                String name = audience.getKey() + extension;
                new ExportOperation(problem, session, schedule, audience.getValue(),
                        faculty.pack.resolve(name)).run(null);
                if (name.matches("staff.(xlsx|csv)")) {
                    assertEquals(schedule, Timetables.bind(session,
                            TimetableFiles.read(faculty.pack.resolve(name), problem)).schedule());
                } else if (!name.startsWith("zq001")) {
                    assertNone(name, faculty.text(name), SmallFaculty.SECRETS);
                }
            }
        }
        assertMatches("09:30–12:07", faculty.text("zq001.pdf"));
        assertMatches("As arranged with you", faculty.text("zq002.pdf"));
        assertNone("one who sits elsewhere", faculty.text("zq002.csv"), List.of("Hall", "Gym"));
    }

    @Test
    void documentsThatDoNotApplyAreLeftOut() throws Exception {
        faculty.tables.keySet().removeAll(List.of("rooms", "rules", "staff", "students", "slots"));
        faculty.tables.put("timetable", "exam,slot\nMAT101,1\nPHY102,1\nHIS103,2\nLAW104,3\nWEB105,4\n");
        Problem problem = faculty.problem();
        Slots.addUndated(problem, 4, 2);

        assertTrue(faculty.operation(problem, faculty.pack).run(null).isComplete());

        assertEquals(List.of("public/timetable.csv", "public/timetable.html", "public/timetable.pdf",
                "public/timetable.xlsx", "staff/as-published.timetable", "staff/mail-merge.csv",
                "staff/mail-merge.xlsx", "staff/timetable.xlsx"),
                faculty.files().stream().filter(name -> !name.matches(".*/(\\..*|zq\\d+\\.pdf)")).toList());
        assertMatches("Day Time Exam Title Day 1 Slot 1 MAT101", faculty.text("staff/students/zq001.pdf"));
    }

    @Test
    void withNoStaffThereIsATableOfNeeds() throws Exception {
        faculty.tables.remove("staff");
        assertTrue(faculty.publish().isComplete());
        assertMatches("09:30 · 4 invigilators .* Hall 09:30–12:07 34 1 ",
                faculty.text("staff/invigilators-needed.pdf"));
        assertEquals(List.of(),
                faculty.files().stream().filter(name -> name.matches(".*(rota|invigilators/).*")).toList());
    }

    @Test
    void awkwardNamesStayTextAndEachPersonHasAFileOfTheirOwn() throws Exception {
        List<String> ids = List.of("../../up", "a/b\\c", "CON", "nul.txt", "ab", "AB", "=1+1", "<b>x</b>", "Zoë", "名前",
                "x".repeat(300), "x".repeat(301), "dot.", ".respite-pack");
        Problem problem = faculty.problem();
        for (int at = 0; at < ids.size(); at++) {
            problem.getStudents().get(at).setCode(ids.get(at));
            problem.getStudents().get(at).setName("=HYPERLINK(\"x\")\n<i>" + "Long ".repeat(at * at));
        }
        problem.getStaff().get(0).setCode("ab");

        faculty.operation(problem, faculty.pack).run(null);

        List<String> own = faculty.files().stream().filter(name -> name.matches("staff/students/.*pdf")).toList();
        assertEquals(60, own.stream().map(Words::fold).distinct().count());
        for (String name : own) {
            assertMatches("^staff/students/(?!(?i:con|nul)\\.)[A-Za-z0-9][\\w+-]{0,60}\\.pdf$", name);
        }
        assertMatches("student,'=1\\+1,\"'=HYPERLINK", faculty.text("staff/mail-merge.csv"));
        assertNone("the workbook", faculty.text("staff/mail-merge.xlsx"), List.of("<f>", "<b>x", "<i>Long"));
        assertMatches("<b>x</b>", faculty.text(MONDAY + "door-lists.pdf"));
    }

    private void assertPublicPartIsDiscreet() throws IOException {
        Map<String, String> texts = new HashMap<>(Map.of("editions",
                Files.readString(faculty.folder.resolve("May.editions"))));
        for (String name : faculty.files()) {
            if (name.startsWith("public/")) {
                texts.put(name,
                        name.contains("/.") ? Files.readString(faculty.pack.resolve(name)) : faculty.text(name));
            }
        }
        assertEquals(7, texts.size());
        texts.forEach((name, text) -> {
            assertNone(name, text, SmallFaculty.IDENTITIES);
            assertNone(name, text, SmallFaculty.SECRETS);
        });
    }

    static void assertMatches(String regex, @Nullable String text) {
        assertTrue(text != null && Pattern.compile(regex).matcher(text).find(), () -> regex + " is not in: " + text);
    }

    /** Every part of a workbook declares itself "standalone". */
    private static void assertNone(String where, String text, List<String> words) {
        assertEquals(List.of(), words.stream().filter(text.replace("standalone", "")::contains).toList(), where);
    }
}
