package org.respite.io.internal.text;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.eclipse.jdt.annotation.Nullable;

/** Progress through rows whose number is not known beforehand. */
public final class Progress {

    private static final int ROWS_PER_STEP = 4096;

    private final SubMonitor monitor;
    private int rows;

    public Progress(@Nullable IProgressMonitor monitor, String task) {
        this.monitor = SubMonitor.convert(monitor, task, 1);
    }

    /** For work that nobody watches or can cancel. */
    public static Progress unseen() {
        return new Progress(null, "");
    }

    /** Counts a row, and throws OperationCanceledException if the user has cancelled. */
    public void row() {
        if (rows++ % ROWS_PER_STEP == 0) {
            monitor.checkCanceled();
            monitor.setWorkRemaining(30).worked(1);
        }
    }
}
