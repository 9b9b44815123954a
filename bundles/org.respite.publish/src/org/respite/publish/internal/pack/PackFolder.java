package org.respite.publish.internal.pack;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.io.AtomicFiles;
import org.respite.io.InputException;

/**
 * The folder of a pack while a new one is written. Everything is written to a hidden folder inside it, and renamed
 * into place at the end, so the previous pack stays whole unless the new one is.
 * <p>
 * Each of the two parts lists the files that Respite wrote in it. Only those are ever deleted: a part without its list
 * is refused, a file that someone added is carried over, and nothing else in the folder is touched.
 */
public final class PackFolder implements AutoCloseable {

    public static final String PUBLIC = "public";
    public static final String STAFF = "staff";

    /** In the order in which they are put in place. */
    private static final List<String> PARTS = List.of(PUBLIC, STAFF);
    private static final String LIST = ".respite-pack";
    private static final String WORK = ".respite-work";
    private static final String LOCK = "lock";

    private final Path folder;
    private final Path fresh;
    private final Path retired;
    private final boolean created;
    private final FileChannel lock;

    private PackFolder(Path folder, boolean created, FileChannel lock) {
        this.folder = folder;
        this.created = created;
        this.lock = lock;
        fresh = folder.resolve(WORK).resolve("new");
        retired = folder.resolve(WORK).resolve("old");
    }

    /** Refuses a folder that cannot take a pack. It is quick and changes nothing. */
    public static void check(Path folder) throws InputException {
        if (Files.exists(folder, LinkOption.NOFOLLOW_LINKS) && !Files.isDirectory(folder)) {
            throw new InputException(folder, 0, "This is a file, and a pack is a folder.", "Choose another name.");
        }
        for (String name : PARTS) {
            Path part = folder.resolve(name);
            if (Files.isSymbolicLink(part)) {
                throw new InputException(part, 0, "This is a link, and a pack has a folder of its own here.",
                        "Publish to another folder, and copy the files from there.");
            }
            if (Files.exists(part) && !Files.isRegularFile(part.resolve(LIST)) && !isEmptyFolder(part)) {
                throw new InputException(part, 0, "This is not part of a pack that Respite wrote, so it will not be"
                        + " replaced.", "Publish to another folder, or move it away.");
            }
        }
    }

    /** Whether a file lies in one of the parts that a publication replaces. */
    public static boolean holds(Path folder, Path file) {
        return PARTS.stream().anyMatch(part -> real(file).startsWith(real(folder).resolve(part)));
    }

    /** Takes the folder for this publication alone, and first undoes any that was killed half-way. */
    public static PackFolder open(Path folder) throws InputException {
        check(folder);
        try {
            boolean created = Files.notExists(folder);
            Path work = Files.createDirectories(real(folder).resolve(WORK));
            PackFolder pack = new PackFolder(real(folder), created,
                    FileChannel.open(work.resolve(LOCK), StandardOpenOption.CREATE, StandardOpenOption.WRITE));
            boolean ready = false;
            try {
                pack.prepare();
                ready = true;
                return pack;
            } finally {
                if (!ready) {
                    pack.lock.close();
                }
            }
        } catch (IOException e) {
            throw unwritable(folder, e);
        }
    }

    private void prepare() throws IOException, InputException {
        if (!tryLock()) {
            throw new InputException(folder, 0, "Another pack is being written to this folder.",
                    "Wait until it is done.");
        }
        clear();
        for (String part : PARTS) {
            Path draft = Files.createDirectories(fresh.resolve(part));
            // Someone may have closed the staff part to other users, and the draft is as confidential.
            PosixFileAttributeView view = Files.getFileAttributeView(draft, PosixFileAttributeView.class);
            if (view != null && Files.exists(folder.resolve(part))) {
                var permissions = Files.getPosixFilePermissions(folder.resolve(part));
                if (!permissions.equals(view.readAttributes().permissions())) {
                    view.setPermissions(permissions);
                }
            }
        }
    }

    private boolean tryLock() throws IOException {
        try {
            return lock.tryLock() != null;
        } catch (OverlappingFileLockException heldByThisProcess) {
            return false;
        }
    }

    /** Where to write a file of the new pack, given as in "staff/rota.pdf". Any thread may ask. */
    public Path draftOf(String name) throws IOException {
        Path file = fresh.resolve(name);
        if (!Files.isDirectory(file.getParent())) {
            Files.createDirectories(file.getParent());
        }
        return file;
    }

