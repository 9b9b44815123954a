package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.model.problem.Problem;

/** The headers and layouts of enrolments, and the report's account of every row. */
@NonNullByDefault({})
class LayoutsTest extends FileFixture {

    @ParameterizedTest
    @ValueSource(strings = {"student_id,exam_id", "Student ID,Course Code", "EMPLID,CRN", "SPRIDEN_ID,SFRSTCR_CRN",
        "SPR_CODE,MOD_CODE", "username,course1", "Student No.,Module", "A.EMPLID,Course ID", "Candidate #,Paper",
        "ID,Subject", "Student Number (9 digits),Exam Code"})
    void usualHeadersAreRecognised(String header) throws Exception {
        assertEquals("1=A+B 2=B", students(importText(header + "\n1,A\n1,B\n2,B\n").problem()));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            EMPLID,SUBJECT,CATALOG_NBR/1,MATH, 101/1,PHYS,101                   > 1=MATH 101+PHYS 101
            SPRIDEN_ID,CRN,Subject,Course/1,40001,MATH,101/2,40002,MATH,101     > 1=MATH 101 2=MATH 101
            student,CRN,Course Code/1,40001,M1/2,40002,M1                       > 1=M1 2=M1
            student,Subject,Course/1,Maths,M1/2,Maths,M2                        > 1=M1 2=M2
            Name,username,Student ID,exam/Ann,ann,7,A                           > 7=A
            username,course1,course2,course3/a,A,B,C/b,,B,-/c,C                 > a=A+B+C b=B c=C
            student,Course 1,Course 1 Title,Course 2/a,A,Art,B                  > a=A+B
            student,exam,exam/a,A,B/b,B                                         > a=A+B b=B
            student,exams/a,A;B/b,"B, C"/c,A,B,C                                > a=A+B b=B+C c=A+B+C
            student,exam1/a,A,B/b,B                                             > a=A+B b=B
            student,name,ART1,BIO1,CHE1/a,Ann,x,,1/b,Bo,0,Y,                    > a=ART1+CHE1 b=BIO1
            student,exam/a,A/,B/,C/b,B/,C                                       > a=A+B+C b=B+C
            exam,student/A,a/,b/B,b/,c                                          > a=A b=A+B c=B
            student,exam/a,A/b,/c,/d,A                                          > a=A d=A
            students,exams/0001,A/0002,B                                        > 0001=A 0002=B
            cohort,exam,head count/Y1,A,30/Y1,B,30/Y2,B,12                      > Y1*30=A+B Y2*12=B
            group,students,course1,course2/Y1,30,A,B                            > Y1*30=A+B
            exams,students/A;B,30/B,5                                           > Unnamed cohort 1*30=A+B \
            Unnamed cohort 2*5=B
            student,cohort,exam,count/s1,,A,/,Y1,A,20                           > s1=A Y1*20=A
            student,programme,exam,class size/s1,Law,A,200                      > s1=A
            programme,exam,size/Y1,A,30/Y1,B,20                                 > Y1*20=A+B Y1 (21-30)*10=A
            """)
    void layoutsGiveTheirEnrolments(String table, String expected) throws Exception {
        assertEquals(expected, students(importText(table.replace('/', '\n')).problem()));
    }

    @Test
    void examsAreDescribedByTheirEnrolments() throws Exception {
        Problem problem = importText("""
                student,Name,Title,exam,Module Title,Duration,Department
                1,Ann,Ms,A,Art,1:30,Arts
                2,Bo,Mr,A,Art,1:30,Arts
                1,Ann,Ms,B,Biology,2h,Arts
                3,Cy,Dr,B,Biology,2h,Science
                """).problem();
        assertEquals("A|Art|90|Arts; B|Biology|120|", exams(problem));
    }

    @Test
    void unknownHeadersAreNamedByOption() throws Exception {
        String table = "Export of 4 May,page 1\nWho,What\n1,A\n";
        assertRefused(() -> importText(table), 1, "--column student=HEADER");
        ImportOptions options = DEFAULTS.withColumn("student=who").withColumn("exam=What");
        assertEquals("1=A", students(importText(table, options).problem()));
        assertRefused(() -> importText("student,exam\n1,A\n", DEFAULTS.withColumn("exam=Paper")), 0, "\"Paper\"");
        assertRefused(() -> importText("student,exam\n1,A\n", DEFAULTS.withColumn("title=Paper")), 0, "\"Paper\"");
        assertRefused(() -> DEFAULTS.withColumn("pupil=Who"), 0, "student, cohort");
    }

    @Test
    void shortNumbersUnderStudentsAreNotGuessedAt() {
        assertRefused(() -> importText("students,exam\n12,A\n13,A\n"), 1, "--column");
    }

    @Test
    void aTableWithNoHeaderLosesNoRowSilently() throws Exception {
        ImportOptions positions = DEFAULTS.withColumn("student=2").withColumn("exam=1");
        assertEquals("s1=A s2=B", students(importText("A,s1\nB,s2\n", positions.withHeaderRow(0)).problem()));
        assertEquals("s1=A s2=B", students(importText("A,s1\nB,s2\n", positions).problem()));
        assertMentions(importText("A,Ann\nB,Bo\n", positions).report().warnings(), "line 1 was taken as the header");
    }

    @Test
    void plainlyDroppedEnrolmentsAreSkippedAndCodesAreNotGuessed() throws Exception {
        String table = "student,exam,status\n1,A,Enrolled\n2,A,DROPPED\n3,A,W\n4,B,withdrawn\n";
        ImportResult result = importText(table);
        assertEquals("1=A 3=A", students(result.problem()));
        assertEquals(2, result.report().skipped());
        assertMentions(result.report().warnings(), "\"W\" (1 row)");
        assertEquals("1=A 2=A 4=B", students(importText(table, DEFAULTS.withSkippedStatuses(List.of("w"))).problem()));
        assertEquals("1=A", students(importText(table, DEFAULTS.withKeptStatuses(List.of("enrolled"))).problem()));
        assertEquals(4, importText(table, DEFAULTS.withColumn("status=")).problem().getStudents().size());
        assertRefused(() -> importText(table, DEFAULTS.withKeptStatuses(List.of("E"))), 0, "--keep-status");
        assertRefused(() -> importText("student,exam\n1,A\n", DEFAULTS.withKeptStatuses(List.of("E"))), 1, "status");
    }

    @Test
    void codesThatDifferByZerosStayApartWithAWarning() throws Exception {
        ImportResult result = importText("student,exam\n007,00123\n7,123\n1.23457E+11,123\n");
        assertEquals("007=00123 7=123 1.23457E+11=123", students(result.problem()));
        assertMentions(result.report().warnings(), "\"00123\" and \"123\"");
        assertMentions(result.report().warnings(), "\"007\" and \"7\"");
        assertMentions(result.report().warnings(), "rounded");
    }

    @Test
    void aStrayFullStopDoesNotMakeASecondStudentInSilence() throws Exception {
        assertMentions(importText("student,exam\nS1,A\nS1.,B\n").report().warnings(), "\"S1\" and \"S1.\"");
    }

    @Test
    void everyRowIsAccountedFor() throws Exception {
        ImportResult result = importText("Title\nstudent,exam,fee\ns1,A\ns1,A\nS1,a\n,B\ns2,\ns3,B,4,more\n");
        assertEquals("s1=A s3=B", students(result.problem()));
        assertEquals(2, result.report().merged());
        assertEquals(2, result.report().skipped());
        for (String part : List.of("Read 2 exams, 2 students, 2 enrolments", "6 rows read", "Not used: \"fee\"",
                "Merged 2 duplicate enrolments", "title (line 1", "another letter case", "no student (line 6)",
                "no exam (line 7)", "beyond the last column, which were not read (line 8")) {
            assertMentions(result.report().lines(), part);
        }
    }

    @Test
    void aPreviewShowsWhatWasNotRecognised() throws Exception {
        Path file = write("a.csv", "Report\nWho,Module,Status\n1.5,A,Dropped\n2.5,A,E\n3.5,B,E\n");
        SourcePreview preview = SourcePreview.of(file, DEFAULTS, null);
        assertEquals(2, preview.header().line());
        assertEquals(Map.of(1, Column.EXAM, 2, Column.STATUS), preview.columns());
        assertEquals(Optional.of(Column.STUDENT), preview.missing());
        assertEquals(List.of(new SourcePreview.Status("Dropped", 1, false), new SourcePreview.Status("E", 2, true)),
                preview.statuses());
        assertFalse(preview.hasCalendar());
    }
}
