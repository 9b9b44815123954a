package org.respite.core.solve;

import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.io.InputException;
import org.respite.solver.instance.Assignment;

/** Saves the latest timetable offered every few seconds, on a thread of its own so that no search waits for a disk. */
final class Checkpoints {

    private static final long PERIOD_MILLIS = 2000;

    /** Writes a checkpoint. */
    @FunctionalInterface
    interface Writer {
        void write(Assignment assignment) throws InputException;
    }

    private final Writer writer;
    private final Consumer<String> warnings;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Respite checkpoints");
        thread.setDaemon(true);
        return thread;
    });
    private volatile @Nullable Supplier<Assignment> latest;
    private @Nullable Assignment saved;
    private boolean warned;

    Checkpoints(Writer writer, Consumer<String> warnings) {
        this(writer, warnings, PERIOD_MILLIS);
    }

    Checkpoints(Writer writer, Consumer<String> warnings, long periodMillis) {
        this.writer = writer;
        this.warnings = warnings;
        timer.scheduleWithFixedDelay(this::save, periodMillis, periodMillis, TimeUnit.MILLISECONDS);
    }

    void offer(Supplier<Assignment> best) {
        latest = best;
    }

    private synchronized void save() {
        Supplier<Assignment> offered = latest;
        if (offered == null || timer.isShutdown()) {
            return;
        }
        try {
            Assignment assignment = offered.get();
            if (!assignment.equals(saved)) {
                writer.write(assignment);
                saved = assignment;
            }
        } catch (InputException failure) {
            warn(failure.getMessage());
        } catch (RuntimeException | OutOfMemoryError failure) {
            // The timer never again runs a task that has thrown.
            warn("Something unexpected went wrong: " + failure);
        }
    }

    private void warn(@Nullable String cause) {
        if (!warned) {
            warned = true;
            warnings.accept("The best timetable so far could not be saved. " + cause);
        }
    }

    /** Waits for a save in progress. None follows it, so the final result cannot be overwritten. */
    synchronized void close() {
        timer.shutdown();
    }
}
