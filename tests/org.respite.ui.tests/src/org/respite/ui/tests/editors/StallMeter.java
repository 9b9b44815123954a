package org.respite.ui.tests.editors;

import java.lang.management.ManagementFactory;
import java.lang.management.ThreadMXBean;
import java.util.Locale;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.locks.LockSupport;

import org.eclipse.swt.widgets.Display;

/**
 * Measures how long the UI thread keeps a task waiting while a step of a benchmark runs. The thread's own processor
 * time during a wait tells its work apart from a busy machine.
 */
final class StallMeter {

    static final String HEADER = "| Step | Time (ms) | Longest stall (ms) | Most UI work in a stall (ms) |\n"
            + "|---|---:|---:|---:|";

    private static final long PAUSE_NANOS = 5_000_000;
    private static final double NANOS_PER_MILLI = 1e6;

    private final Display display = Display.getDefault();
    private volatile boolean running = true;
    private long longest;
    private long mostWork;

    private StallMeter() {
    }

    /** Prints a row of the table. */
    static void measure(String name, Runnable step) {
        StallMeter meter = new StallMeter();
        CompletableFuture<Void> probe = CompletableFuture.runAsync(meter::probe);
        long start = System.nanoTime();
        try {
            step.run();
        } finally {
            meter.running = false;
        }
        long took = System.nanoTime() - start;
        probe.join();
        System.out.printf(Locale.UK, "| %s | %,.0f | %,.0f | %,.0f |%n", name, took / NANOS_PER_MILLI,
                meter.longest / NANOS_PER_MILLI, meter.mostWork / NANOS_PER_MILLI);
    }

    private void probe() {
        ThreadMXBean threads = ManagementFactory.getThreadMXBean();
        long uiThread = display.getThread().getId();
        while (running) {
            long asked = System.nanoTime();
            long worked = threads.getThreadCpuTime(uiThread);
            display.syncExec(() -> {
                longest = Math.max(longest, System.nanoTime() - asked);
                mostWork = Math.max(mostWork, threads.getThreadCpuTime(uiThread) - worked);
            });
            LockSupport.parkNanos(PAUSE_NANOS);
        }
    }
}
