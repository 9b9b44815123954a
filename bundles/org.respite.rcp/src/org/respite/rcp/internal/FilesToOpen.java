package org.respite.rcp.internal;

import java.io.File;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PlatformUI;
import org.respite.ui.Errors;
import org.respite.ui.Workspace;

/**
 * Opens the files that are double-clicked on the desktop. macOS sends an event. Elsewhere a new process starts, and
 * org.respite.boot leaves a request in the workspace. That folder is polled, since it may be on a shared drive.
 */
final class FilesToOpen extends Job {
    private static final long POLL_MILLIS = 500;

    private final Display display;
    private final Queue<Path> pending = new ConcurrentLinkedQueue<>();

    FilesToOpen(Display display) {
        super("Opening files");
        this.display = display;
        setSystem(true);
        display.addListener(SWT.OpenDocument, event -> pending.add(Path.of(event.text)));
    }

    /** From any thread. */
    void add(Path file) {
        pending.add(file);
    }

    /** Call it once there is a window. */
    void start() {
        schedule();
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        File[] requests = Platform.getLocation().append(".metadata/files-to-open").toFile()
                .listFiles((folder, name) -> name.endsWith(".request"));
        for (File request : requests == null ? new File[0] : requests) {
            take(request.toPath());
        }
        if (!monitor.isCanceled() && !display.isDisposed()) {
            if (!pending.isEmpty()) {
                display.asyncExec(this::openPending);
            }
            schedule(POLL_MILLIS);
        }
        return Status.OK_STATUS;
    }

    private void take(Path request) {
        try {
            String addresses = Files.readString(request);
            Files.delete(request);
            addresses.lines().forEach(address -> pending.add(Path.of(URI.create(address))));
        } catch (IOException | IllegalArgumentException e) {
            Errors.log(e);
        }
    }

    private void openPending() {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getActiveWorkbenchWindow();
        while (window != null && !pending.isEmpty()) {
            window.getShell().setMinimized(false);
            window.getShell().forceActive();
            Workspace.open(window.getActivePage(), pending.remove());
        }
    }
}
