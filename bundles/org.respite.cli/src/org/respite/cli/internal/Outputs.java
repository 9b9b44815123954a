package org.respite.cli.internal;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;

import org.respite.io.InputException;

/** Keeps a slip in --out from destroying the data that a command was given. */
final class Outputs {

    private static final List<String> TABLES = List.of("enrolments", "exams", "slots", "rooms", "rules",
            "students", "staff", "travel");

    private Outputs() {
    }

    static void checkIsNotInput(Path out, Path... inputs) throws InputException {
        for (Path input : inputs) {
            if (Files.exists(out) && Files.exists(input) && (isSame(out, input) || isTableOf(out, input))) {
                throw new InputException(out, 0, "This file is an input of the command, and would be overwritten.",
                        "Give --out another name.");
            }
        }
    }

    private static boolean isTableOf(Path file, Path folder) throws InputException {
        Path parent = file.toAbsolutePath().getParent();
        return parent != null && isSame(parent, folder)
                && TABLES.contains(file.getFileName().toString().toLowerCase(Locale.ROOT).replaceFirst("\\..*", ""));
    }

    private static boolean isSame(Path first, Path second) throws InputException {
        try {
            return Files.isSameFile(first, second);
        } catch (IOException cause) {
            throw InputException.unreadable(second, cause);
        }
    }
}
