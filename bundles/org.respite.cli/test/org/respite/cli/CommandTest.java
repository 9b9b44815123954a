package org.respite.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.junit.jupiter.api.io.TempDir;

/** Gives a test a folder, and a tiny session to put in it. */
abstract class CommandTest {

    @TempDir
    Path folder = Path.of("");

    Path path(String name) {
        return folder.resolve(name);
    }

    /** Writes a file whose lines are separated by "|". */
    Path write(String name, String lines) throws IOException {
        Files.createDirectories(path(name).getParent());
        return Files.writeString(path(name), lines.replace('|', '\n') + "\n");
    }

    /** A, B and C all share students with each other; D shares with A alone. */
    Path enrolments() throws IOException {
        return write("enrolments.csv", "student,exam|s1,A|s1,B|s2,B|s2,C|s3,A|s3,C|s4,A|s4,D");
    }
}
