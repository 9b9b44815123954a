package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;

/** Rooms, exams and calendars under other names, in other languages and in other shapes. */
@NonNullByDefault({})
class OtherTablesTest extends FileFixture {

    private static final String SLOTS = """
            date,start,minutes
            2027-05-13,09:00,180
            2027-05-13,14:00,180
            2027-05-14,09:00,180
            2027-05-14,17:00,120
            2027-05-17,09:00,180
            """;

    @BeforeEach
    void writeEnrolments() throws IOException {
        write("enrolments.csv", "Student ID,Course Code\n1,ABC1001\n1,ABC1002\n2,ABC1001\n");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            venues           > Venue Name,Capacity/Hall,40                      > Hall 40
            rooms            > Room No.,Exam Capacity/101,30                    > 101 30
            in_room_capacity > Room No.,Exam Capacity,Block/101,2,B1            > 101 2
            rooms            > room,Seats,Exam seating/R1,80,40/R2,75,37        > R1 40; R2 37
            Räume            > Raum,Plätze,Klausurplätze/H1,300,100             > H1 100
            salas            > id,nombre,capacidad/1,Magna,90/2,Norte,30        > Magna 90; Norte 30
            data2            > 教室,容量/A101,60                                 > A101 60
            derslikler       > Room_01,40/Room_02,45                            > Room_01 40; Room_02 45
            ystafelloedd     > Ystafell,Seddau/Neuadd,120/Labordy,24            > Neuadd 120; Labordy 24
            halls            > Block,Room,Seats/A,101,30/B,101,40               > A 101 30; B 101 40
            halls            > name,rows,cols/A,6,3/B,10,4                      > A 18; B 40
            rooms            > room,seats/North wing/Hall,40                    > Hall 40
            """)
    void roomsAreFound(String name, String table, String expected) throws Exception {
        write(name + ".csv", table.replace('/', '\n'));
        assertEquals(expected, rooms(read(folder)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            exams       > Subj Code,Crse Numb,Title/ABC,1001,One/ABC,1002,Two   > ABC1001|One|0|; ABC1002|Two|0|
            disciplinas > Código,Nome,Duração/ABC1001,Um,90/ABC1002,Dois,120    > ABC1001|Um|90|; ABC1002|Dois|120|
            courses     > course_id,ref,title/1,ABC1001,One/2,ABC1002,Two       > ABC1001|One|0|; ABC1002|Two|0|
            rhestr      > Teitl,Uned,Hyd/Un,ABC1001,90/Dau,ABC1002,120          > ABC1001|Un|90|; ABC1002|Dau|120|
            rhestr      > Pwnc,Rhif,Teitl/ABC,1001,Un/ABC,1002,Dau              > ABC1001|Un|0|; ABC1002|Dau|0|
            """)
    void examsAreFoundByTheCodesOfTheEnrolments(String name, String table, String expected) throws Exception {
        write(name + ".csv", table.replace('/', '\n'));
        assertEquals(expected, exams(read(folder)));
        assertEquals("1=ABC1001+ABC1002 2=ABC1001", students(read(folder)));
    }

    @Test
    void enrolmentsInTwoPartsMeetExamsInOne() throws Exception {
        write("enrolments.csv", "EMPLID,SUBJECT,CATALOG_NBR\n1,ABC,1001\n");
        write("exams.csv", "exam,title\nABC-1001,One\n");
        assertEquals("ABC-1001|One|0|", exams(read(folder)));
    }

