package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.model.people.Staff;
import org.respite.model.people.Travel;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;

/** The tables and columns of people, sites and wishes. */
@NonNullByDefault({})
class PeopleTablesTest extends FileFixture {

    private static final String RULES = "rule,exams,value,weight,for\n";

    @BeforeEach
    void writeSession() throws IOException {
        write("enrolments.csv", "student,exam\n001,ART1\n001,BIO1\n002,BIO1\n003,CHE1\n");
        write("slots.csv", "date,start,minutes\n2027-05-13,09:00,180\n2027-05-14,09:00,180\n2027-05-14,14:00,180\n");
        write("rooms.csv", """
                room,seats,site,features,reserved,columns,blocked seats,closed
                Hall,40,North,,,8,3;10-11,1;Fri 14:00-17:00
                Lab,10,South,Computer;quiet,yes,,,
                """);
        write("students.csv", """
                student,name,email,programme,extra time,needs,unavailable
                001,Name One,one@example.org,Law,25%,quiet;Own,Friday 12:00-14:00
                002,,,Arts,,,
                """);
    }

    @Test
    void everyTableIsReadWithNoWarningAndSavedWhole() throws Exception {
        write("travel.csv", "from,to,minutes\nnorth,South,5\nSouth,North,5\nNorth,North,0\n");
        write("staff.csv", "staff,name,senior,share,duties a day,unavailable\nT1,Name Two,yes,50%,2,Thu\nT2,,,,,\n");
        write("exams.csv", "exam,instructors,needs\nART1,T2;Name Two,computer\nBIO1,TBA,\nCHE1,,\n");
        write("rules.csv", RULES + "max-exams,,1 a day,,Arts;001\ninvigilators,,1 per 30 at least 2,,\n");
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals(List.of(), result.report().warnings());
        Problem problem = result.problem();
        assertEquals("Name One|one@example.org|Law|25%|[quiet, own]|Fri 12:00-14:00", details(problem, 0));
        Room hall = problem.getRooms().get(0);
        assertEquals(List.of("North", 8, List.of(3, 10, 11), "Fri 14:00-17:00", List.of(problem.getSlots().get(0))),
                List.of(hall.getSite(), hall.getColumns(), hall.getBlockedSeats(), hall.getClosedWhen(),
                        hall.getClosed()));
        assertTrue(problem.getRooms().get(1).isReserved());
        assertEquals(List.of(5), problem.getTravel().stream().map(Travel::getMinutes).toList());
        Staff first = problem.getStaff().get(0);
        assertEquals(List.of(true, 0.5, 2, "Thu"),
                List.of(first.isSenior(), first.getShare(), first.getDutiesADay(), first.getUnavailable()));
        assertEquals(List.of(problem.getStaff().get(1), first), problem.getExams().get(0).getInstructors());
        assertEquals(List.of("computer"), problem.getExams().get(0).getNeeds());
        WorkloadLimit limit = problem.getWorkloadLimits().get(0);
        assertEquals(List.of("Arts"), limit.getProgrammes());
        assertEquals(List.of(problem.getStudents().get(0)), limit.getStudents());
        assertEquals(List.of(30, 2), List.of(problem.getStudentsPerInvigilator(), problem.getLeastInvigilators()));

        Path file = folder.resolve("a.problem");
        NativeFiles.save(problem, file);
        assertTrue(EcoreUtil.equals(problem, read(file)));
        assertMentions(Files.readAllLines(file), "students=\"s.001\"");
        assertMentions(Files.readAllLines(file), "instructors=\"staff.T2 staff.T1\"");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            different-day,ART1;BIO1,,strongly,          > different-day 2 0 2000
            same-room,ART1;BIO1,,if convenient,         > same-room 2 0 20
            no-room,CHE1,,,                             > no-room 1 0 0
            instructors-apart,,,,                       > instructors-apart 0 0 0
            min-gap,,5,7,Law                            > min-gap 0 5 7 Law
            min-gap,,2 hours,,                          > min-gap 0 120 0
            seat-limit,,900 a day,,                     > daily-seat-limit 0 900 0
            seat-limit,,90,3,                           > seat-limit 0 90 3
            early,,over 200,,                           > large-first 0 200 0
            large-first,,over 200 in 2027-05-13,hard,   > large-first 0 200 0 2027-05-13
            never-slots,ART1,Sat,,                      > never-slots 1 0 0 Sat
            """)
    void eachRuleIsRead(String row, String expected) throws Exception {
        write("rules.csv", RULES + row);
        Rule rule = read(folder).getRules().get(0);
        assertEquals(expected, (rule.getKind() + " " + rule.getExams().size() + " " + rule.getAmount() + " "
                + rule.getWeight() + " " + rule.getWhen() + String.join(";", rule.getProgrammes())).strip());
    }

    @Test
    void aLimitInHoursWithAWeightIsAWishAndEveryLayerOfACohortIsNamed() throws Exception {
        write("cohorts.csv", "cohort,exam,head count\nYear1,ART1,10\nYear1,BIO1,20\n");
        write("rules.csv", RULES + "max-exams,,2 in 24 hours,50,Year1");
        WorkloadLimit limit = read(folder).getWorkloadLimits().get(0);
        assertEquals(List.of(2, 24, 50, false, 2), List.of(limit.getMaxExams(), limit.getHours(), limit.getWeight(),
                limit.isHard(), limit.getStudents().size()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            students.csv > student,extra time/001,2500%         > write 25%
            students.csv > student,extra time (%)/001,0.25      > write 25%
            students.csv > student,extra time/1,25%             > Did you mean "001"?
            students.csv > student,needs/999,own                > Correct the id
            students.csv > student,needs/001,lift               > or use Computer
            students.csv > student,unavailable/001,sometimes    > Fri 12:00-14:00
            exams.csv    > exam,needs/ART1,piano                > No room has the feature "piano"
            travel.csv   > from,to,minutes/North,East,5         > or use North
            travel.csv   > from,to,minutes/North,South,-5       > 0 to
            staff.csv    > staff,share/T1,half                  > 0.5 or 50%
            rooms.csv    > room,seats,blocked/Hall,9,10         > 1 to 9
            rules.csv    > rule,value,for/max-exams,1 a day,Lw  > Arts
            rules.csv    > rule,exams,for/early,ART1,Law        > only max-exams and min-gap
            rules.csv    > rule,exams,weight/no-room,ART1,5     > takes no weight
            rules.csv    > rule,exams,weight/early,ART1,lots    > if convenient
            rules.csv    > rule,exams,value/min-gap,ART1,60     > takes no exams
            """)
    void aBadValueIsRefusedWithItsPlaceAndTheFix(String name, String text, String fix) throws Exception {
        write(name, text.replace('/', '\n'));
        assertRefused(() -> read(folder), 2, name, fix);
    }

