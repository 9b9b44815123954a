package org.respite.boot;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.Comparator;
import java.util.stream.Stream;

/**
 * The folder in which Equinox caches its state. Each running process locks one of its own, so any number can run at
 * once, and a later process reuses it for a quicker start.
 */
final class ConfigurationArea implements AutoCloseable {
    private static final String FINGERPRINT = "fingerprint";

    private final Path folder;
    private final FileChannel lock;
    private final boolean temporary;

    private ConfigurationArea(Path folder, FileChannel lock, boolean temporary) {
        this.folder = folder;
        this.lock = lock;
        this.temporary = temporary;
    }

    /** Takes a free area under the cache folder, or a temporary one where that cannot be written. */
    static ConfigurationArea acquire(Path cache, String name, String fingerprint) throws IOException {
        try {
            return acquire(cache, name, fingerprint, false);
        } catch (IOException unwritable) {
            return acquire(Files.createTempDirectory("respite"), name, fingerprint, true);
        }
    }

    static Path userCache() {
        String base = System.getenv(System.getProperty("os.name").startsWith("Windows") ? "LOCALAPPDATA"
                : "XDG_CACHE_HOME");
        return base == null || base.isBlank() ? Path.of(System.getProperty("user.home"), ".cache", "respite")
                : Path.of(base, "respite").toAbsolutePath();
    }

    Path folder() {
        return folder;
    }

    @Override
    public void close() throws IOException {
        lock.close();
        if (temporary) {
            delete(folder.getParent());
        }
    }

    private static ConfigurationArea acquire(Path cache, String name, String fingerprint, boolean temporary)
            throws IOException {
        Files.createDirectories(cache);
        for (int number = 0;; number++) {
            Path folder = cache.resolve(name + "-" + number);
            FileChannel lock = FileChannel.open(Path.of(folder + ".lock"), StandardOpenOption.CREATE,
                    StandardOpenOption.WRITE);
            if (tryLock(lock)) {
                emptyUnlessMadeFor(fingerprint, folder);
                return new ConfigurationArea(folder, lock, temporary);
            }
            lock.close();
        }
    }

    private static boolean tryLock(FileChannel channel) throws IOException {
        try {
            return channel.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    private static void emptyUnlessMadeFor(String fingerprint, Path folder) throws IOException {
        Path file = folder.resolve(FINGERPRINT);
        if (!Files.exists(file) || !Files.readString(file).equals(fingerprint)) {
            delete(folder);
            Files.createDirectories(folder);
            Files.writeString(file, fingerprint);
        }
    }

    private static void delete(Path tree) throws IOException {
        if (Files.exists(tree)) {
            try (Stream<Path> paths = Files.walk(tree)) {
                for (Path path : paths.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }
}
