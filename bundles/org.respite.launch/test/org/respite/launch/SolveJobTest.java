package org.respite.launch;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.CompletionException;

import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SolveJobTest {
    @TempDir
    Path folder = Path.of("");

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void runningOutOfMemoryIsExplainedWhicheverThreadDid(boolean inAWorker) throws IOException {
        Files.writeString(folder.resolve("tiny.csv"), "Student,Exam\ns1,A\ns1,B\n");
        RunInputs inputs = new RunInputs(Map.of(Attribute.PROBLEM, "tiny.csv", Attribute.SLOTS, "3",
                Attribute.SECONDS, "0.1"), folder::resolve);
        SolveJob job = new SolveJob("tiny", inputs, event -> {
            if (inAWorker) {
                throw new CompletionException(new OutOfMemoryError());
            }
            throw new OutOfMemoryError();
        });

        job.run(null);

        assertEquals(new RunEvent.Failed("There is not enough memory. Close other runs and editors, and try again."),
                job.ending());
    }
}
