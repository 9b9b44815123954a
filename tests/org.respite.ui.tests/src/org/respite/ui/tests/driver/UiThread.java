package org.respite.ui.tests.driver;

import java.time.Duration;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Display;

/** How a test, which has a thread of its own, reaches the UI thread and waits for things to happen there. */
public class UiThread {
    private static final Duration PATIENCE = Duration.ofSeconds(30);
    private static final Duration POLL = Duration.ofMillis(30);
    private static final Duration FRAME = Duration.ofMillis(20);

    protected final Display display = Display.getDefault();

    public <T> T get(Supplier<T> query) {
        return display.syncCall(query::get);
    }

    public void run(Runnable action) {
        get(() -> {
            action.run();
            return true;
        });
    }

    /** For an action that opens a modal dialog, and so does not return until the test has answered it. */
    public void later(Runnable action) {
        display.asyncExec(action);
    }

    /** Asks on the UI thread until the answer is neither null nor false. */
    public <T> T await(String what, Supplier<T> probe) {
        return await(what, PATIENCE, probe);
    }

    public <T> T await(String what, Duration patience, Supplier<T> probe) {
        long deadline = System.nanoTime() + patience.toNanos();
        do {
            T answer = get(probe);
            if (answer != null && !Boolean.FALSE.equals(answer)) {
                return answer;
            }
            LockSupport.parkNanos(POLL.toNanos());
        } while (System.nanoTime() < deadline);
        throw new AssertionError("Timed out waiting for " + what);
    }

    public void awaitJobs(Object family) {
        await("the jobs of " + family + " to end", () -> Job.getJobManager().find(family).length == 0);
    }

    /**
     * Returns once the events sent so far are handled. SWT runs a queued task only when no native event waits, but GTK
     * moves and maps widgets only at its next frame, and a click aimed before that would miss.
     */
    public void settle() {
        run(display::update);
        LockSupport.parkNanos(FRAME.toNanos());
        run(display::update);
    }
}
