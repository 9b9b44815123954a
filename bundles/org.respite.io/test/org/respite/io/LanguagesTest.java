package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Files;
import java.util.List;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The digits, marks, ranges, totals and units that registries write in their own ways. A bar ends a line. */
@NonNullByDefault({})
class LanguagesTest extends FileFixture {

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '~', textBlock = """
            学籍番号,科目|7001,M1|７００１,P1|7002,Ｍ１                      > 7001=M1+P1 7002=M1
            student,exam|7001,M1|٧٠٠١,P1                                   > 7001=M1+P1
            student,exam|71,M1|NaN,M1|NaN,P1|71,nan|NULL,C1                > 71=M1
            MAT101: 7001, 7002|PHY101: 7002, 7003, 7004|CHE101: 7001       > \
            7001=MAT101+CHE101 7002=MAT101+PHY101 7003=PHY101 7004=PHY101
            7001: MAT101 PHY101|7002: PHY101                               > 7001=MAT101+PHY101 7002=PHY101
            ID,M101,P101,C101|a,,B+,F|b,71,,|c,8.5,A,                      > a=P101+C101 b=M101 c=P101+M101
            M101,,P101,|Roll,Name,Roll,Name|71,Al,72,Bo|72,Bo,73,Cy        > 71=M101 72=M101+P101 73=P101
            Sähköposti,Kurssi|a@x.fi,Art|a@x.fi,Law|b@x.fi,Art             > a@x.fi=Art+Law b@x.fi=Art
            Matrikel,Prüfung|71,M1|71,P1|Summe,2                           > 71=M1+P1
            Nr,Студент,Предмет|1,71,M1|2,71,P1|,Итого,2                    > 71=M1+P1
            Rhif,Unedau|71,MA01/PH01/CH01|72,MA01/PH01|73,CH01             > 71=MA01+PH01+CH01 72=MA01+PH01 73=CH01
            exam,student|M1,7001 + 7002 + 7003|P1,7001 + 7003              > 7001=M1+P1 7002=M1 7003=M1+P1
            M101,P101|2021/1234/5678,2021/1234/5678                        > 2021/1234/5678=M101+P101
            student,exam|a,MA01/ST01|a,PH01|b,MA01/ST01                    > a=MA01/ST01+PH01 b=MA01/ST01
            exam,Pobl|Art,Jo Li; Al Oh; Di Ko|Law,Jo Li; Di Ko             > Jo Li=Art+Law Al Oh=Art Di Ko=Art+Law
            MAT101,Algebra|7001,7002|PHY101,Optics|7002,7003               > 7001=MAT101 7002=MAT101+PHY101 7003=PHY101
            Uned: MA1|Pobl: 7001, 7002|Uned: PH1|Pobl: 7002, 7003          > 7001=MA1 7002=MA1+PH1 7003=PH1
            exam,students|M1,|,"7001, 7002"|P1,|,7002                      > 7001=M1 7002=M1+P1
            student,exam|a,|,M1|,P1|b,|,M1                                 > a=M1+P1 b=M1
            Epreuve;Numéros|M1;1001 à 1003|P1;1003 à 1004                  > 1001=M1 1002=M1 1003=M1+P1 1004=P1
            科目,学号|M1,1001至1003|P1,1003～1004                            > 1001=M1 1002=M1 1003=M1+P1 1004=P1
            Предмет;С;По|M1;1001;1003|P1;1003;1004                         > 1001=M1 1002=M1 1003=M1+P1 1004=P1
            exam,Cyntaf,Olaf|M1,1001,1003|P1,1003,1004                     > 1001=M1 1002=M1 1003=M1+P1 1004=P1
            M101,P101|Algebra,Optics|7001,7002|7002,7003                   > 7001=M101 7002=M101+P101 7003=P101
            ID,M101,P101|a,○,×|b,○,○|c,×,○                                 > a=M101 b=M101+P101 c=P101
            ID,M101,P101|a,O,X|b,O,O|c,X,O                                 > a=M101 b=M101+P101 c=P101
            ID,M101,P101|a,✓,|b,x,✓|c,,x                                   > a=M101 b=M101+P101 c=P101
            ID,M101,P101|a,tak,nie|b,tak,tak|c,nie,tak                     > a=M101 b=M101+P101 c=P101
            ID,M101,P101,C101|a,ie,na,na|b,na,ie,na|c,na,ie,ie             > a=M101 b=P101 c=P101+C101
            ,70001,70002,70003|M101,1,1,0|P101,0,1,1                       > 70001=M101 70002=M101+P101 70003=P101
            """)
    void enrolmentsAreRead(String table, String expected) throws Exception {
        assertEquals(expected, students(importText(table.replace('|', '\n')).problem()));
    }

    @Test
    void marksThatWereGuessedAreNamed() throws Exception {
        assertMentions(importText("student,M101,P101\na,O,X\nb,X,O\n").report().warnings(),
                "\"O\" was taken for yes, and \"X\" for no");
    }

    @ParameterizedTest
    @ValueSource(strings = {"room,capacity|A,120 seats|B,40 seats", "教室,容量|A,120人|B,40人", "القاعة,السعة|A,١٢٠|B,٤٠",
        "Raum;Plätze|A;120 Plätze;|B;40|Gesamt;160"})
    void seatsAreRead(String table) throws Exception {
        write("enrolments.csv", "student,exam\na,M1\n");
        write("other.csv", table.replace('|', '\n'));
        assertEquals("A 120; B 40", rooms(read(folder)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Datum;Beginn;Dauer|Mo, 10.05.2027;9 Uhr;2 Std.", "Fecha;Hora|10/5/2027 lun.;9:00 a 11:00",
        "Dátum;Kezdés;Vége|2027. 05. 10.;9:00;11:00", "Дата;Время;Длительность|10.05.2027 г.;9:00;120 мин",
        "日付,時間|２０２７年５月１０日(月),９：００～１１：００", "Tarih;Saat;Süre|10.05.2027 Pazartesi;09:00;2 saat"})
    void slotsAreRead(String table) throws Exception {
        write("enrolments.csv", "student,exam\na,M1\n");
        write("slots.csv", table.replace('|', '\n'));
        assertEquals("2027-05-10 09:00 120",
                slots(ProblemFiles.read(folder, DEFAULTS.withDateOrder(DateOrder.DMY), null).problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"날짜,시작,종료|2027-05-10,오후 2:30,오후 4:30", "日付,開始,終了|2027/05/10,14時30分,16時半",
        "日期,时间|2027-05-10,下午2:30-4:30", "date,session|2027-05-10,Afternoon (2:30-4:30)"})
    void anAfternoonIsNotReadAsTheSmallHours(String table) throws Exception {
        write("enrolments.csv", "student,exam\na,M1\n");
        write("slots.csv", table.replace('|', '\n'));
        assertEquals("2027-05-10 14:30 120", slots(read(folder)));
    }

    @Test
    void aFooterOrTotalWithNoKnownWordIsAWarning() throws Exception {
        write("enrolments.csv", "student,exam\n" + "7001,M1\n7002,P1\n".repeat(4) + "Argraffwyd,Tudalen 1 o 1\n");
        write("rooms.csv", "room,seats\nA,120\nB,40\nCyfanswm,160\n");
        List<String> warnings = ProblemFiles.read(folder, DEFAULTS, null).report().warnings();
        assertMentions(warnings, "a footer or a total (line 10");
        assertMentions(warnings, "\"Cyfanswm\", has as many seats as all the others");
    }

    @Test
    void aNumberedListOfExamsIsNotTheEnrolments() throws Exception {
        String courses = "id,code\n1,M1\n2,P1\n3,C1\n4,B1\n5,A1\n";
        write("courses.csv", courses);
        write("takes.csv", "sid,cid\n11,1\n11,2\n12,1\n12,3\n13,4\n13,5\n");
        assertEquals(List.of(3L, 5L, 6L), counts(read(folder)));
        assertMentions(importText(courses).report().warnings(), "may be a list of exams");
    }

    @ParameterizedTest
    @CsvSource({"windows-1254,Öğrenci No,Ders Adı", "windows-1255,סטודנט,קורס", "TIS-620,รหัสนักศึกษา,วิชา"})
    void theHeaderTellsTheCodePageOfATinyFile(String charset, String student, String exam) throws Exception {
        byte[] bytes = (student + ";" + exam + "\n1;" + exam + "1\n").getBytes(charset);
        assertEquals("1=" + exam + "1", students(read(Files.write(folder.resolve("a.csv"), bytes))));
    }
}
