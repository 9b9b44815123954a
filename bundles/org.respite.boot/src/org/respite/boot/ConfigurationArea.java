package org.respite.boot;

import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.zip.CRC32;

/**
 * The folder in which Equinox caches its state. Each running process locks one of its own, so any number can run at
 * once, and a later process reuses it for a quicker start. It is reused only if it was sealed by a clean shutdown, for
 * the same installation, and no file in it has changed since. That covers a process that was killed, a full disk and a
 * cleaner of old files alike.
 */
final class ConfigurationArea implements AutoCloseable {
    private static final String SEAL = "seal";

    private final Path folder;
    private final FileChannel lock;
    private final String fingerprint;
    private final boolean temporary;
    private final boolean reused;

    private ConfigurationArea(Path folder, FileChannel lock, String fingerprint, boolean temporary) throws IOException {
        this.folder = folder;
        this.lock = lock;
        this.fingerprint = fingerprint;
        this.temporary = temporary;
        reused = breakSeal();
        if (!reused) {
            Trees.delete(folder);
            Files.createDirectories(folder);
        }
    }

    /** Takes a free area under the cache folder, or a temporary one where Equinox cannot use that. */
    static ConfigurationArea acquire(Path cache, String name, String fingerprint) throws StartException {
        try {
            return acquire(cache, name, fingerprint, false);
        } catch (IOException unusable) {
            for (Path parent : List.of(Path.of(System.getProperty("java.io.tmpdir")),
                    Host.current().sharedTemporary())) {
                try {
                    return acquire(Files.createTempDirectory(plain(parent), "respite"), name, fingerprint, true);
                } catch (IOException alsoUnusable) {
                    unusable.addSuppressed(alsoUnusable);
                }
            }
            throw new StartException("Respite cannot write to " + cache
                    + " or to a temporary folder, so check that the disk has space.", unusable);
        }
    }

    Path folder() {
        return folder;
    }

    /** Whether it holds the state of an earlier process. */
    boolean isReused() {
        return reused;
    }

    /** Offers the state to the next process. Call it only once the framework has stopped. */
    void seal() {
        try {
            Files.write(folder.resolve(SEAL), contents());
        } catch (IOException unsealed) {
            // The next start makes the state again.
        }
    }

    @Override
    public void close() {
        try {
            lock.close();
            if (temporary) {
                Trees.delete(folder.getParent());
            }
        } catch (IOException inUse) {
            // Windows keeps a loaded library until the process ends. That is no reason to fail work that is done.
        }
    }

    private static ConfigurationArea acquire(Path cache, String name, String fingerprint, boolean temporary)
            throws IOException {
        Path parent = plain(Files.isDirectory(cache) ? cache : Files.createDirectories(cache));
        for (int number = 0;; number++) {
            Path folder = parent.resolve(name + "-" + number);
            FileChannel lock = Locks.tryLock(Path.of(folder + ".lock"));
            if (lock != null) {
                try {
                    return new ConfigurationArea(folder, lock, fingerprint, temporary);
                } catch (IOException e) {
                    lock.close();
                    throw e;
                }
            }
        }
    }

    /** Equinox follows links, so it is the real path that must be plain. */
    private static Path plain(Path folder) throws IOException {
        Path real = folder.toRealPath();
        if (!Locations.isPlain(real)) {
            throw new IOException("Equinox would misread the path " + real);
        }
        return real;
    }

    private boolean breakSeal() {
        try {
            byte[] sealed = Files.readAllBytes(folder.resolve(SEAL));
            Files.delete(folder.resolve(SEAL));
            return Arrays.equals(sealed, contents());
        } catch (IOException unsealed) {
            return false;
        }
    }

    private byte[] contents() throws IOException {
        StringBuilder text = new StringBuilder(fingerprint).append('\n').append(folder);
        for (Path file : Trees.walk(folder)) {
            text.append('\n').append(folder.relativize(file));
            if (Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                CRC32 sum = new CRC32();
                sum.update(Files.readAllBytes(file));
                text.append(' ').append(sum.getValue());
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }
}
