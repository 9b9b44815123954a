package org.respite.io.internal.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Locale;

import org.respite.io.InputException;
import org.respite.io.Limits;

/** The parts of a file's name, and the checks that come before reading any file. */
public final class FileNames {

    private FileNames() {
    }

    public static String name(Path file) {
        Path name = file.toAbsolutePath().normalize().getFileName();
        return name == null ? file.toString() : name.toString();
    }

    /** In lower case and without the dot; empty when there is none. */
    public static String extension(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot < 0 ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    public static String stem(Path file) {
        String name = name(file);
        int dot = name.lastIndexOf('.');
        return dot <= 0 ? name : name.substring(0, dot);
    }

    /** Refuses what is missing, too large or not a file, and returns the size of what is none of those. */
    public static long checkReadable(Path file) throws InputException {
        BasicFileAttributes attributes;
        try {
            attributes = Files.readAttributes(file, BasicFileAttributes.class);
        } catch (IOException e) {
            throw InputException.unreadable(file, e);
        }
        if (!attributes.isRegularFile()) {
            throw new InputException(file, 0,
                    attributes.isDirectory() ? "This is a folder." : "This is a pipe or a device.",
                    "Give the name of an ordinary file.");
        }
        if (attributes.size() > Limits.BYTES) {
            throw new InputException(file, 0, "The file is larger than 1 GB, which is the most that Respite reads.",
                    "Check that this is the right file, or export fewer columns.");
        }
        return attributes.size();
    }
}
