package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.respite.cli.Run.respite;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest extends CommandTest {

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            slove                                  | Did you mean solve
            solve --weigths 1,1,1,1                | --weights
            solve a b                              | too many
            check example                          | TIMETABLE
            fuzzy                                  | subcommand
            solve --weights 1,2,1,1                | above 0 and at most 1
            solve --weights 1,1                    | Give four
            solve --weights 1,x,1,1                | list of numbers
            solve --thresholds 1,0,1,1             | above 0
            solve --thresholds high                | auto, paper
            solve --d 0.1,0.8,0.8,0.8              | from 0.732051
            solve --method best                    | auto, tabu
            solve --objective itc2007              | .exam
            solve --goal 1,1,1,1 --objective carter| Leave out
            solve --time NaN                       | not a number
            solve --time -1                        | above 0
            solve --iterations 0                   | above 0
            solve --slots 0                        | 1 or more
            solve --slots 9                        | own calendar
            solve --tenure long                    | random:20
            solve --max-exams 0/3                  | 3/5
            solve --accept-clash MAT101,NOPE       | NOPE
            solve --accept-clash MAT101            | two exams
            solve --improve                        | --start-from
            solve --improve --minimal-change       | cannot be combined
            solve --out t.docx                     | .timetable, .csv or .sol
            solve missing.stu --slots 9            | missing.stu
            solve --config missing.solver          | missing.solver
            solve --rulebase missing.fll           | missing.fll
            sweep --weights 1,1,1,7                | at most 1
            import example                         | --out
            import example --out x.csv             | .problem
            import example --encoding runes        | UTF-8
            import example --time-zone Mars        | Europe/Lisbon
            """)
    void badUsageGetsOneLineWithTheFix(String command, String fix) {
        respite(command).isRefused(fix);
    }

    @Test
    void aProblemWithNoCalendarSaysHowToGiveOne() throws IOException {
        respite("solve", enrolments()).isRefused("enrolments.csv", "--slots N");
    }

    @Test
    void anUnknownExamIsNamedWithItsFileAndLine() throws IOException {
        respite("check", enrolments(), write("t.csv", "exam,slot|A,1|ZZ,2"), "--slots 3").isRefused("t.csv", "3", "ZZ");
    }

    @Test
    void anUnwritableOutputIsRefusedBeforeTheSearch() throws IOException {
        Path insideAFile = write("file", "text").resolve("t.csv");
        respite("solve --time 600 --out", insideAFile).isRefused("file");
    }

    @Test
    void anInputIsNeverOverwritten() throws IOException {
        Path problem = enrolments();
        String before = Files.readString(problem);
        respite("solve", problem, "--slots 3 --out", problem).isRefused("overwritten");
        respite("solve", folder, "--slots 3 --out", problem).isRefused("overwritten");
        assertEquals(before, Files.readString(problem));
    }

    @Test
    void startingFromATimetableWithNoPinsAsksWhatFor() throws IOException {
        respite("solve", enrolments(), "--slots 3 --start-from", write("t.csv", "exam,slot|A,1|B,2|C,3|D,2"), "--out",
                path("new.csv")).isRefused("--minimal-change", "--improve");
        assertFalse(Files.exists(path("new.csv")));
    }

    @Test
    void badTablesForRankAndFuzzyAreNamedWithTheirLine() throws IOException {
        respite("rank", write("a.csv", "name,x,y|p,1,2|q,3,many")).isRefused("a.csv", "3", "'many'");
        respite("rank", write("b.csv", "name,x,y|p,1,2"), "--weights 1").isRefused("x and y");
        respite("fuzzy eval default --inputs", write("a.fld", "Frequency|1")).isRefused("Inactivity");
        respite("fuzzy eval default --inputs", write("b.fld", "Frequency Inactivity|1 1|1")).isRefused("3", "missing");
    }
}
