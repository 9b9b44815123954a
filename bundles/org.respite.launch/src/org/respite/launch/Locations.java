package org.respite.launch;

import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;

/**
 * How a run configuration names files. One in a session is written {@code Session/file}, so that a {@code .launch} file
 * works in another workspace; any other has its absolute path.
 */
public final class Locations {
    private Locations() {
    }

    public static String format(Path file) {
        return resource(file).filter(inside -> !inside.isLinked(IResource.CHECK_ANCESTORS))
                .map(inside -> inside.getFullPath().makeRelative().toString())
                .orElse(file.toAbsolutePath().toString());
    }

    public static Path resolve(String text) {
        Path path = Path.of(text);
        if (path.isAbsolute()) {
            return path;
        }
        IProject session = root().getProject(path.getName(0).toString());
        return session.exists() ? session.getLocation().toPath().resolve(path.getName(0).relativize(path))
                : root().getLocation().toPath().resolve(path);
    }

    /** The workspace's handle for a file, whether or not it exists. */
    public static Optional<IFile> resource(Path file) {
        return Stream.of(root().findFilesForLocationURI(file.toAbsolutePath().normalize().toUri()))
                .filter(inside -> inside.getProject().isOpen()).findFirst();
    }

    /** A file's name without its extension. */
    public static String stem(Path file) {
        return String.valueOf(file.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
