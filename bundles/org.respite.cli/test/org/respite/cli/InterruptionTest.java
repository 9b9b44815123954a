package org.respite.cli;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.cli.Run.respite;

import java.io.BufferedReader;
import java.io.PrintWriter;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class InterruptionTest extends CommandTest {

    /** The command line as a process of its own, which a signal can reach. */
    static final class Launcher {

        public static void main(String[] arguments) {
            System.exit(Cli.run(new PrintWriter(System.out), new PrintWriter(System.err), arguments));
        }
    }

    /** Java treats the signal to terminate as it does Ctrl-C, which a test run in the background cannot receive. */
    @Test
    @Timeout(120)
    @DisabledOnOs(value = OS.WINDOWS, disabledReason = "Java can only kill a Windows process outright")
    void aSignalEndsTheSearchWithTheBestTimetableWrittenAndSummarised() throws Exception {
        Process process = new ProcessBuilder(Path.of(System.getProperty("java.home"), "bin", "java").toString(), "-cp",
                System.getProperty("java.class.path"), Launcher.class.getName(), "solve", "--time", "600", "--threads",
                "1", "--json", "--out", path("t.csv").toString()).redirectOutput(path("summary.json").toFile()).start();
        try (BufferedReader progress = process.errorReader()) {
            assertTrue(progress.lines().anyMatch(line -> line.contains("%") && !line.contains("to go")));
            process.toHandle().destroy();
            Run stopped = new Run(process.waitFor(), Files.readString(path("summary.json")), "").succeeds();
            assertTrue(stopped.json().get("stopped").getAsBoolean());
            assertEquals(stopped.figure("carter"),
                    respite("check example --json", path("t.csv")).succeeds().figure("carter"));
        } finally {
            process.destroyForcibly();
        }
    }
}
