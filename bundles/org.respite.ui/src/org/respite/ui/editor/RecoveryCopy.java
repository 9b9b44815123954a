package org.respite.ui.editor;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Properties;
import java.util.Set;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EObject;
import org.respite.io.AtomicFiles;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.ui.Errors;
import org.respite.ui.editor.FileWatch.Stamp;
import org.respite.ui.versions.PrivateFolder;

/**
 * A model with unsaved changes, as two files in the {@link PrivateFolder}: the model, and a note of the file and the
 * version of it that was being edited. The note is written last and deleted first, so it vouches for the model.
 */
public final class RecoveryCopy {

    /** A copy that no editor of this process looks after, which is what a crash leaves. */
    record Orphan(RecoveryCopy copy, Path file, String base, Instant written) {

        /** Whether the changes were made to this version of the file. */
        boolean isOf(Stamp version) {
            return base.equals(describe(version));
        }
    }

    private static final String MODEL = ".model";
    private static final String NOTE = ".note";
    private static final String DRAFT = ".draft";
    private static final Set<String> CLAIMED = ConcurrentHashMap.newKeySet();

    private final String name;

    private RecoveryCopy(String name) {
        this.name = name;
    }

    /** The files whose unsaved changes wait to be recovered, which opening them does. Reads the disk. */
    public static List<Path> waitingFiles() {
        return orphans().stream().map(Orphan::file).distinct().toList();
    }

    /** A copy that is claimed, and as yet unwritten. */
    static RecoveryCopy create() {
        RecoveryCopy copy = new RecoveryCopy(UUID.randomUUID().toString());
        copy.claim();
        return copy;
    }

    /** The newest first. */
    static List<Orphan> orphans() {
        List<Orphan> found = new ArrayList<>();
        try (Stream<Path> files = Files.list(PrivateFolder.get())) {
            for (String fileName : files.map(file -> file.getFileName().toString()).toList()) {
                String name = fileName.replaceFirst("\\.[^.]*$", "");
                if (fileName.endsWith(NOTE) && !CLAIMED.contains(name)) {
                    new RecoveryCopy(name).addTo(found);
                }
            }
        } catch (IOException e) {
            Errors.log(e);
        }
        found.sort(Comparator.comparing(Orphan::written).reversed());
        return found;
    }

    /** False if another editor was first. */
    boolean claim() {
        return CLAIMED.add(name);
    }

    <T extends EObject> T read(Class<T> type) throws IOException, InputException {
        return NativeFiles.load(part(MODEL), type);
    }

    /** The slow half of writing, which leaves the copy as it is until {@link #commit}. */
    void draft(EObject model, Path file, Stamp base) throws IOException, InputException {
        Properties note = new Properties();
        note.setProperty("file", file.toString());
        note.setProperty("base", describe(base));
        NativeFiles.save(model, draftOf(MODEL));
        AtomicFiles.write(draftOf(NOTE), out -> note.store(out, null));
    }

    void commit() throws IOException {
        for (String part : List.of(MODEL, NOTE)) {
            Files.move(draftOf(part), part(part), StandardCopyOption.ATOMIC_MOVE);
        }
    }

    void dropDraft() throws IOException {
        Files.deleteIfExists(draftOf(NOTE));
        Files.deleteIfExists(draftOf(MODEL));
    }

    /** Removes the copy and gives up the claim to it. */
    void delete() throws IOException {
        Files.deleteIfExists(part(NOTE));
        Files.deleteIfExists(part(MODEL));
        CLAIMED.remove(name);
    }

    private void addTo(List<Orphan> found) {
        try (InputStream in = Files.newInputStream(part(NOTE))) {
            Properties note = new Properties();
            note.load(in);
            if (note.containsKey("file")) {
                found.add(new Orphan(this, Path.of(note.getProperty("file")), note.getProperty("base", ""),
                        Files.getLastModifiedTime(part(MODEL)).toInstant()));
            }
        } catch (IOException | IllegalArgumentException e) {
            Errors.log(e);
        }
    }

    /** Without the stamp's key, which need not outlast a restart. */
    private static String describe(Stamp version) {
        return version.modified() + " " + version.size();
    }

    private Path part(String extension) throws IOException {
        return PrivateFolder.get().resolve(name + extension);
    }

    private Path draftOf(String extension) throws IOException {
        return PrivateFolder.scratch().resolve(name + extension + DRAFT);
    }
}
