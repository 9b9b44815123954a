package org.respite.ui.versions;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.launch.history.LocalHistory;
import org.respite.ui.Workspace;

/** A version of a file: one in the workspace's local history, or with no state the one on disk. */
public record SavedVersion(Path file, Instant saved, Optional<IFileState> state) {

    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("'on' EEE d MMM yyyy", Locale.ENGLISH);
    private static final DateTimeFormatter TIME = DateTimeFormatter.ofPattern("' at 'HH:mm:ss", Locale.ENGLISH);

    /** The file as it is, and then its history from the newest back. Reads the disk. */
    static List<SavedVersion> of(Path file) throws CoreException, IOException {
        List<SavedVersion> versions = new ArrayList<>();
        if (Files.exists(file)) {
            versions.add(new SavedVersion(file, Files.getLastModifiedTime(file).toInstant(), Optional.empty()));
        }
        Optional<IFile> resource = Workspace.file(file);
        if (resource.isPresent()) {
            LocalHistory.earlier(resource.get()).forEach(state -> versions.add(
                    new SavedVersion(file, Instant.ofEpochMilli(state.getModificationTime()), Optional.of(state))));
        }
        return versions;
    }

    /** "today at 14:02:11", "on Mon 10 May 2027 at 09:30:00". */
    public static String when(Instant instant) {
        ZonedDateTime time = instant.atZone(ZoneId.systemDefault());
        LocalDate today = LocalDate.now();
        return (time.toLocalDate().equals(today) ? "today"
                : time.toLocalDate().plusDays(1).equals(today) ? "yesterday" : DAY.format(time)) + TIME.format(time);
    }

    String title() {
        String when = when(saved).replaceFirst("^on ", "");
        return Character.toUpperCase(when.charAt(0)) + when.substring(1) + (state.isEmpty() ? " (on disk)" : "");
    }

    <T extends EObject> T read(Class<T> type) throws CoreException, IOException, InputException {
        if (state.isEmpty()) {
            return NativeFiles.load(file, type);
        }
        Path copy = Files.createTempFile(PrivateFolder.scratch(), "version", null);
        try (InputStream in = state.get().getContents()) {
            Files.copy(in, copy, StandardCopyOption.REPLACE_EXISTING);
            return NativeFiles.load(copy, type);
        } finally {
            Files.deleteIfExists(copy);
        }
    }
}
