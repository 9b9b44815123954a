package org.respite.ui.tests.driver;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.ide.IDE;

/** The main window, and the workspace behind it. */
public final class WorkbenchPage {
    private final Driver ui;

    WorkbenchPage(Driver ui) {
        this.ui = ui;
    }

    public IWorkbenchPage page() {
        return ui.get(() -> PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage());
    }

    public Shell shell() {
        return ui.get(() -> page().getWorkbenchWindow().getShell());
    }

    public void menu(String... path) {
        ui.menu(shell(), path);
    }

    /** A session's folder in the workspace, made if need be. It is deleted after the test. */
    public IProject session(String name) {
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject(name);
        try {
            if (!project.exists()) {
                project.create(null);
                project.open(null);
            }
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
        return project;
    }

    /** Where a test may write a file of its own, to {@link #open(Path)} afterwards. */
    public Path path(String fileName) {
        return session("Test").getLocation().toPath().resolve(fileName);
    }

    public Path write(String fileName, String text) {
        try {
            return Files.writeString(path(fileName), text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** The workspace's view of a file inside a session, brought up to date with the disk. */
    public IFile file(Path path) {
        IFile file = ResourcesPlugin.getWorkspace().getRoot().findFilesForLocationURI(path.toUri())[0];
        try {
            file.getProject().refreshLocal(IResource.DEPTH_INFINITE, null);
        } catch (CoreException e) {
            throw new AssertionError(e);
        }
        return file;
    }

    public IEditorPart open(Path path) {
        IFile file = file(path);
        return ui.get(() -> {
            try {
                return IDE.openEditor(page(), file);
            } catch (PartInitException e) {
                throw new AssertionError(e);
            }
        });
    }

    public IEditorPart awaitEditor(String id) {
        return ui.await("the editor " + id, () -> {
            IEditorPart editor = page().getActiveEditor();
            return editor != null && id.equals(editor.getSite().getId()) ? editor : null;
        });
    }

    public IViewPart showView(String id) {
        return ui.get(() -> {
            try {
                return page().showView(id);
            } catch (PartInitException e) {
                throw new AssertionError(e);
            }
        });
    }

    public boolean isConsoleFolded() {
        return ui.get(() -> consoleView() != null
                && page().getPartState(consoleView()) == IWorkbenchPage.STATE_MINIMIZED);
    }

    IViewReference consoleView() {
        return page().findViewReference(IConsoleConstants.ID_CONSOLE_VIEW);
    }

    /** Saves the active editor through the File menu, and waits until that is done. */
    public void save() {
        IEditorPart editor = ui.get(() -> page().getActiveEditor());
        menu("File", "Save");
        ui.await("the editor to be saved", () -> !editor.isDirty());
    }

    /** Discards unsaved changes. */
    public void closeEditors() {
        ui.run(() -> page().closeAllEditors(false));
    }
}
