package org.respite.io;

import java.io.BufferedOutputStream;
import java.io.FileOutputStream;
import java.io.FilterOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;

import org.eclipse.jdt.annotation.NonNullByDefault;

/** Writes a file whole or not at all: the content goes to a neighbour, which then takes the file's place. */
public final class AtomicFiles {

    /** Writes what a file is to hold. It may close the stream, and need not. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException, InputException;
    }

    interface Step {
        void run() throws IOException;
    }

    /** The waits between attempts double from the first to the last, and come to about two and a half seconds. */
    private static final long FIRST_WAIT_MILLIS = 10;
    private static final long LAST_WAIT_MILLIS = 1280;

    private AtomicFiles() {
    }

    public static void write(Path file, Content content) throws InputException {
        try {
            Path target = target(file);
            Path draft = createDraft(target);
            try {
                keepPermissions(target, draft);
                // Unlike a channel, this stream survives an interrupt, so a run that is being stopped can still save.
                try (FileOutputStream out = new FileOutputStream(draft.toFile())) {
                    OutputStream buffered = new BufferedOutputStream(new KeptOpen(out), 1 << 16);
                    content.writeTo(buffered);
                    buffered.flush();
                    out.getFD().sync();
                }
                retrying(() -> replace(draft, target));
            } finally {
                Files.deleteIfExists(draft);
            }
        } catch (IOException e) {
            throw unwritable(file, e);
        } catch (UncheckedIOException e) {
            throw unwritable(file, e.getCause());
        }
    }

    /** Fails as {@link #write} would, without touching the file. */
    public static void checkWritable(Path file) throws InputException {
        try {
            Path draft = createDraft(target(file));
            retrying(() -> Files.delete(draft));
        } catch (IOException e) {
            throw unwritable(file, e);
        }
    }

    /** Renames a file or a folder in one step, and waits a little for another program to let go of it. */
    public static void rename(Path from, Path to) throws IOException {
        retrying(() -> Files.move(from, to, StandardCopyOption.ATOMIC_MOVE));
    }

    /**
     * On Windows a file cannot be renamed, replaced or deleted while a virus scanner or an indexer has it open, and
     * they open each new file for a moment. Java reports that as a refusal, or with no particular type.
     */
    static void retrying(Step step) throws IOException {
        boolean interrupted = false;
        try {
            for (long wait = FIRST_WAIT_MILLIS;; wait *= 2) {
                try {
                    step.run();
                    return;
                } catch (FileSystemException e) {
                    boolean mayPass = e instanceof AccessDeniedException || e.getClass() == FileSystemException.class;
                    if (!mayPass || wait > LAST_WAIT_MILLIS) {
                        throw e;
                    }
                }
                // A run that is being stopped must still wait, and save.
                interrupted |= Thread.interrupted();
                LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(wait));
            }
        } finally {
            if (interrupted) {
                Thread.currentThread().interrupt();
            }
        }
    }

    /** The file to replace. A link is followed, so that it stays a link. */
    private static Path target(Path file) throws IOException, InputException {
        if (!Files.exists(file)) {
            Path target = file.toAbsolutePath();
            if (!Files.isDirectory(target.getParent())) {
                throw new InputException(file, 0, "It cannot be written: its folder does not exist.",
                        "Create the folder, or choose another.");
            }
            if (!Files.notExists(target) && Files.isExecutable(target.getParent())) {
                throw new InputException(file, 0, "It cannot be written: the system does not allow its name.",
                        "Choose a shorter or plainer name.");
            }
            return target;
        }
        if (!Files.isRegularFile(file)) {
            throw new InputException(file, 0,
                    "It cannot be written: it is " + (Files.isDirectory(file) ? "a folder." : "not an ordinary file."),
                    "Give the name of a file.");
        }
        if (!Files.isWritable(file)) {
            throw new InputException(file, 0, "It cannot be written: it is read-only.",
                    "Make it writable, or choose another name.");
        }
        return file.toRealPath();
    }

    private static Path createDraft(Path target) throws IOException {
        // Files.createTempFile would leave the result readable by its owner alone.
        String name = ".respite-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp";
        return Files.createFile(target.resolveSibling(name));
    }

    private static void keepPermissions(Path target, Path draft) throws IOException {
        PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
        if (view != null && Files.exists(target)) {
            var permissions = Files.getPosixFilePermissions(target);
            // Some shared drives refuse any change of permissions, and show the same ones for every file.
            if (!permissions.equals(view.readAttributes().permissions())) {
                view.setPermissions(permissions);
            }
        }
    }

    private static void replace(Path draft, Path target) throws IOException {
        try {
            Files.move(draft, target, StandardCopyOption.ATOMIC_MOVE);
        } catch (AtomicMoveNotSupportedException e) {
            Files.move(draft, target, StandardCopyOption.REPLACE_EXISTING);
        }
    }

    private static InputException unwritable(Path file, IOException cause) {
        InputException error = new InputException(file, 0, "It cannot be written: " + InputException.reason(cause),
                (Files.exists(file) ? "The old file is unchanged. " : "") + "Check that the disk has space, that you "
                        + "may write to the folder and that no other program has the file open.");
        error.initCause(cause);
        return error;
    }

    @NonNullByDefault({})
    private static final class KeptOpen extends FilterOutputStream {

        KeptOpen(OutputStream out) {
            super(out);
        }

        @Override
        public void write(byte[] bytes, int offset, int length) throws IOException {
            out.write(bytes, offset, length);
        }

        @Override
        public void close() throws IOException {
            flush();
        }
    }
}
