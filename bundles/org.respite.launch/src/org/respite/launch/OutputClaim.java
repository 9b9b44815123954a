package org.respite.launch;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.Set;

import org.respite.io.InputException;

/** The file that one run writes, kept from every other run until it ends. */
record OutputClaim(Path file) implements AutoCloseable {
    private static final Set<Path> CLAIMED = new HashSet<>();

    /** Unless it is to be replaced, a name that is taken gets a number: earlier results may hold the user's edits. */
    static OutputClaim of(Path wanted, boolean replace) throws InputException {
        synchronized (CLAIMED) {
            if (replace && CLAIMED.contains(wanted)) {
                throw new InputException(wanted, 0, "Another run is writing this file.",
                        "Wait for it to end, or choose another output.");
            }
            String stem = Locations.stem(wanted);
            String extension = String.valueOf(wanted.getFileName()).substring(stem.length());
            Path file = wanted;
            for (int number = 2; !replace && (CLAIMED.contains(file) || Files.exists(file)); number++) {
                file = wanted.resolveSibling(stem + " " + number + extension);
            }
            CLAIMED.add(file);
            return new OutputClaim(file);
        }
    }

    @Override
    public void close() {
        synchronized (CLAIMED) {
            CLAIMED.remove(file);
        }
    }
}
