package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.respite.io.ImportReport.Note;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;

/** Enrolments in other languages, under headers that say nothing, and in every layout, all with no option. */
@NonNullByDefault({})
class RecognitionTest extends FileFixture {

    private static final String ROWS = "70011,MAT101/70011,PHY101/70012,MAT101/70013,PHY101/70014,MAT101";
    private static final String READ = "70011=MAT101+PHY101 70012=MAT101 70013=PHY101 70014=MAT101";

    @ParameterizedTest
    @ValueSource(strings = {"admn_no,sub_code", "Roll,SubCode", "Aluno,Disciplina", "Matrikelnummer,Prüfungsnummer",
        "N° étudiant,Code matière", "Öğrenci No,Ders Kodu", "NIM,Kode Mata Kuliah", "Mã sinh viên,Mã học phần",
        "学号,课程代码", "学籍番号,科目コード", "학번,과목코드", "Номер студента,Код дисциплины", "رقم الطالب,رمز المقرر",
        "ID_ALUMNO,COD_ASIGNATURA", "Nr albumu,Przedmiot", "studentCode,courseKey"})
    void headersAreKnownByTheirWords(String header) throws Exception {
        ImportResult result = importLines(header + "/" + ROWS);
        assertEquals(READ, students(result.problem()));
        assertEquals(List.of(), result.report().warnings());
    }

    @ParameterizedTest
    @ValueSource(strings = {"Myfyriwr,Arholiad/", "Mwanafunzi,Somo/", "Adroddiad blynyddol 2027/Myfyriwr,Arholiad/",
        ""})
    void withNoKnownWordTheValuesDecideAndThatIsSaid(String header) throws Exception {
        ImportResult result = importLines(header + ROWS);
        assertEquals(READ, students(result.problem()));
        assertMentions(result.report().warnings(), "the values suggest");
    }

