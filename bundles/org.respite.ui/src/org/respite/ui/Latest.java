package org.respite.ui;

import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import java.util.function.Supplier;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/**
 * Computes off the UI thread, and delivers on it only the answer to the latest question. Work that has been overtaken
 * may have read a model while it was edited, so its failures are dropped with its result. Any other
 * failure is shown to the user until an answer comes.
 */
public final class Latest {

    /** The job family of all background work of editors and views. */
    public static final Object FAMILY = new Object();

    private final Control owner;
    private final Display display;
    private final Job job;
    private final FailureNotice failure;
    private final AtomicInteger question = new AtomicInteger();
    private final AtomicReference<Runnable> next = new AtomicReference<>();
    private boolean pending;

    /** Nothing is delivered once the owner has been disposed of. */
    public Latest(Control owner, String name) {
        this.owner = owner;
        display = owner.getDisplay();
        failure = new FailureNotice(owner, name);
        job = new Job(name) {
            @Override
            protected IStatus run(IProgressMonitor monitor) {
                Runnable work = next.getAndSet(null);
                if (work != null) {
                    work.run();
                }
                return Status.OK_STATUS;
            }

            @Override
            public boolean belongsTo(Object family) {
                return family == FAMILY;
            }
        };
        job.setSystem(true);
        job.setPriority(Job.INTERACTIVE);
        owner.addDisposeListener(event -> cancel());
    }

    public <R> void compute(Supplier<R> work, Consumer<R> then) {
        compute(work, then, () -> { });
    }

    /** @param failed takes the last answer off the screen when there is no new one */
    public <R> void compute(Supplier<R> work, Consumer<R> then, Runnable failed) {
        int asked = question.incrementAndGet();
        pending = true;
        next.set(() -> {
            try {
                R result = work.get();
                deliver(asked, () -> {
                    failure.clear();
                    then.accept(result);
                });
            } catch (RuntimeException | VirtualMachineError | LinkageError e) {
                deliver(asked, () -> {
                    failed.run();
                    failure.show(e, () -> {
                        if (asked == question.get()) {
                            compute(work, then, failed);
                        }
                    });
                });
            }
        });
        job.schedule();
    }

    public void cancel() {
        question.incrementAndGet();
        next.set(null);
        pending = false;
        failure.clear();
    }

    /** Whether an answer is still to come. */
    public boolean isPending() {
        return pending;
    }

    private void deliver(int asked, Runnable delivery) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (!owner.isDisposed() && asked == question.get()) {
                    pending = false;
                    delivery.run();
                }
            });
        }
    }
}
