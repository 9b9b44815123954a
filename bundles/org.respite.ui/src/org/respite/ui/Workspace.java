package org.respite.ui;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IURIEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.ide.ResourceUtil;
import org.respite.launch.history.LocalHistory;

/** The bridge between files on disk and the workspace, in which each exam session has a folder. */
public final class Workspace {

    private static final String LINKED_FILES = "Other files";

    private Workspace() {
    }

    public static Path path(IResource resource) {
        return resource.getLocation().toPath();
    }

    /** Empty for an input that is no file on this computer. */
    public static Optional<Path> path(IEditorInput input) {
        IFile file = ResourceUtil.getFile(input);
        if (file != null) {
            return Optional.ofNullable(file.getLocation()).map(IPath::toPath);
        }
        if (input instanceof IURIEditorInput outside && "file".equals(outside.getURI().getScheme())) {
            return Optional.of(Path.of(outside.getURI()));
        }
        return Optional.empty();
    }

    /** The workspace's handle for a path, which may not exist yet; empty when the path lies outside it. */
    public static Optional<IFile> file(Path path) {
        return Stream.of(root().findFilesForLocationURI(path.toAbsolutePath().normalize().toUri()))
                .filter(file -> file.getProject().isOpen()).findFirst();
    }

    /** Tells the workspace of a file that was written directly. A file outside it is linked into "Other files". */
    public static IFile adopt(Path path) throws CoreException {
        Optional<IFile> known = file(path);
        if (known.isPresent()) {
            known.get().refreshLocal(IResource.DEPTH_ZERO, null);
            return known.get();
        }
        IProject project = openProject(LINKED_FILES, null);
        String name = path.getFileName().toString();
        IFile link = project.getFile(numbered(name, candidate -> project.findMember(candidate) == null));
        link.createLink(path.toAbsolutePath().normalize().toUri(), IResource.ALLOW_MISSING_LOCAL, null);
        return link;
    }

    /** Adopts a file, if there is one, and adds it as it is to its earlier versions. Not for the UI thread. */
    public static void keepVersion(Path path) throws CoreException {
        if (Files.exists(path)) {
            LocalHistory.keep(adopt(path));
        }
    }

    /** Makes a new, empty folder for a session. A name that is taken gets a number. */
    public static IProject createSession(String name, IProgressMonitor monitor) throws CoreException {
        String folder = fileName(name);
        Predicate<String> free = candidate -> !root().getProject(candidate).exists()
                && !Files.exists(path(root()).resolve(candidate));
        String chosen = folder;
        for (int number = 2; !free.test(chosen); number++) {
            chosen = folder + " " + number;
        }
        return openProject(chosen, monitor);
    }

    /** The nearest thing to a name that every operating system allows for a file. */
    public static String fileName(String name) {
        String plain = name.replaceAll("[\\\\/:*?\"<>|\\p{Cntrl}]", "-").replaceAll("^[\\s.]+|[\\s.]+$", "");
        return plain.isEmpty() ? "Session" : plain;
    }

    /** Opens any file in its editor. On the UI thread. Gives null, having told the user, when that fails. */
    public static IEditorPart open(IWorkbenchPage page, Path path) {
        try {
            return IDE.openEditor(page, adopt(path));
        } catch (CoreException e) {
            Errors.show(path.getFileName() + " could not be opened", e);
            return null;
        }
    }

    private static IProject openProject(String name, IProgressMonitor monitor) throws CoreException {
        IProject project = root().getProject(name);
        if (!project.exists()) {
            project.create(monitor);
        }
        project.open(null);
        return project;
    }

    private static String numbered(String fileName, Predicate<String> free) {
        int dot = fileName.lastIndexOf('.') < 0 ? fileName.length() : fileName.lastIndexOf('.');
        String chosen = fileName;
        for (int number = 2; !free.test(chosen); number++) {
            chosen = fileName.substring(0, dot) + " " + number + fileName.substring(dot);
        }
        return chosen;
    }

    private static IWorkspaceRoot root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
