package org.respite.ui.editor;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.FileTime;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.ScheduledFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

import org.eclipse.swt.widgets.Display;

/**
 * Notices that a file has changed, wherever it lies. It looks twice a second, since file-system events do not come
 * from network drives, where registries keep their files.
 */
public final class FileWatch implements AutoCloseable {

    /** What tells one version of a file from another. */
    public record Stamp(FileTime modified, long size, Object key) {

        public static final Stamp MISSING = new Stamp(null, -1, null);

        public static Stamp of(Path file) {
            try {
                BasicFileAttributes now = Files.readAttributes(file, BasicFileAttributes.class);
                return new Stamp(now.lastModifiedTime(), now.size(), now.fileKey());
            } catch (IOException e) {
                return MISSING;
            }
        }
    }

    private static final long PERIOD_MILLIS = 500;
    private static final ScheduledExecutorService CLOCK = Executors.newSingleThreadScheduledExecutor(task -> {
        Thread thread = new Thread(task, "Respite file watch");
        thread.setDaemon(true);
        return thread;
    });

    private final ScheduledFuture<?> looks;
    private Stamp previous;
    private Stamp reported;

    /** Calls back on the UI thread for each version after the known one, once whoever writes it has paused. */
    public FileWatch(Path file, Stamp known, Display display, Consumer<Stamp> changed) {
        previous = known;
        reported = known;
        looks = CLOCK.scheduleWithFixedDelay(() -> look(file, display, changed), PERIOD_MILLIS, PERIOD_MILLIS,
                TimeUnit.MILLISECONDS);
    }

    private void look(Path file, Display display, Consumer<Stamp> changed) {
        Stamp now = Stamp.of(file);
        if (now.equals(previous) && !now.equals(reported) && !display.isDisposed()) {
            reported = now;
            display.asyncExec(() -> {
                if (!looks.isCancelled()) {
                    changed.accept(now);
                }
            });
        }
        previous = now;
    }

    @Override
    public void close() {
        looks.cancel(false);
    }
}
