package org.respite.cli.internal;

import java.time.Duration;
import java.util.Locale;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.jdt.annotation.NonNullByDefault;

/** Shows on standard error how far a long task has got. A quick one shows nothing. */
@NonNullByDefault({})
final class StageMonitor extends ProgressMonitorWrapper {

    private static final long GAP_NANOS = Duration.ofSeconds(3).toNanos();

    private final Terminal terminal;
    private long shown = System.nanoTime();
    private String stage = "";
    private int total = 1;
    private int done;

    /** @param stop says whether the task is cancelled */
    StageMonitor(Terminal terminal, IProgressMonitor stop) {
        super(stop);
        this.terminal = terminal;
    }

    @Override
    public void beginTask(String name, int work) {
        total = Math.max(1, work);
    }

    @Override
    public void subTask(String name) {
        stage = name.isEmpty() ? stage : name;
    }

    @Override
    public void worked(int work) {
        done += work;
        if (System.nanoTime() - shown >= GAP_NANOS) {
            shown = System.nanoTime();
            terminal.note(String.format(Locale.ROOT, "%3d%%  %s", 100L * done / total, stage));
        }
    }
}
