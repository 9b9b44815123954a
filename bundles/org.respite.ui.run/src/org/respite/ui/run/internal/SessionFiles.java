package org.respite.ui.run.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.ResourceUtil;
import org.respite.launch.Locations;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;

/** Finds the files that a run is likely to be about. */
public final class SessionFiles {
    private SessionFiles() {
    }

    /** What is selected in the active view, or else the active editor's file, or else the whole workspace. */
    public static IResource inView() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        IWorkbenchPage page = window == null ? null : window.getActivePage();
        if (page == null) {
            return root();
        }
        Optional<IResource> selected = page.getActivePart() instanceof IViewPart ? in(page.getSelection())
                : Optional.empty();
        return selected.or(() -> of(page.getActiveEditor())).orElse(root());
    }

    static Optional<IResource> in(ISelection selection) {
        return selection instanceof IStructuredSelection structured
                ? Optional.ofNullable(Adapters.adapt(structured.getFirstElement(), IResource.class)) : Optional.empty();
    }

    static Optional<IResource> of(IEditorPart editor) {
        return Optional.ofNullable(editor == null ? null : ResourceUtil.getResource(editor.getEditorInput()));
    }

    /** Every file of these kinds in the workspace. */
    public static List<Path> all(String... extensions) {
        return under(root(), extensions);
    }

    /** The problems in a file's own session or, if that has none, in any. */
    static List<Path> problemsNear(IResource resource) {
        List<Path> near = under(resource instanceof IContainer folder ? folder : resource.getParent(), "problem");
        return near.isEmpty() ? all("problem") : near;
    }

    /** The settings file beside a problem that has its name, or that is the only one there. */
    static Optional<Path> settingsOf(Path problem) {
        List<Path> beside = all("solver").stream().filter(file -> file.getParent().equals(problem.getParent()))
                .toList();
        return beside.stream()
                .filter(file -> beside.size() == 1 || Locations.stem(file).equals(Locations.stem(problem))).findFirst();
    }

    private static List<Path> under(IContainer folder, String... extensions) {
        List<Path> files = new ArrayList<>();
        try {
            if (folder.isAccessible()) {
                folder.accept(resource -> {
                    if (resource instanceof IFile && resource.getFileExtension() != null
                            && List.of(extensions).contains(resource.getFileExtension())) {
                        files.add(Workspace.path(resource));
                    }
                    return true;
                });
            }
        } catch (CoreException e) {
            Errors.log(e);
        }
        return files;
    }

    private static IContainer root() {
        return ResourcesPlugin.getWorkspace().getRoot();
    }
}
