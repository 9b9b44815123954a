package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Problem;

/** The tables beside the enrolments, and the options that give or cut a calendar. */
@NonNullByDefault({})
class FolderTest extends FileFixture {

    private static final String SLOTS = "2027-04-03 09:00 180; 2027-04-03 14:00 120; 2027-04-05 09:00 180";

    @BeforeEach
    void writeTables() throws IOException {
        write("enrolments.csv", "student,exam\n1,A\n1,B\n2,B\n2,C\n3,C\n3,D\n");
        write("slots.csv", "date,start,minutes\n2027-04-05,09:00,180\n2027-04-03,14:00,120\n2027-04-03,09:00,180\n");
        write("rooms.csv", "room,seats,closed,shared\nHall,120,1;3,\nLab,20,,no\n");
    }

    @Test
    void cleanTablesAreReadWithNoWarning() throws Exception {
        write("Exams.TSV", "exam\ttitle\tminutes\tdepartment\nD\tDance, I\t60\tArts\nA\nB\nC\nE\tEmpty\n");
        write("notes.txt", "Remember the clocks.");
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals("D|Dance, I|60|Arts; A||0|; B||0|; C||0|; E|Empty|0|", exams(result.problem()));
        assertEquals(SLOTS, slots(result.problem()));
        assertEquals("Hall 120 -1 -3; Lab 20 unshared", rooms(result.problem()));
        assertEquals(List.of(), result.report().warnings());
        assertMentions(result.report().lines(), "Not read: notes.txt");
        assertMentions(result.report().lines(), "Nobody is enrolled in 1 exam: E");
    }

    @Test
    void anExamThatTheListLacksIsAddedWithAWarning() throws Exception {
        write("exams.csv", "Exams\nexam\nA\nB\nC\n");
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals("A||0|; B||0|; C||0|; D||0|", exams(result.problem()));
        assertMentions(result.report().warnings(), "line 7 \"D\"");
    }

    @Test
    void aRemarkBelowTheExamsIsNoExam() throws Exception {
        write("exams.csv", "exam,title\nA\nB\nC\nD\n4 rows selected\n");
        assertEquals("A||0|; B||0|; C||0|; D||0|", exams(read(folder)));
    }

