package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.respite.model.problem.Competition;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;

@NonNullByDefault({})
class BenchmarkFormatsTest extends FileFixture {

    @Test
    void torontoExamsAreMatchedByNumber() throws Exception {
        write("t.stu", "0001 0002 \n\n2 0003 0003\r\n");
        Problem problem = read(write("t.crs", "0001 1\n0002 2\n0003 1\n0004 0\n"));
        assertEquals("1=0001+0002 3=0002+0003", students(problem));
        assertEquals(4, problem.getExams().size());
        Timetable timetable = TimetableFiles.read(write("t.sol", "2 0\n1\t1\n\n0003 1\n"), problem);
        assertEquals("0002@1 0001@2 0003@2", placements(timetable));
        TimetableFiles.write(timetable, problem, folder.resolve("out.sol"));
        assertEquals("1 1\n2 0\n3 1\n4 -1\n", Files.readString(folder.resolve("out.sol")));
    }

    @Test
    void torontoStudentsAloneAreEnough() throws Exception {
        assertEquals("2||0|; 10||0|", exams(read(write("t.stu", "10 2\n"))));
        assertRefused(() -> read(write("u.crs", "1 1\n")), 0, "u.stu");
    }

    @Test
    void torontoFaultsHaveTheirLines() throws Exception {
        write("t.crs", "1 1\n2 1\n");
        assertRefused(() -> read(write("t.stu", "1\n2 7\n")), 2, "no exam 7 in t.crs");
        assertRefused(() -> read(write("t.stu", "1\n\n2,1\n")), 3, "not the number of an exam");
        Problem problem = ProblemFiles.read(write("t.stu", "1 2\n"), DEFAULTS.withSlots(2, 3), null).problem();
        assertRefused(() -> TimetableFiles.read(write("t.sol", "1 0\n9 1\n"), problem), 2, "no exam \"9\"");
        assertRefused(() -> TimetableFiles.read(write("t.sol", "1 2\n"), problem), 1, "slot 2 (counted from 0)");
    }

    @Test
    void itcIsMappedOntoTheModel() throws Exception {
        ImportResult result = ProblemFiles.read(sample("small.exam"), DEFAULTS, null);
        Problem problem = result.problem();
        assertEquals("0||120|; 1||90|; 2||60|", exams(problem));
        assertEquals("5=0+1 7=0 9=1", students(problem));
        assertEquals("2027-04-05 14:00 120; 2027-04-05 09:30 180; 2027-04-06 09:30 180", slots(problem));
        assertEquals("0 10; 1 4", rooms(problem));
        assertEquals("before 0+1; different-slot 0+2; same-slot 1+2; own-room 2", rules(problem));
        assertEquals(List.of(20, 15), List.of(problem.getSlots().get(0).getPenalty(),
                problem.getRooms().get(1).getPenalty()));
        Competition weights = problem.getCompetition();
        assertEquals(List.of(7, 5, 3, 10, 2, 30, 4), List.of(weights.getTwoInARow(), weights.getTwoInADay(),
                weights.getPeriodSpread(), weights.getMixedDurations(), weights.getFrontLoadExams(),
                weights.getFrontLoadSlots(), weights.getFrontLoadPenalty()));
        assertFalse(problem.isSplitExams());
        assertMentions(result.report().lines(), "ties an exam to itself (line 16)");
    }

    @Test
    void itcSolutionsReadBack() throws Exception {
        Problem problem = read(sample("small.exam"));
        Timetable timetable = TimetableFiles.read(write("a.sol", "0, 1\r\n2,0\r\n-1, -1\r\n"), problem);
        assertEquals("0@1[1:0] 1@3[0:0] 2@0", placements(timetable));
        TimetableFiles.write(timetable, problem, folder.resolve("b.sol"));
        assertEquals("0, 1\n2, 0\n-1, -1\n", Files.readString(folder.resolve("b.sol")));
        assertRefused(() -> TimetableFiles.read(write("a.sol", "0, 1\n"), problem), 0, "1 line for 3 exams");
        assertRefused(() -> TimetableFiles.read(write("a.sol", "0, 1\n0, 2\n"), problem), 2, "no room 2");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '>', textBlock = """
            [Exams:3]    > [Exams:4]    > 1  > announces 4 lines
            1, AFTER, 0  > 1, AFTER, 3  > 13 > from 0 to 2
            1, AFTER, 0  > 1, AFTER, 1  > 13 > apart from itself
            1, AFTER, 0  > 1, NEAR, 0   > 13 > "NEAR"
            06:04:2027   > 31:04:2027   > 8  > not a date
            4, 15        > 4            > 11 > capacity, penalty
            """)
    void itcFaultsHaveTheirLines(String good, String bad, int line, String cause) throws Exception {
        String text = Files.readString(sample("small.exam")).replace(good, bad);
        assertRefused(() -> read(write("bad.exam", text)), line, cause);
    }

    @Test
    void everyPublishedSolutionIsReadWholeAndWrittenBack() throws Exception {
        Path data = Path.of(System.getProperty("respite.shared", "absent"), "data");
        assumeTrue(Files.isDirectory(data), "The public data is not here");
        int checked = 0;
        for (String set : List.of("toronto", "itc2007")) {
            try (Stream<Path> solutions = Files.list(data.resolve(set + "-solutions"))) {
                for (Path solution : solutions.toList()) {
                    String name = solution.getFileName().toString();
                    Problem problem = read(data.resolve(set)
                            .resolve(name.replace(".sol", set.equals("toronto") ? ".stu" : ".exam")));
                    TimetableFiles.write(TimetableFiles.read(solution, problem), problem, folder.resolve(name));
                    assertEquals(sortedLines(solution), sortedLines(folder.resolve(name)), name);
                    checked++;
                }
            }
        }
        assertEquals(20, checked);
    }

    private static List<String> sortedLines(Path file) throws IOException {
        return Files.readAllLines(file).stream().map(String::strip).filter(line -> !line.isEmpty()).sorted().toList();
    }
}