    @ParameterizedTest
    @CsvSource({"1.5x, 50%", "x1.25, 25%", "2X, 100%", "1x, ''", "\uFF12\uFF15\uFF05, 25%"})
    void extraTimeMayBeAMultipleOrInFullWidthDigits(String cell, String kept) throws Exception {
        write("students.csv", "student,extra time\n001," + cell);
        assertEquals(kept, read(folder).getStudents().get(0).getExtraTime());
    }

    @Test
    void aStudentMayHaveSeveralRowsAndOneWhoSitsNothingIsPassedOver() throws Exception {
        write("students.csv", """
                Student ID,Surname,First name,Extra time (%),Rest breaks,Needs,Unavailable
                001,One,Name,25,10 an hour,quiet,Thu
                001,,,,,own,Sat
                777,Two,Name,none,,,
                """);
        ImportResult result = ProblemFiles.read(folder, DEFAULTS, null);
        assertEquals("Name One|||25%;10 an hour|[quiet, own]|Thu;Sat", details(result.problem(), 0));
        assertMentions(result.report().warnings(), "line 4 \"777\"");
    }

    @Test
    void enrolmentsMayDescribeTheirStudentsButATitleIsNoName() throws Exception {
        ImportResult result = importText("student,name,programme,extra time,exam\ns1,Name One,Law,15,A1\n"
                + "s1,Name One,Law,25%,B1\ns2,Name Two,Law,yes,B1\n");
        assertEquals("Name One||Law|25%|[]|", details(result.problem(), 0));
        assertMentions(result.report().warnings(), "extra time cannot be read");
        assertEquals("||||[]|", details(importText("student,exam,name\ns1,A1,Art\ns2,A1,Art\ns3,B1,Biology\n")
                .problem(), 0));
    }

    @Test
    void anInstructorInvigilatesOnlyOnceListedAmongTheStaff() throws Exception {
        write("exams.csv", "exam,lecturer\nART1,T1\n");
        Problem problem = read(folder);
        assertEquals(0, problem.getStaff().get(0).getShare());
        update(problem, TableKind.STAFF, "staff\tsenior\nt1\tyes\n").execute();
        assertEquals(List.of(1.0), problem.getStaff().stream().map(Staff::getShare).toList());
    }

    @Test
    void anUpdateChangesOnlyItsOwnColumnsAndCanBeUndone() throws Exception {
        Problem problem = read(folder);
        Command command = update(problem, TableKind.STUDENTS, "student\textra time\tneeds\n001\t\tcomputer\n");
        command.execute();
        assertEquals("Name One|one@example.org|Law||[computer]|Fri 12:00-14:00", details(problem, 0));
        command.undo();
        assertTrue(EcoreUtil.equals(read(folder), problem));
    }

    @Test
    void aRefreshKeepsArrangementsAndRulesAndSaysWhatIsLost() throws Exception {
        write("students.csv", "student,extra time,needs\n001,25%,own\n003,30,\n");
        write("rules.csv", RULES + "max-exams,,1 a day,,001;003\nmin-gap,,60,,003\n");
        Problem problem = read(folder);
        Problem before = EcoreUtil.copy(problem);
        write("enrolments.csv", "student,email,exam\n001,a@example.org,ART1\n002,,NEW1\n");
        write("exams.csv", "exam,instructors\nNEW1,T9\nART1,\n");
        EnrolmentRefresh refresh = EnrolmentRefresh.of(problem,
                ProblemFiles.readEnrolments(folder, DEFAULTS, null).problem());
        assertMentions(refresh.warnings(), "The arrangements of 1 student will be lost");
        assertMentions(refresh.changes(), "Student 003 is gone, from CHE1, and their arrangements are lost.");
        assertMentions(refresh.warnings(), "1 rule only for students who are gone");
        Command command = refresh.command();
        command.execute();
        assertEquals("|a@example.org||25%|[own]|", details(problem, 0));
        assertEquals(List.of(problem.getStudents().get(0)), problem.getWorkloadLimits().get(0).getStudents());
        assertEquals(List.of(), problem.getRules());
        assertEquals(List.of(problem.getStaff().get(0)), problem.getExams().get(3).getInstructors());
        command.undo();
        assertTrue(EcoreUtil.equals(before, problem));
    }

    private static Command update(Problem problem, TableKind kind, String text) throws InputException {
        return TableUpdate.ofText(problem, kind, text, SheetChoice.automatic(), DEFAULTS, null).command();
    }

    private static String details(Problem problem, int index) {
        Student student = problem.getStudents().get(index);
        return String.join("|", student.getName(), student.getEmail(), student.getProgramme(), student.getExtraTime(),
                student.getNeeds().toString(), student.getUnavailable());
    }
}
