package org.respite.rcp.internal;

import java.io.File;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.resources.WorkspaceJob;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;

/** Makes a session of each folder that has been copied into the workspace, such as one from a colleague. */
final class SessionFinder extends WorkspaceJob {
    private final IWorkspace workspace = ResourcesPlugin.getWorkspace();

    SessionFinder() {
        super("Looking for sessions");
        setSystem(true);
    }

    @Override
    public IStatus runInWorkspace(IProgressMonitor monitor) {
        File[] folders = workspace.getRoot().getLocation().toFile().listFiles(SessionFinder::holdsAProblem);
        for (File folder : folders == null ? new File[0] : folders) {
            if (workspace.validateName(folder.getName(), IResource.PROJECT).isOK()) {
                adopt(workspace.getRoot().getProject(folder.getName()));
            }
        }
        return Status.OK_STATUS;
    }

    private static boolean holdsAProblem(File folder) {
        String[] problems = folder.list((parent, name) -> name.endsWith(".problem"));
        return problems != null && problems.length > 0;
    }

    private static void adopt(IProject session) {
        try {
            if (!session.exists()) {
                session.create(null);
                session.open(null);
            }
        } catch (CoreException e) {
            ILog.of(SessionFinder.class).warn(session.getName() + " could not be opened as a session", e);
        }
    }
}
