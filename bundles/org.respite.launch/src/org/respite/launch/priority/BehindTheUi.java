package org.respite.launch.priority;

import java.util.concurrent.CompletableFuture;
import java.util.function.Supplier;

import org.eclipse.core.runtime.IStatus;

/**
 * A search takes every core, so it must give way to the UI thread; its helpers inherit the priority. It needs a thread
 * of its own because Linux would not let a pooled worker have its priority back.
 */
public final class BehindTheUi {

    private BehindTheUi() {
    }

    /** Does a job's work on a thread of that name, and waits for it. */
    public static IStatus run(String name, Supplier<IStatus> work) {
        return CompletableFuture.supplyAsync(work, task -> {
            Thread thread = new Thread(task, name);
            thread.setPriority(Thread.MIN_PRIORITY);
            thread.start();
        }).join();
    }
}
