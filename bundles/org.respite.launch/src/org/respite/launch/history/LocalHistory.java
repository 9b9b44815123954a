package org.respite.launch.history;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFileState;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;

/**
 * Feeds the workspace's local history, which does not see a file that is replaced atomically. All of it reads the disk,
 * so none is for the UI thread.
 */
public final class LocalHistory {

    /** The platform holds the history's index in memory until the workspace is saved, and a crash would lose it. */
    private static final Job SAVING = Job.createSystem("Saving the local history",
            (ICoreRunnable) monitor -> ResourcesPlugin.getWorkspace().save(true, monitor));

    private LocalHistory() {
    }

    /** Adds the file as it is on disk, unless it is there already. A failure is logged, and stops no save. */
    public static void keep(IFile file) {
        try {
            file.refreshLocal(IResource.DEPTH_ZERO, null);
            if (file.exists() && !file.isReadOnly() && Files.exists(file.getLocation().toPath())
                    && earlier(file).size() == file.getHistory(null).length) {
                keepAsPrivateAs(file.getLocation().toPath());
                // The only way to have the platform take a copy is to write. Appending nothing leaves the file as is.
                file.appendContents(InputStream.nullInputStream(), IResource.KEEP_HISTORY | IResource.FORCE, null);
                SAVING.schedule();
            }
        } catch (CoreException | IOException e) {
            ILog.of(LocalHistory.class).warn(file.getName() + " could not be added to the local history", e);
        }
    }

    /** The versions other than the one on disk, newest first. */
    public static List<IFileState> earlier(IFile file) throws CoreException, IOException {
        file.refreshLocal(IResource.DEPTH_ZERO, null);
        List<IFileState> states = new ArrayList<>();
        for (IFileState state : file.getHistory(null)) {
            if (!isOnDisk(state, file)) {
                states.add(state);
            }
        }
        return states;
    }

    private static boolean isOnDisk(IFileState state, IFile file) throws CoreException, IOException {
        if (state.getModificationTime() != file.getLocalTimeStamp() || !state.exists()) {
            return false;
        }
        // Some drives keep times to two seconds, in which a file can be saved twice.
        try (InputStream kept = state.getContents()) {
            return Arrays.equals(kept.readAllBytes(), Files.readAllBytes(file.getLocation().toPath()));
        }
    }

    /** Closes the history's folder to the group, or to others, if they cannot read the file. */
    private static void keepAsPrivateAs(Path file) throws IOException {
        Path store = Platform.getStateLocation(Platform.getBundle(ResourcesPlugin.PI_RESOURCES)).toPath()
                .resolve(".history");
        if (Files.getFileAttributeView(file, PosixFileAttributeView.class) == null) {
            return;
        }
        Set<PosixFilePermission> permissions = Files.getPosixFilePermissions(Files.createDirectories(store));
        Set<PosixFilePermission> barred = EnumSet.noneOf(PosixFilePermission.class);
        if (!isOpen(file, PosixFilePermission.OTHERS_READ, PosixFilePermission.OTHERS_EXECUTE)) {
            barred.addAll(EnumSet.range(PosixFilePermission.OTHERS_READ, PosixFilePermission.OTHERS_EXECUTE));
            if (!isOpen(file, PosixFilePermission.GROUP_READ, PosixFilePermission.GROUP_EXECUTE)
                    || !Files.getAttribute(file, "posix:group").equals(Files.getAttribute(store, "posix:group"))) {
                barred.addAll(EnumSet.range(PosixFilePermission.GROUP_READ, PosixFilePermission.GROUP_EXECUTE));
            }
        }
        if (permissions.removeAll(barred)) {
            Files.setPosixFilePermissions(store, permissions);
        }
    }

    private static boolean isOpen(Path file, PosixFilePermission read, PosixFilePermission enter) throws IOException {
        boolean open = Files.getPosixFilePermissions(file).contains(read);
        for (Path folder = file.toRealPath().getParent(); open && folder != null; folder = folder.getParent()) {
            open = Files.getPosixFilePermissions(folder).contains(enter);
        }
        return open;
    }
}
