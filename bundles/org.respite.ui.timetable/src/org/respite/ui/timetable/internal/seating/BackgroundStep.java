package org.respite.ui.timetable.internal.seating;

import java.util.function.Function;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.respite.ui.Latest;

/** Work off the UI thread, with progress and cancellation, whose outcome is then acted on in it. */
final class BackgroundStep extends Job {

    private final Control owner;
    private final Display display;
    private final Function<IProgressMonitor, Runnable> work;
    private volatile Runnable outcome = () -> { };

    /** @param after runs last, however the work ended, unless the owner has been disposed of */
    BackgroundStep(String name, Control owner, Function<IProgressMonitor, Runnable> work, Runnable after) {
        super(name);
        this.owner = owner;
        this.work = work;
        display = owner.getDisplay();
        addJobChangeListener(IJobChangeListener.onDone(event -> deliver(after)));
    }

    @Override
    protected IStatus run(IProgressMonitor monitor) {
        outcome = work.apply(monitor);
        return Status.OK_STATUS;
    }

    private void deliver(Runnable after) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!owner.isDisposed()) {
                    outcome.run();
                    after.run();
                }
            });
        }
    }

    @Override
    public boolean belongsTo(Object family) {
        return family == Latest.FAMILY;
    }
}
