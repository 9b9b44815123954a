package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;

@NonNullByDefault({})
class TimetableFilesTest extends FileFixture {

    private final List<String> warnings = new ArrayList<>();
    private Problem problem;

    @BeforeEach
    void readProblem() throws Exception {
        write("enrolments.csv", "student,exam\n1,A\n2,A\n3,A2\n1,B\n2,007\n");
        write("exams.csv", "exam,title,minutes\nA,\"Art, \"\"new\"\"\",90\nA2\nB\n007\n");
        write("slots.csv", "date,start,minutes\n2027-04-03,09:00,180\n2027-04-03,14:00,120\n2027-04-05,09:00,180\n");
        write("rooms.csv", "room,seats\nHall,2\nLab; east,20\n");
        write("rules.csv", "rule,exams\ncross-listed,A;A2\n");
        problem = read(folder);
    }

    @Test
    void csvHasEveryCodeAndAnEmptySlotForTheUnplaced() throws Exception {
        Timetable timetable = strictly("exam,slot,rooms,seats,pinned\nB,3,Hall\nA,2,Hall;Lab; east,2;1,yes\n");
        Path file = folder.resolve("out.csv");
        TimetableFiles.write(timetable, problem, file);
        assertEquals(List.of("exam,slot,date,start,end,rooms,students,title,seats,pinned,same as",
                "A,2,2027-04-03,14:00,15:30,Hall;Lab; east,3,\"Art, \"\"new\"\"\",2;1,yes,",
                "A2,2,2027-04-03,14:00,15:30,Hall;Lab; east,,\"Art, \"\"new\"\"\",,yes,A",
                "B,3,2027-04-05,09:00,12:00,Hall,1,,,,", "007,,,,,,1,,,,"), Files.readAllLines(file));
        assertEquals("A@2[Hall:2][Lab; east:1]! B@3[Hall:0] 007@0", placements(TimetableFiles.read(file, problem)));
        TimetableFiles.writePart(timetable, problem, file);
        assertEquals(4, Files.readAllLines(file).size());
    }

    @ParameterizedTest
    @ValueSource(strings = {"=1+1", "+44", "-x", "@SUM(A1)", "'=1", "''+", "'tis", "=\"00\"", "<b>", "Ωμέγα 日本語",
        "a;b", "#1", "Total", "exam", "say \"x\", y", "sep=;"})
    void anyCodeStaysTextAndReadsBack(String code) throws Exception {
        Timetable timetable = strictly("exam,slot\nA,1\nB,2\n007,3\n");
        problem.getExams().get(1).setCode(code);
        problem.setDated(false);
        timetable.getPlacements().get(1).setExam(code);
        Path file = folder.resolve("out.csv");
        TimetableFiles.write(timetable, problem, file);
        assertFalse(Files.readAllLines(file).get(3).matches("\"?[=+@-].*"));
        assertEquals("A@1 " + code + "@2 007@3", placements(TimetableFiles.read(file, problem)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Course Code;Date;Time\nA;3 April 2027;2pm\nb;5 April 2027;\n7;;",
        "Our timetable\nexam,date,start\nA,04/03/2027,14:00\nB,04/05/2027,9:00\n007,TBC,\nSubject to change",
        "exam,date,start\nA2,03/04/2027,14:00-15:30\nB,05/04/2027,9:00\n007",
        "exam,start\nA / A2,2027-04-03 14:00\nB,2027-04-05T09:00\n007,"})
    void aHandMadeTimetableMayGiveTimes(String table) throws Exception {
        assertEquals("A@2 B@3 007@0", placements(strictly(table)));
    }

    @Test
    void aWorkbookIsSearchedForItsTimetable() throws Exception {
        Path file = workbook("t.xlsx", book -> {
            sheet(book, "By day", "Date,Start,Exam\n2027-04-03,09:00,B");
            sheet(book, "By exam", "Exam,Other codes,Slot,Rooms\nA,A2,2,Hall\nB,,1");
        });
        assertEquals("A@2[Hall:0] B@1", placements(TimetableFiles.read(file, problem)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            Z,1,,,              > no exam "Z"        > A@1
            B,1,,,Shed          > no room "Shed"     > A@1 B@1
            B,4,,,              > no slot 4          > A@1 B@0
            B,,2027-04-04,9:00, > no slot on         > A@1 B@0
            A2,2,,,             > another slot on line 2 > A@1
            """)
    void whatTheProblemLacksIsAnErrorOrAWarning(String row, String cause, String salvaged) throws Exception {
        String table = "exam,slot,date,start,rooms\nA,1\n" + row + "\n";
        assertRefused(() -> strictly(table), 3, "t.csv", cause);
        assertEquals(salvaged, placements(leniently(table)));
        assertMentions(warnings, "line 3");
    }

    @Test
    void anEditedSlotNumberOutranksTheStaleDate() throws Exception {
        String table = "exam,slot,date,start\nA,1,2027-04-03,09:00\nB,1,2027-04-05,09:00\n";
        assertEquals("A@1 B@1", placements(strictly(table)));
        assertMentions(warnings, "the number was followed (line 3)");
        assertEquals("A@1 B@1", placements(leniently(table)));
    }

    @Test
    void anEarlierTimetableKeepsItsTimesWhenASlotHasGone() throws Exception {
        assertEquals("A@0 B@1 007@3", placements(leniently(
                "exam,slot,date,start\nA,1,2027-04-02,09:00\nB,2,2027-04-03,09:00\n007,4,2027-04-05,09:00\n")));
    }

    @Test
    void lastYearsTimetableGoesByNumber() throws Exception {
        assertEquals("A@1 B@3", placements(leniently(
                "exam,slot,date,start\nA,1,2026-04-04,09:00\nB,3,2026-04-06,09:00\nOLD,2,2026-04-04,14:00\n")));
    }

    @Test
    void aNativeTimetableIsCheckedWithLinesButKeptWhole() throws Exception {
        Timetable timetable = strictly("exam,slot\nA,1\nB,2\n");
        timetable.getPlacements().get(1).setExam("Z");
        Path file = folder.resolve("t.timetable");
        TimetableFiles.write(timetable, problem, file);
        assertRefused(() -> TimetableFiles.read(file, problem), 4, "no exam \"Z\"");
        assertEquals("A@1 Z@2", placements(TimetableFiles.readLeniently(file, problem, DEFAULTS, warnings::add)));
    }

    @Test
    void theWrongFileIsRefused() {
        assertRefused(() -> leniently("exam,slot\nX,1\n"), 0, "none of the problem's exams");
        assertRefused(() -> strictly("exam,slot\nA,0\n"), 2, "from 1");
        assertRefused(() -> strictly("student,exam\n1,A\n"), 1, "No slot column");
        assertRefused(() -> TimetableFiles.checkWritable(folder.resolve("t.doc")), 0, ".timetable, .csv or .sol");
    }

    private Timetable strictly(String table) throws IOException, InputException {
        return TimetableFiles.read(write("t.csv", table), problem, DEFAULTS, warnings::add);
    }

    private Timetable leniently(String table) throws IOException, InputException {
        return TimetableFiles.readLeniently(write("t.csv", table), problem, DEFAULTS, warnings::add);
    }
}
