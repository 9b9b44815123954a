package org.respite.ui.tests.decisions;

import java.nio.file.Path;

import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.Configurations;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The files that these tests start from. */
final class Fixtures {
    private Fixtures() {
    }

    static Path exampleProblem(WorkbenchPage workbench) throws InputException {
        Path file = workbench.path("Example.problem");
        NativeFiles.save(Example.create(), file);
        return file;
    }

    /** A short search that gives the same timetable every time. */
    static SolverConfiguration repeatable(int iterations) {
        SolverConfiguration settings = Configurations.createDefault();
        settings.setMethod(Method.TABU);
        settings.setSeconds(0);
        settings.setIterations(iterations);
        return settings;
    }
}
