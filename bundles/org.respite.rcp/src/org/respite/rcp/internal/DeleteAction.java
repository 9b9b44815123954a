package org.respite.rcp.internal;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.window.IShellProvider;
import org.eclipse.ui.actions.DeleteResourceAction;
import org.respite.ui.Errors;
import org.respite.ui.Words;

/** Deletes files as the platform does. For a session, the platform would ask about "projects" and their "contents". */
final class DeleteAction extends DeleteResourceAction {
    private static final int DELETE = 1;
    private static final int MOST_NAMES = 5;

    private final IShellProvider shell;

    DeleteAction(IShellProvider shell) {
        super(shell);
        this.shell = shell;
    }

    @Override
    public void run() {
        List<? extends IResource> chosen = List.copyOf(getSelectedResources());
        if (chosen.stream().noneMatch(IProject.class::isInstance)) {
            super.run();
        } else if (confirm(chosen)) {
            Job.create("Deleting", monitor -> {
                try {
                    ResourcesPlugin.getWorkspace().delete(chosen.toArray(IResource[]::new), IResource.FORCE, monitor);
                } catch (CoreException e) {
                    Errors.show("The session could not be deleted", e);
                }
            }).schedule();
        }
    }

    /** Cancel is the default button. */
    private boolean confirm(List<? extends IResource> sessions) {
        String names = Words.some(sessions.stream().map(IResource::getName).toList(), MOST_NAMES);
        return MessageDialog.open(MessageDialog.WARNING, shell.getShell(), "Delete Session",
                Words.literal("Delete " + names + " and every file inside? This cannot be undone. Files that were "
                        + "opened from elsewhere on the disk stay where they are."),
                0, "Cancel", "&Delete") == DELETE;
    }
}