    @Test
    void theColumnsAreFoundAmongOthersInAnyOrder() throws Exception {
        List<String> titles = List.of("Ebwr cyntaf", "Ffiseg fodern", "Cemeg organig", "Hanes Cymru", "Daeareg",
                "Celf");
        for (int seed = 0; seed < 25; seed++) {
            Random random = new Random(seed);
            List<List<String>> rows = new ArrayList<>();
            for (int student = 0; student < 60; student++) {
                for (int exam : random.ints(0, 6).distinct().limit(1 + random.nextInt(3)).toArray()) {
                    rows.add(List.of("" + (2_100_000 + 7 * student), "QX" + (301 + exam), titles.get(exam),
                            "" + (1 + student % 3), "" + (40 + random.nextInt(60)), student % 2 == 0 ? "G" : "B",
                            "2027-01-" + (10 + random.nextInt(9))));
                }
            }
            Collections.shuffle(rows, random);
            List<Integer> order = new ArrayList<>(List.of(0, 1, 2, 3, 4, 5, 6));
            Collections.shuffle(order, random);
            rows.add(0, List.of("Rhif", "Uned", "Teitl", "Blwyddyn", "Marciau", "Rhyw", "Dyddiad"));
            Problem problem = importText(rows.stream().map(row -> order.stream().map(row::get)
                    .collect(Collectors.joining(","))).collect(Collectors.joining("\n"))).problem();
            assertEquals(List.of(60L, 6L, rows.size() - 1L), counts(problem), "Seed " + seed);
            assertTrue(exams(problem).contains("QX304|Hanes Cymru|"), exams(problem));
        }
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', quoteCharacter = '~', textBlock = """
            course,students/M1,"1001,1002,1003"/P1,"1001,1004"     > 1001=M1+P1 1002=M1 1003=M1 1004=P1
            exam,student/M1,21A1;21A2/P1,21A1                      > 21A1=M1+P1 21A2=M1
            course,students/M1,1001,1002/P1,1001                   > 1001=M1+P1 1002=M1
            materia,alumnos/M1,"Ana, Bea, Cid"/P1,"Ana, Bea"       > Ana=M1+P1 Bea=M1+P1 Cid=M1
            exam,roll nos/M1,21A01 21A02/P1,21A02                  > 21A01=M1 21A02=M1+P1
            student,exam/"Li, Jo",M1/"Li, Jo",P1/"Oh, Al",M1       > Li, Jo=M1+P1 Oh, Al=M1
            student,exam/2021 0001,M1/2021 0001,P1/2021 0002,M1    > 2021 0001=M1+P1 2021 0002=M1
            aluno,disciplina/a,"MAT1, FIS1"/b,FIS1                 > a=MAT1+FIS1 b=FIS1
            MAT101/S01,S02,S03/PHY101/S01/CHE101/S02,S03 > S01=MAT101+PHY101 S02=MAT101+CHE101 S03=MAT101+CHE101
            Exam_01/"['St_1', 'St_2']"//Exam_02/['St_2']           > St_1=Exam_01 St_2=Exam_01+Exam_02
            Exam_01;/['St_1', 'St_2'];/;/Exam_02;/['St_2', 'St_3']; > St_1=Exam_01 St_2=Exam_01+Exam_02 St_3=Exam_02
            101/5001,5002/102/5002,5003                            > 5001=101 5002=101+102 5003=102
            MAT101/7001/7002/PHY101/7002/7003                      > 7001=MAT101 7002=MAT101+PHY101 7003=PHY101
            Course: M101 - Art/Roll,Name/7001,Al/7002,Bo/Course: P101/Roll,Name/7002,Bo > 7001=M101 7002=M101+P101
            exam,roll no/M1,21A008-21A010/P1,21A010 to 011         > 21A008=M1 21A009=M1 21A010=M1+P1 21A011=P1
            exam,students/M1,"1001-1002, 1005"/P1,1002-1003        > 1001=M1 1002=M1+P1 1005=M1 1003=P1
            subject,from roll,to roll/M1,A09,A11/P1,A11,A11        > A09=M1 A10=M1 A11=M1+P1
            student,exam/2021-2345,M1/2021-2345,P1/2021-2346,M1    > 2021-2345=M1+P1 2021-2346=M1
            M101,P101/21A1,21A1/21A2,21A3/21A3,                    > 21A1=M101+P101 21A2=M101 21A3=M101+P101
            Art,Law/Ann,Bo/Bo,Cy/Di                                > Ann=Art Bo=Art+Law Cy=Law Di=Art
            0,1,2/1,0,1/0,1,1                                      > Line 2=0+2 Line 3=2+1
            1,0,1/0,1,1/1,1,0                                      > Line 1=1+3 Line 2=3+2 Line 3=1+2
            ,ALG,OPT/a,1,0/b,1,1                                   > a=ALG b=ALG+OPT
            student,Exam 1,Exam 2/a,1,0/b,1,1                      > a=Exam 1 b=Exam 1+Exam 2
            course,S1,S2,S3/M1,x,x,/P1,,x,x                        > S1=M1 S2=M1+P1 S3=P1
            Achternaam,Stud.Nr.,Vak1,Vak2/Vos,501,Art,Law/Kok,502,Law > 501=Art+Law 502=Law
            Rhif,Dewis A,Dewis B/5001,Art,Law/5002,Law,Bio         > 5001=Art+Law 5002=Law+Bio
            50011,M101,P101/50012,P101/50013,C101,M101             > 50011=M101+P101 50012=P101 50013=M101+C101
            MAT101,50011,50012/PHY101,50012,50013/CHE101,50011 > 50011=MAT101+CHE101 50012=MAT101+PHY101 50013=PHY101
            ID,ID_Aluno,ID_Turma/1,2,7/2,2,8/3,3,7                 > 2=7+8 3=7
            id,name,course/1,Al,M1/2,Al,P1/3,Bo,M1                 > Al=M1+P1 Bo=M1
            id,name,course/1,Al,M1/2,Cy,P1/3,Bo,M1                 > 1=M1 2=P1 3=M1
            Aluno,Curso,Disciplina/a,Law,M1/a,Law,P1/b,Art,M1      > a=M1+P1 b=M1
            Roll,Course,Subject Code/a,BSc,M1/a,BSc,P1/b,BA,M1/b,BA,C1 > a=M1+P1 b=M1+C1
            Nom,Prénom,Matière/Li,Jo,M1/Li,Jo,P1/Li,Al,M1          > Li Jo=M1+P1 Li Al=M1
            A8901  MAT101/A8901  PHY101/A8902  MAT101              > A8901=MAT101+PHY101 A8902=MAT101
            student,ALG,OPT/-,-,-/a,1E+00,0/b,1.0,１                > a=ALG b=ALG+OPT
            M101,P101,Remarks/21A1,21A1,seen/21A2,,seen            > 21A1=M101+P101 21A2=M101
            Of 2027-04-18/From Jo/MAT101/S01,S02/PHY101/S01,S03    > S01=MAT101+PHY101 S02=MAT101 S03=PHY101
            Jo Li,Latin I/Al Oh,Modern Art/Di Ko,Modern Art/Al Oh,Latin II > \
            Jo Li=Latin I Al Oh=Modern Art+Latin II Di Ko=Modern Art
            M101,P101,C101/M101/P101,C101                          > Line 1=M101+P101+C101 Line 2=M101 Line 3=P101+C101
            1040,1050/2100001,2100001/2100002,2100003              > 2100001=1040+1050 2100002=1040 2100003=1050
            student,ALG,OPT/a,●,/b,●,●/c,,●                        > a=ALG b=ALG+OPT c=OPT
            ID,Dept,Num,Sec/91,MAT,101,1/91,PHY,101,1/92,MAT,101,2 > 91=MAT 101+PHY 101 92=MAT 101
            Roll,Uned,Section/a,MAT101,1/a,PHY101,1/b,MAT101,2     > a=MAT101+PHY101 b=MAT101
            grupo,materia,cantidad/Y1,M1,30/Y1,P1,30               > Y1*30=M1+P1
            """)
    void layoutsGiveTheirEnrolments(String table, String expected) throws Exception {
        assertEquals(expected, students(importLines(table).problem()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"long", "by exam", "wide", "row an exam", "cell", "spaced cell", "headings", "tall",
        "columns", "matrix"})
    void aSessionIsTheSameInEveryLayoutWithNoKnownWord(String layout) throws Exception {
        for (int seed = 0; seed < 5; seed++) {
            Random random = new Random(seed);
            Map<String, List<String>> sat = new TreeMap<>();
            Map<String, List<String>> sitters = new TreeMap<>();
            for (int at = 0; at < 150; at++) {
                String student = (seed % 2 == 0 ? "21A" : "70") + (100 + 3 * at);
                random.ints(0, 12).distinct().limit(1 + random.nextInt(5)).mapToObj(exam -> "QX" + (301 + exam))
                        .forEach(exam -> {
                            sat.computeIfAbsent(student, key -> new ArrayList<>()).add(exam);
                            sitters.computeIfAbsent(exam, key -> new ArrayList<>()).add(student);
                        });
            }
            Problem problem = importText(laidOut(layout, sat, sitters)).problem();
            assertEquals(sat.values().stream().map(exams -> new TreeSet<>(exams).toString()).sorted().toList(),
                    problem.getStudents().stream().map(student -> student.getExams().stream().map(Exam::getCode)
                            .sorted().toList().toString()).sorted().toList(), "Seed " + seed);
        }
    }

    private static String laidOut(String layout, Map<String, List<String>> sat, Map<String, List<String>> sitters) {
        Stream<String> lines = switch (layout) {
            case "long" -> sat.keySet().stream().flatMap(one -> sat.get(one).stream().map(exam -> one + "," + exam));
            case "by exam" -> sitters.keySet().stream()
                    .flatMap(exam -> sitters.get(exam).stream().map(one -> exam + "," + one));
            case "wide" -> joined(sat, ",", ",");
            case "row an exam" -> joined(sitters, ",", ",");
            case "cell" -> Stream.concat(Stream.of("Uned,Pobl"), joined(sitters, ",\"", ", ").map(line -> line + '"'));
            case "spaced cell" -> Stream.concat(Stream.of("Rhif,Unedau"), joined(sat, ",", " "));
            case "headings" -> joined(sitters, "\n", ",");
            case "tall" -> joined(sitters, "\n", "\n");
            case "columns" -> Stream.concat(Stream.of(String.join(",", sitters.keySet())), IntStream.range(0, 150)
                    .mapToObj(at -> sitters.values().stream().map(list -> at < list.size() ? list.get(at) : "")
                            .collect(Collectors.joining(","))));
            default -> Stream.concat(Stream.of(String.join(",", sitters.keySet())), sat.values().stream()
                    .map(exams -> sitters.keySet().stream().map(exam -> exams.contains(exam) ? "1" : "0")
                            .collect(Collectors.joining(","))));
        };
        return lines.collect(Collectors.joining("\n"));
    }

    private static Stream<String> joined(Map<String, List<String>> lists, String afterKey, String between) {
        return lists.keySet().stream().map(key -> key + afterKey + String.join(between, lists.get(key)));
    }

    @Test
    void aStrayMarkCostsOnlyItsCell() throws Exception {
        ImportResult result = importLines("student,ALG,OPT,FLU/S1,1,1,/S2,1,,/S3,1,1,1/S4,1,.,/S5,1,1,");
        assertEquals(List.of(5L, 3L, 9L), counts(result.problem()));
        assertMentions(result.report().warnings(), "\"OPT\" that is neither yes nor no, and was taken as no (line 5");
    }

    @Test
    void aPositionIsNeverTakenForAHeader() throws Exception {
        ImportOptions options = DEFAULTS.withColumn("student=1").withColumn("exam=2");
        String rows = "\nA01,MAT,2,2\nA01,FIS,2,2\nA02,MAT,1,2\nA03,QUI,3,1\nA04,MAT,2,1\nA04,FIS,3,2\n";
        for (String header : List.of("Aluno,Disciplina,Ano,Semestre", "Myfyriwr,Arholiad,Blwyddyn,Tymor")) {
            assertEquals(List.of(4L, 3L, 6L), counts(importText(header + rows, options).problem()));
        }
        assertEquals("a=M b=P", students(importText("student,exam,1,2\na,M,x,y\nb,P,x,y\n", options).problem()));
    }

    @Test
    void eachSheetMayBeOneExam() throws Exception {
        Path book = workbook("lists.xlsx", content -> {
            sheet(content, "MAT101", "No,Roll No,Name\n1,21A1,Al\n2,21A2,Bo");
            sheet(content, "Physics", "21A2\n21A3");
            sheet(content, "Halls", "Hall,Capacity\nBarn,70");
        });
        assertEquals("21A1=MAT101 21A2=MAT101+Physics 21A3=Physics", students(read(book)));
        assertEquals("Barn 70", rooms(read(book)));
    }

    @Test
    void sheetsWithOneHeaderArePartsUnlessTheyRepeatEachOther() throws Exception {
        write("arts.csv", "student,exam\n1,A\n2,A\n");
        write("science.csv", "student,exam\n1,B\n");
        assertEquals("1=A+B 2=A", students(read(folder)));
        write("science.csv", "student,exam\n1,A\n2,A\n3,A\n");
        assertRefused(() -> read(folder), 0, "arts.csv, science.csv", "--sheet");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            student,course,CRN/1,M1,401/1,P1,501/2,M1,402/3,M1,402 > 3 2 4, 3 3 4 > true
            student,course,section/1,M1,A/1,P1,A/2,M1,B/3,M1,B     > 3 2 4, 3 3 4 > true
            Student ID,Name,exam/1,Al,M1/2,Al,P1/3,Bo,M1/3,Bo,P1   > 3 2 4, 2 2 4 > false
            Student Name,Rhif,exam/Al,71,M1/Al,72,P1/Bo,73,M1/Bo,73,P1 > 2 2 4, 3 2 4 > true
            student,dept,course/1,MAT,101/1,PHY,101/2,MAT,102      > 2 2 2, 2 3 3 > true
            """)
    void rivalReadingsAreCountedAndCanBeChosen(String table, String counts, boolean warns) throws Exception {
        List<Path> file = List.of(write("a.csv", table.replace('/', '\n')));
        ImportSurvey survey = ImportSurvey.of(file, DEFAULTS, null);
        SheetReading sheet = survey.sheets().get(0);
        assertEquals(counts, sheet.rivals().stream().map(rival -> rival.students() + " " + rival.exams() + " "
                + rival.enrolments()).collect(Collectors.joining(", ")));
        assertEquals(List.of(warns), survey.result().get().report().notes().stream()
                .filter(note -> note.text().contains("two ways")).map(Note::warning).toList());
        for (Rival rival : sheet.rivals()) {
            ImportSurvey chosen = ImportSurvey.of(file, DEFAULTS.withChoice(sheet.id(), rival.choice()), null);
            assertEquals(List.of(rival.students(), rival.exams(), rival.enrolments()),
                    counts(chosen.result().get().problem()));
            assertEquals(List.of(), chosen.sheets().get(0).rivals());
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"student,name,programme/1,Al,Law/2,Bo,Law", "exam,online,resit/M1,yes,no/P1,no,yes",
        "Enw,Oed/Al,19/Bo,20/Cy,19"})
    void otherTablesAreNotTakenForEnrolments(String table) {
        assertRefused(() -> importLines(table), 1, "column was recognised");
    }

    @Test
    void aListOfRoomsOrSlotsAloneIsToldWhereItBelongs() {
        assertRefused(() -> importLines("room,seats/Hall,100/Lab,20"), 0, "--table rooms=FILE");
        assertRefused(() -> importLines("date,start,minutes/2027-05-10,09:00,60"), 0, "--table slots=FILE");
    }

    @Test
    void aRowThatIsTooWideIsCalledSo() {
        assertRefused(() -> importText("student" + ",A".repeat(17_000)), 1, "16,384 cells");
    }

    private ImportResult importLines(String lines) throws IOException, InputException {
        return importText(lines.replace('/', '\n'));
    }
}
