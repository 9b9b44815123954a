package org.respite.ui.versions;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.AclEntry;
import java.nio.file.attribute.AclEntryFlag;
import java.nio.file.attribute.AclEntryPermission;
import java.nio.file.attribute.AclEntryType;
import java.nio.file.attribute.AclFileAttributeView;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.EnumSet;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.osgi.framework.FrameworkUtil;
import org.respite.ui.Workspace;

/**
 * A folder in the workspace that only its owner can open, for copies of files that may hold students' arrangements.
 * Colleagues who take turns with a workspace have one each.
 */
public final class PrivateFolder {

    private static boolean swept;

    private PrivateFolder() {
    }

    public static synchronized Path get() throws IOException {
        Path folder = Platform.getStateLocation(FrameworkUtil.getBundle(PrivateFolder.class)).toPath()
                .resolve("unsaved-" + Workspace.fileName(System.getProperty("user.name", "")));
        if (!Files.isDirectory(folder)) {
            Files.createDirectories(folder);
            restrict(folder);
        }
        return folder;
    }

    /** A part of it for files of the moment. What an earlier process left there is deleted. */
    public static synchronized Path scratch() throws IOException {
        Path scratch = Files.createDirectories(get().resolve("scratch"));
        if (!swept) {
            swept = true;
            try (Stream<Path> files = Files.list(scratch)) {
                for (Path file : files.toList()) {
                    Files.deleteIfExists(file);
                }
            }
        }
        return scratch;
    }

    private static void restrict(Path folder) {
        PosixFileAttributeView posix = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
        AclFileAttributeView acl = Files.getFileAttributeView(folder, AclFileAttributeView.class);
        try {
            if (posix != null) {
                posix.setPermissions(PosixFilePermissions.fromString("rwx------"));
            } else if (acl != null) {
                acl.setAcl(List.of(AclEntry.newBuilder().setType(AclEntryType.ALLOW).setPrincipal(acl.getOwner())
                        .setPermissions(EnumSet.allOf(AclEntryPermission.class))
                        .setFlags(AclEntryFlag.FILE_INHERIT, AclEntryFlag.DIRECTORY_INHERIT).build()));
            }
        } catch (IOException e) {
            // Some shared drives give everything on them the same permissions, the sessions included.
            ILog.of(PrivateFolder.class).warn("The permissions of " + folder + " could not be narrowed", e);
        }
    }
}
