package org.respite.io;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;

import org.eclipse.jdt.annotation.NonNullByDefault;
import org.junit.jupiter.api.Test;

@NonNullByDefault({})
class AtomicFilesTest extends FileFixture {

    @Test
    void aWriteThatFailsLeavesTheOldFileAndNothingElse() throws Exception {
        Path file = write("a.txt", "old");
        assertRefused(() -> AtomicFiles.write(file, out -> {
            out.write(new byte[200_000]);
            throw new IOException("No space left on device");
        }), 0, "a.txt", "No space left on device", "old file is unchanged");
        assertThrows(IllegalStateException.class, () -> AtomicFiles.write(file, out -> {
            throw new IllegalStateException();
        }));
        assertEquals("old", Files.readString(file));
        assertEquals(List.of(file), files());
    }

    @Test
    void theOldFileStandsUntilTheNewIsWhole() throws Exception {
        Path file = write("a.txt", "old");
        AtomicFiles.write(file, out -> {
            out.write("new".getBytes(StandardCharsets.UTF_8));
            out.close();
            assertEquals("old", Files.readString(file));
        });
        assertEquals("new", Files.readString(file));
        assertEquals(List.of(file), files());
    }

    @Test
    void anInterruptedThreadCanStillSave() throws Exception {
        Thread.currentThread().interrupt();
        try {
            AtomicFiles.write(folder.resolve("a.txt"), out -> out.write('x'));
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertEquals("x", Files.readString(folder.resolve("a.txt")));
    }

    @Test
    void aFileThatIsHeldForAMomentIsTriedAgainEvenWhenInterrupted() throws IOException {
        Deque<IOException> refusals = new ArrayDeque<>(List.of(new AccessDeniedException("a"),
                new FileSystemException("a", "b", "It is being used by another process")));
        Thread.currentThread().interrupt();
        try {
            AtomicFiles.retrying(() -> {
                if (!refusals.isEmpty()) {
                    throw refusals.pop();
                }
            });
        } finally {
            assertTrue(Thread.interrupted());
        }
        assertTrue(refusals.isEmpty());
    }

    @Test
    void aLastingRefusalIsReportedAndAMissingFileIsNotWaitedFor() {
        assertEquals(9, attempts(new AccessDeniedException("a")));
        assertEquals(1, attempts(new NoSuchFileException("a")));
    }

    private static int attempts(IOException failure) {
        AtomicInteger attempts = new AtomicInteger();
        assertEquals(failure, assertThrows(IOException.class, () -> AtomicFiles.retrying(() -> {
            attempts.incrementAndGet();
            throw failure;
        })));
        return attempts.get();
    }

    @Test
    void linksAndPermissionsAreKept() throws Exception {
        assumeTrue(folder.getFileSystem().supportedFileAttributeViews().contains("posix"));
        Path file = write("a.txt", "old");
        Files.setPosixFilePermissions(file, PosixFilePermissions.fromString("rw-r-----"));
        Path link = Files.createSymbolicLink(folder.resolve("link"), file);
        AtomicFiles.write(link, out -> out.write('x'));
        assertTrue(Files.isSymbolicLink(link));
        assertEquals("x", Files.readString(file));
        assertEquals("rw-r-----", PosixFilePermissions.toString(Files.getPosixFilePermissions(file)));
    }

    @Test
    void checkingWritesNothing() throws Exception {
        AtomicFiles.checkWritable(folder.resolve("a.txt"));
        assertEquals(List.of(), files());
        assertRefused(() -> AtomicFiles.checkWritable(folder.resolve("absent/a.txt")), 0, "folder does not exist");
        assertRefused(() -> AtomicFiles.checkWritable(folder), 0, "is a folder");
        assertRefused(() -> AtomicFiles.checkWritable(folder.resolve("x".repeat(300))), 0, "cannot be written");
    }

    @Test
    void aReadOnlyFolderIsReported() throws Exception {
        Path file = write("a.txt", "old");
        try {
            assumeTrue(folder.toFile().setWritable(false) && !Files.isWritable(folder), "This user may write anywhere");
            assertRefused(() -> AtomicFiles.checkWritable(file), 0, "permission is denied");
            assertRefused(() -> AtomicFiles.write(file, out -> out.write('x')), 0, "permission is denied");
            assertEquals("old", Files.readString(file));
        } finally {
            folder.toFile().setWritable(true);
        }
    }

    private List<Path> files() throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