    @Test
    void cohortsMayStandBesideTheEnrolments() throws Exception {
        write("cohorts.csv", "cohort,students,exams\nYear 1,40,A;D\n");
        assertEquals("1=A+B 2=B+C 3=C+D Year 1*40=A+D", students(read(folder)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Date,From,To\n3 Apr 2027,9am,noon\n3 Apr 2027,2pm,4pm\n5 Apr 2027,9am,12pm",
        "Day;Date;Time\nSat;3.4.2027;9.00-12.00\nSat;3.4.2027;14.00-16.00\nMon;5.4.2027;9.00-12.00",
        "start,hours\n2027-04-03 09:00,3\n2027-04-03 14:00,2\n2027-04-05 09:00,3\n2027-04-05 09:00,3\nEnd of list"})
    void calendarsAsPeopleWriteThem(String table) throws Exception {
        write("slots.csv", table);
        assertEquals(SLOTS, slots(read(folder)));
    }

    @Test
    void aDateMayStandOnceForItsDay() throws Exception {
        write("slots.csv", "date,time\n2027-04-03,9-12\n,14-16\n2027-04-05,9-12\n,14-15\n");
        assertEquals(SLOTS + "; 2027-04-05 14:00 60", slots(read(folder)));
    }

    @Test
    void aWorkbookInTheFolderIsSearchedForItsTable() throws Exception {
        Files.delete(folder.resolve("rooms.csv"));
        workbook("rooms.xlsx", book -> {
            sheet(book, "Read me", "From the estates office");
            sheet(book, "List", "Venue,Capacity\nBarn,70");
        });
        assertEquals("Barn 70", rooms(read(folder)));
    }

    @Test
    void anAmbiguousDateNamesTheOption() throws Exception {
        String table = "date,start,minutes\n03/04/2027,9:00,180\n03/04/2027,14:00,120\n05/04/2027,9:00,180\n";
        write("slots.csv", table);
        assertRefused(() -> read(folder), 2, "slots.csv", "3 April or 4 March", "--date-order dmy");
        assertEquals(SLOTS, slots(readWith(DEFAULTS.withDateOrder(DateOrder.DMY))));
        assertTrue(slots(readWith(DEFAULTS.withDateOrder(DateOrder.MDY))).startsWith("2027-03-04"));
        write("slots.csv", table + "13/04/2027,9:00,60\n");
        assertEquals(SLOTS + "; 2027-04-13 09:00 60", slots(read(folder)));
    }

    @Test
    void everyRuleIsRead() throws Exception {
        write("rules.csv", """
                rule,exams,value,note
                same-slot,A;C,,Shared paper
                Different Slot,a; D
                SAME_DAY,"A, B"
                before,C;A;B
                immediately-before,A;B
                days-apart,A;D,2 days
                only-slots,A,1;3
                never-slots,B;C,1-2
                only-rooms,D,lab;Hall
                own-room,D
                early,B
                accept-clash,A;B
                seat-limit,,300
                max-exams,,1 a day
                max-exams,,"3 in 5 days, soft"
                fewest-days
                split-exams,,no
                time-zone,,Europe/Lisbon
                """);
        Problem problem = read(folder);
        assertEquals("same-slot A+C; different-slot A+D; same-day A+B; before C+A+B; immediately-before A+B; "
                + "days-apart A+D 2; only-slots A 1+3; never-slots B+C 1+2; only-rooms D Lab+Hall; own-room D; "
                + "early B; accept-clash A+B", rules(problem));
        assertEquals("Shared paper", problem.getRules().get(0).getNote());
        assertEquals(300, problem.getSeatLimit());
        assertEquals(List.of("1/1 true", "3/5 false"), problem.getWorkloadLimits().stream()
                .map(limit -> limit.getMaxExams() + "/" + limit.getDays() + " " + limit.isHard()).toList());
        assertTrue(problem.isFewestDays());
        assertFalse(problem.isSplitExams());
        assertEquals("Europe/Lisbon", problem.getTimeZone());
    }

    @Test
    void crossListedCodesBecomeOneExam() throws Exception {
        write("exams.csv", "exam,title,minutes\nA,,60\nB,Logic,90\nC,,\nD,,\n");
        write("rules.csv", "rule,exams\nbefore,C;D\ncross-listed,B;C\ncross-listed,A;C\nsame-slot,A;B\n");
        Problem problem = read(folder);
        assertEquals("A|Logic|90|; D||0|", exams(problem));
        assertEquals(List.of("B", "C"), problem.getExams().get(0).getOtherCodes());
        assertEquals("1=A 2=A 3=A+D", students(problem));
        assertEquals("before A+D", rules(problem));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            rules > same-time,A;B       > no rule called "same-time"
            rules > same-slot,A;Z       > no exam "Z"
            rules > same-slot,A         > two exams or more
            rules > before,A;a          > one exam twice
            rules > before,A;B,C        > takes no value
            rules > days-apart,A;B      > number of days is missing
            rules > only-slots,A,4      > from 1 to 3
            rules > only-slots,A        > has no value
            rules > only-rooms,A,H-all  > Did you mean "Hall"?
            rules > seat-limit,A,30     > takes no exams
            rules > max-exams,,often    > 3 in 5 days
            rooms > Hall,many           > seats cannot be "many"
            rooms > Hall,-5             > from 0
            rooms > Hall,5,0            > from 1 to 3
            slots > 2027-04-31,9:00,60  > is not a date
            slots > 2027-04-30,9:00,    > no length
            exams > A,,ages             > is not a duration
            """)
    void aBadRowIsRefusedWithItsFileAndLine(String table, String row, String cause) throws IOException {
        write(table + ".csv", Map.of("rules", "rule,exams,value", "rooms", "room,seats,closed", "slots",
                "date,start,minutes", "exams", "exam,title,minutes").get(table) + "\n\n" + row + "\n");
        assertRefused(() -> read(folder), 3, table + ".csv", cause);
    }

    @Test
    void fewerSlotsCutTheCalendarAndMoreAreRefused() throws Exception {
        write("rules.csv", "rule,exams,value\nonly-slots,A,2;3\nnever-slots,B,3\n");
        assertEquals(SLOTS, slots(readWith(DEFAULTS.withSlots(3, 3))));
        ImportResult result = ProblemFiles.read(folder, DEFAULTS.withSlots(2, 3), null);
        assertEquals("2027-04-03 09:00 180; 2027-04-03 14:00 120", slots(result.problem()));
        assertEquals("only-slots A 2", rules(result.problem()));
        assertEquals("Hall 120 -1; Lab 20 unshared", rooms(result.problem()));
        assertMentions(result.report().warnings(), "first 2 of the calendar's 3 slots");
        assertRefused(() -> readWith(DEFAULTS.withSlots(1, 3)), 0, "A only slots after slot 1");
        assertRefused(() -> readWith(DEFAULTS.withSlots(4, 3)), 0, "own calendar of 3 slots");
    }

    @Test
    void undatedSlotsCanBeNamedAndLaterRecounted() throws Exception {
        Files.delete(folder.resolve("slots.csv"));
        assertRefused(() -> read(folder), 2, "rooms.csv", "--slots");
        Problem problem = readWith(DEFAULTS.withSlots(4, 2));
        assertFalse(problem.isDated());
        Path saved = folder.resolve("a.problem");
        NativeFiles.save(problem, saved);
        Problem longer = ProblemFiles.read(saved, DEFAULTS.withSlots(9, 3), null).problem();
        assertEquals(9, longer.getSlots().size());
        assertEquals("Hall 120 -1 -3; Lab 20 unshared", rooms(longer));
        assertRefused(() -> readWith(DEFAULTS.withSlots(4, 0)), 0, "--slots-per-day");
    }

    private Problem readWith(ImportOptions options) throws InputException {
        return ProblemFiles.read(folder, options, null).problem();
    }
}
