package org.respite.ui.alternatives.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;

/** Comparing files, and giving an alternative a file of its own. */
class FilesTest {
    @TempDir
    static Path folder;
    private static Path result;
    private static Path table;

    @BeforeAll
    static void solve() throws InputException {
        Problem problem = Example.create();
        Path problemFile = folder.resolve("Example.problem");
        result = folder.resolve("Result.timetable");
        table = folder.resolve("Result.csv");
        NativeFiles.save(problem, problemFile);
        SolverConfiguration settings = Configurations.createDefault();
        settings.setMethod(Method.TABU);
        settings.setIterations(5);
        new SolveOperation(SolveRequest.of(problem, settings).withProblemFile(problemFile).withOut(result))
                .run(RunListener.NONE, new NullProgressMonitor());
        TimetableFiles.write(copy(), problem, table);
    }

    @Test
    void aTableIsReadAgainstTheProblemThatTheOtherSideNames() throws InputException {
        Compared compared = Compared.of(saved(table), saved(result));
        assertEquals(List.of(), compared.comparison().moved());
        assertEquals(compared.comparison().first(), compared.comparison().second());
    }

    @Test
    void twoTablesCannotBeCompared() {
        assertTrue(assertThrows(InputException.class, () -> Compared.of(saved(table), saved(table))).problem()
                .contains("which problem"));
    }

    @Test
    void aTimetableThatLacksAnExamComesWithACaution() throws InputException {
        Timetable lacking = copy();
        lacking.getPlacements().remove(0);
        Compared compared = Compared.of(saved(result), new Compared.Side("The second", result, Optional.of(lacking)));
        assertEquals(1, compared.comparison().moved().size());
        assertTrue(compared.cautions().get(0).startsWith("The second does not quite match"));
    }

    @Test
    void openingAgainReusesTheFileButNeverOverwritesAChangedOne() throws InputException, IOException {
        Path first = AlternativeFiles.write(result, 0, copy());
        assertEquals(first, AlternativeFiles.write(result, 0, copy()));

        Timetable edited = copy();
        edited.getPlacements().get(0).setPinned(true);
        NativeFiles.save(edited, first);
        String text = Files.readString(first);
        assertNotEquals(first, AlternativeFiles.write(result, 0, copy()));
        assertEquals(text, Files.readString(first));
    }

    private static Timetable copy() throws InputException {
        Timetable saved = NativeFiles.load(result, Timetable.class);
        return Candidate.extract(saved, saved.getPlacements());
    }

    private static Compared.Side saved(Path file) {
        return new Compared.Side(file.getFileName().toString(), file, Optional.empty());
    }
}