    /** Puts the new pack in place of the old. If that fails, {@link #close} puts the old one back. */
    public void commit() throws IOException, InputException {
        check(folder);
        for (String part : PARTS) {
            Files.write(fresh.resolve(part).resolve(LIST), namesIn(fresh.resolve(part)));
            carryOver(folder.resolve(part), fresh.resolve(part));
        }
        Files.createDirectory(retired);
        for (String part : PARTS) {
            if (Files.exists(folder.resolve(part))) {
                AtomicFiles.rename(folder.resolve(part), retired.resolve(part));
            }
            AtomicFiles.rename(fresh.resolve(part), folder.resolve(part));
        }
    }

    private static void carryOver(Path part, Path draft) throws IOException, InputException {
        if (!Files.exists(part.resolve(LIST))) {
            return;
        }
        Set<String> ours = new HashSet<>(written(part));
        ours.add(LIST);
        for (Path file : filesIn(part)) {
            if (!ours.contains(nameOf(file))) {
                Path copy = draft.resolve(file);
                if (Files.exists(copy)) {
                    throw new InputException(part.resolve(file), 0, "Respite did not write this file, and the new pack"
                            + " has one of the same name.", "Rename it. The previous pack is unchanged.");
                }
                Files.createDirectories(copy.getParent());
                Files.copy(part.resolve(file), copy, LinkOption.NOFOLLOW_LINKS, StandardCopyOption.COPY_ATTRIBUTES);
            }
        }
    }

    /** The files that Respite wrote in a part. */
    static List<String> written(Path part) throws IOException {
        return Files.exists(part.resolve(LIST)) ? Files.readAllLines(part.resolve(LIST)) : List.of();
    }

    @Override
    public void close() {
        try {
            try (lock) {
                clear();
            }
            Files.delete(folder.resolve(WORK).resolve(LOCK));
            Files.delete(folder.resolve(WORK));
            if (created && isEmptyFolder(folder)) {
                Files.delete(folder);
            }
        } catch (IOException leftOver) {
            // The next publication clears what is left, and reports it if it cannot.
        }
    }

    /**
     * A swap has begun if the folder for the old parts exists, and has ended if the last new part has left its draft.
     * One in between is undone. Each step keeps that true, so this too may be killed at any point.
     */
    private void clear() throws IOException {
        if (Files.exists(retired) && Files.exists(fresh.resolve(STAFF))) {
            if (Files.notExists(fresh.resolve(PUBLIC)) && Files.exists(folder.resolve(PUBLIC))) {
                AtomicFiles.rename(folder.resolve(PUBLIC), fresh.resolve(PUBLIC));
            }
            for (String part : PARTS) {
                if (Files.exists(retired.resolve(part))) {
                    AtomicFiles.rename(retired.resolve(part), folder.resolve(part));
                }
            }
        }
        delete(retired);
        delete(fresh);
    }

    public static InputException unwritable(Path folder, IOException cause) {
        InputException error = new InputException(folder, 0,
                "The pack cannot be written: " + InputException.reason(cause),
                "Any previous pack is unchanged. Check that the disk has space, that you may write to the folder and"
                        + " that no other program has a file of the pack open.");
        error.initCause(cause);
        return error;
    }

    private static List<String> namesIn(Path part) throws IOException {
        return filesIn(part).stream().map(PackFolder::nameOf).sorted().toList();
    }

    private static String nameOf(Path relative) {
        return relative.toString().replace(relative.getFileSystem().getSeparator(), "/");
    }

    /** Relative to the part. A link counts as a file, and is not followed. */
    private static List<Path> filesIn(Path part) throws IOException {
        return tree(part).stream().filter(each -> !Files.isDirectory(each, LinkOption.NOFOLLOW_LINKS))
                .map(part::relativize).toList();
    }

    private static void delete(Path root) throws IOException {
        List<Path> paths = Files.exists(root) ? tree(root) : List.of();
        for (int index = paths.size() - 1; index >= 0; index--) {
            Files.delete(paths.get(index));
        }
    }

    /** Each folder comes before what it holds. */
    private static List<Path> tree(Path root) throws IOException {
        try (Stream<Path> paths = Files.walk(root)) {
            return paths.toList();
        } catch (UncheckedIOException e) {
            throw e.getCause();
        }
    }

    private static boolean isEmptyFolder(Path path) {
        try (Stream<Path> entries = Files.list(path)) {
            return entries.findAny().isEmpty();
        } catch (IOException notAFolder) {
            return false;
        }
    }

    private static Path real(Path path) {
        try {
            return path.toRealPath();
        } catch (IOException absent) {
            return path.toAbsolutePath().normalize();
        }
    }
}
