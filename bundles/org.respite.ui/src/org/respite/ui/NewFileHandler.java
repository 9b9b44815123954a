package org.respite.ui;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.ide.ResourceUtil;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;

/** Makes a native file in the session that the user is working in, or else in a new one, and opens it. */
public abstract class NewFileHandler extends AbstractHandler {

    private final String name;
    private final String extension;

    protected NewFileHandler(String name, String extension) {
        this.name = name;
        this.extension = extension;
    }

    protected abstract EObject createModel();

    @Override
    public final Object execute(ExecutionEvent event) {
        IWorkbenchPage page = HandlerUtil.getActiveWorkbenchWindow(event).getActivePage();
        IResource context = context(event);
        Path[] created = new Path[1];
        try {
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    Path folder = Workspace.path(context == null ? Workspace.createSession(name, monitor)
                            : context.getProject());
                    created[0] = Siblings.unused(folder.resolve(name + "." + extension));
                    NativeFiles.save(createModel(), created[0]);
                } catch (CoreException | InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
            Workspace.open(page, created[0]);
        } catch (InvocationTargetException | InterruptedException e) {
            Errors.show("The file could not be made", e);
        }
        return null;
    }

    /** What is selected, or being edited, or else the only session; null if there is none of these. */
    private static IResource context(ExecutionEvent event) {
        IResource selected = Adapters.adapt(HandlerUtil.getCurrentStructuredSelection(event).getFirstElement(),
                IResource.class);
        IEditorInput input = HandlerUtil.getActiveEditorInput(event);
        IProject[] sessions = ResourcesPlugin.getWorkspace().getRoot().getProjects();
        IResource edited = input == null ? null : ResourceUtil.getFile(input);
        if (selected != null || edited != null) {
            return selected != null ? selected : edited;
        }
        return sessions.length == 1 ? sessions[0] : null;
    }
}
