package org.respite.publish;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

/** Another program that reads what was exported. A test that needs one is skipped where it is not installed. */
public final class Judge {

    private static final int PATIENCE_SECONDS = 120;

    private Judge() {
    }

    /** Runs it in a folder, and returns what it prints. */
    public static String run(Path folder, String... command) throws IOException, InterruptedException {
        assumeTrue(Stream.of(System.getenv("PATH").split(File.pathSeparator))
                .anyMatch(each -> new File(each, command[0]).canExecute()), command[0] + " is not installed");
        Path out = folder.resolve("judge.out");
        Path err = folder.resolve("judge.err");
        Process process = new ProcessBuilder(command).directory(folder.toFile()).redirectOutput(out.toFile())
                .redirectError(err.toFile()).start();
        try {
            assertTrue(process.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS), command[0] + " did not end");
            assertEquals(0, process.exitValue(), Files.readString(err));
            return Files.readString(out);
        } finally {
            process.destroy();
        }
    }
}
