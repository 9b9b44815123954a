package org.respite.cli.internal;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.respite.cli.Cli;
import org.respite.io.InputException;

/**
 * Turns Ctrl-C, or a request to terminate, into the cancelling of a search. The process then ends as it would have at
 * the time limit: the best timetable is written, the summary printed and the exit code set.
 */
final class Interruption {

    private static final int PATIENCE_SECONDS = 60;
    private static final int ABANDONED = 130;

    /** Work that ends early when its monitor is cancelled, and gives an exit code. */
    interface Work {
        int run(IProgressMonitor monitor) throws InputException;
    }

    private Interruption() {
    }

    static int guard(Terminal terminal, Work work) {
        return guard(terminal, "Stopping, and keeping the best timetable so far.", work);
    }

    /** @param stopping what the user is told at once */
    static int guard(Terminal terminal, String stopping, Work work) {
        IProgressMonitor monitor = new NullProgressMonitor();
        CompletableFuture<Integer> exitCode = new CompletableFuture<>();
        Thread hook = new Thread(() -> {
            terminal.note(stopping);
            monitor.setCanceled(true);
            // Only halt can set the exit code once the runtime has begun to shut down.
            Runtime.getRuntime().halt(exitCode.completeOnTimeout(ABANDONED, PATIENCE_SECONDS, TimeUnit.SECONDS).join());
        }, "Respite interruption");
        Runtime.getRuntime().addShutdownHook(hook);
        int code = Cli.INTERNAL_ERROR;
        try {
            code = work.run(monitor);
        } catch (InputException | RuntimeException failure) {
            code = RootCommand.failed(failure, terminal.err());
        } finally {
            terminal.flush();
            exitCode.complete(code);
            release(hook);
        }
        return code;
    }

    private static void release(Thread hook) {
        try {
            Runtime.getRuntime().removeShutdownHook(hook);
        } catch (IllegalStateException shuttingDown) {
            // The hook is running, and now ends the process.
        }
    }
}