    @Test
    void listsOfStudentsAndExamsTellWhichColumnIsWhich() throws Exception {
        Files.delete(folder.resolve("enrolments.csv"));
        write("alunos.csv", "cod,nome\nAB10,Al\nAB11,Bo\n");
        write("disciplinas.csv", "cod,nome\n55001,Um\n55002,Dois\n55003,Tres\n");
        write("x.csv", "p,q\n55001,AB10\n55002,AB10\n55003,AB11\n55001,AB11\n");
        assertEquals("AB10=55001+55002 AB11=55001+55003", students(read(folder)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            timeslots > slot_id,day,session|1,1,1|2,1,2|3,2,1|4,2,2      > false > 01 09:00,01 14:00,02 09:00,02 14:00
            termine   > Tag,Block|1,1|1,2|2,1|2,2                        > false > 01 09:00,01 14:00,02 09:00,02 14:00
            slots     > Rhif,Dydd,Sesiwn|1,1,1|2,1,2|3,2,1               > false > 01 09:00,01 14:00,02 09:00
            periods   > day,period|Day 1,1|Day 1,2|Day 3,1               > false > 01 09:00,01 14:00,03 09:00
            slots     > day,time|Fri,9:00|Mon,9:00|Fri,9:00              > false > 01 09:00,05 09:00,12 09:00
            horarios  > Fecha,Turno|2027-05-10,Tarde|2027-05-10,Mañana   > true  > 10 09:00,10 14:00
            sessions  > Date,Session|2027-05-10,FN (9:30-12:30)          > true  > 10 09:30
            termine   > Datum,Beginn,Ende|Montag 10.05.2027,8:00,10:00   > true  > 10 08:00
            amser     > Dydd,O,Tan|2027-05-10,9:00,11:00                 > true  > 10 09:00
            """)
    void calendarsAreFound(String name, String table, boolean dated, String expected) throws Exception {
        write(name + ".csv", table.replace('|', '\n'));
        Problem problem = read(folder);
        assertEquals(expected, Slots.inOrder(problem).stream().map(slot -> slot.getDate().toString().substring(8) + " "
                + slot.getStart()).collect(Collectors.joining(",")));
        assertEquals(dated, problem.isDated());
    }

    @Test
    void penaltiesAreRead() throws Exception {
        write("rooms.csv", "room,seats,penalty\nAnnex,25,100\nMain,60,\n");
        write("slots.csv", "date,start,minutes,penalty\n2027-05-10,14:00,60,7\n2027-05-10,09:00,60,0\n");
        Problem problem = read(folder);
        assertEquals(List.of(100, 0), problem.getRooms().stream().map(Room::getPenalty).toList());
        assertEquals(List.of(0, 7), Slots.inOrder(problem).stream().map(Slot::getPenalty).toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            3                       > 3
            4-5;1                   > 4 5 1
            1, 3                    > 1 3
            2027-05-13;2027-05-14   > 1 2 3 4
            2027-05-14..2027-05-17  > 3 4 5
            13/05/2027, 17/05/2027  > 1 2 5
            14 May 2027             > 3 4
            Fri                     > 3 4
            Fri-Mon                 > 5 3 4
            Mon, Thu                > 5 1 2
            16:00-22:00             > 2 4
            12:00-14:00             > ''
            Fri 11:00-14:00;2       > 2 3
            2027-05-13 2pm-3pm      > 2
            """)
    void aWhenListNamesSlots(String when, String numbers) throws Exception {
        write("slots.csv", SLOTS);
        write("rooms.csv", "room,closed,seats\nHall,\"" + when + "\",60\n");
        Problem problem = read(folder);
        assertEquals(numbers, rooms(problem).substring("Hall 60".length()).replace("-", "").strip());
        assertEquals(When.parse(when, DateOrder.AUTO).times().toString(), problem.getRooms().get(0).getClosedWhen());
    }

    @Test
    void rulesTakeWhenListsAndFaultyOnesAreRefused() throws Exception {
        write("slots.csv", SLOTS);
        write("rules.csv", "rule,exams,value\nnever-slots,ABC1001,Fri;2027-06-01\n");
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals("never-slots ABC1001 3+4", rules(result.problem()));
        assertMentions(result.report().warnings(), "no slot (line 2 \"2027-06-01\")");
        for (String when : List.of("soon", "2027-05-14..2027-05-13", "14:00", "2027-05-13 14:00", "Fri 14:00-12:00")) {
            assertThrows(IllegalArgumentException.class, () -> When.parse(when, DateOrder.AUTO), when);
        }
        Files.delete(folder.resolve("slots.csv"));
        assertRefused(() -> ProblemFiles.read(folder, DEFAULTS.withSlots(6, 2), null), 2, "the slots have no dates");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            rooms.csv    > ''                                   > no seat limit applies
            rooms.csv    > room,seats                           > no seat limit applies
            salles.csv   > Numero,Type/101,Amphi                > it has no seats column
            datos.csv    > sala,capacidad/A,9/B,12/C,muchas     > Line 4: The number of seats
            rooms.pdf    > %PDF-                                > Not read: rooms.pdf
            students.csv > who,extra time/x,25%                 > it has no student column
            staff.csv    > staff,special duty/a,yes             > "special duty" was not used
            rooms.csv    > room,seats,accessible/Hall,9,no      > "accessible" was not used
            rules.csv    > rule,exams,priority/early,ABC1001,5  > "priority" was not used
            """)
    void whatCouldChangeTheTimetableAndIsNotUsedIsAWarning(String name, String text, String warning) throws Exception {
        write(name, text.replace('/', '\n'));
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertMentions(result.report().warnings(), warning);
        assertEquals(List.of(2L, 2L, 3L), counts(result.problem()));
    }

    @Test
    void hiddenRowsAreReadWithAWarning() throws Exception {
        assertMentions(ProblemFiles.read(sample("workbooks/hidden-session.xlsx"), DEFAULTS, null).report().warnings(),
                "2 rows hidden, and read all the same");
    }

    @Test
    void aFileCanBeNamedForEachTable() throws Exception {
        write("rooms.csv", "room,seats\nOld,10\n");
        Path other = Files.createDirectory(folder.resolve("other"));
        Path book = workbook("other/b.xlsx", content -> {
            sheet(content, "One", "room,seats\nFirst,20");
            sheet(content, "Two", "room,seats\nSecond,30");
        });
        ImportOptions options = DEFAULTS.withTable("rooms=" + book + "#two")
                .withTable("slots=" + Files.writeString(other.resolve("a.csv"), SLOTS));
        ImportResult result = ProblemFiles.read(folder, options, null);
        assertEquals("Second 30", rooms(result.problem()));
        assertEquals(5, result.problem().getSlots().size());
        assertMentions(result.report().warnings(), "Not read: rooms.csv");
        Path saved = other.resolve("a.problem");
        NativeFiles.save(read(folder), saved);
        assertEquals("Old 10; Second 30", rooms(ProblemFiles.read(saved, options, null).problem()));
        assertEquals("", rooms(ProblemFiles.read(folder, DEFAULTS.withTable("rooms="), null).problem()));
        assertRefused(() -> DEFAULTS.withTable("chairs=" + book), 0, "exams, enrolments");
    }
}
