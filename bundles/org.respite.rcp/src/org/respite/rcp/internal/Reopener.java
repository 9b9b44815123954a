package org.respite.rcp.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.respite.ui.editor.RecoveryCopy;

/** After a crash, opens each file that had unsaved changes. Its editor then recovers them. */
final class Reopener extends Job {

    private final FilesToOpen files;

    Reopener(FilesToOpen files) {
        super("Looking for unsaved changes");
        this.files = files;
        setSystem(true);
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        List<Path> waiting = RecoveryCopy.waitingFiles();
        if (!waiting.isEmpty()) {
            // A session made just before the crash may have been forgotten, and its files would open as strays.
            new SessionFinder().runInWorkspace(monitor);
            waiting.forEach(files::add);
        }
        return Status.OK_STATUS;
    }
}
