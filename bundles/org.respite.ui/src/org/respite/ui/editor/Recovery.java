package org.respite.ui.editor;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Display;
import org.respite.io.InputException;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Errors;
import org.respite.ui.editor.FileWatch.Stamp;
import org.respite.ui.editor.RecoveryCopy.Orphan;

/** Keeps a {@link RecoveryCopy} of one editor's model for as long as it has unsaved changes. No edit waits for it. */
final class Recovery<T extends EObject> {

    /** What a crash left: its model, or else why that cannot be read. */
    record Found<T>(Orphan copy, T model, String fault) {
    }

    private record Request(RecoveryCopy copy, EObject model, long revision, Path file, Stamp base) {
    }

    /** Edits that come within this time are written together. */
    private static final long DELAY_MILLIS = 500;
    private static final String NOT_KEPT = "Your unsaved changes could not be copied for recovery, so save often. ";

    private final Class<T> type;
    private final History history;
    private final Banner banner;
    private final Display display;
    private final Job writer = new Job("Keeping unsaved changes") {
        @Override
        protected IStatus run(IProgressMonitor monitor) {
            write();
            return Status.OK_STATUS;
        }
    };
    /** Null while nothing is unsaved. Changed only on the UI thread, and under this object's lock. */
    private volatile RecoveryCopy own;
    private volatile Request request;

    /** The copy goes with the banner, since an editor that closes has had its changes saved or given up. */
    Recovery(Class<T> type, History history, Banner banner) {
        this.type = type;
        this.history = history;
        this.banner = banner;
        display = banner.getDisplay();
        writer.setSystem(true);
        banner.addDisposeListener(event -> discard());
    }

    /** Reads the disk, so not for the UI thread. */
    Optional<Found<T>> find(Path file) {
        return RecoveryCopy.orphans().stream().filter(orphan -> orphan.file().equals(file)).findFirst().map(orphan -> {
            try {
                return new Found<>(orphan, orphan.copy().read(type), null);
            } catch (IOException | InputException | RuntimeException e) {
                return new Found<>(orphan, null, explain(e));
            }
        });
    }

    /** Makes a copy this editor's own. False if another editor has it, or it cannot be read, which is then said. */
    synchronized boolean takeUp(Found<T> found) {
        RecoveryCopy copy = found.copy().copy();
        if (found.model() == null) {
            banner.show(Tone.ERROR, "Unsaved changes to this file were found, but cannot be read. " + found.fault(),
                    new Choice("Discard them", () -> {
                        delete(copy);
                        banner.hide();
                    }), banner.dismiss());
            return false;
        }
        if (!copy.claim()) {
            return false;
        }
        own = copy;
        return true;
    }

    /** Has the model written soon. Call it after every change. */
    void keep(T model, Path file, Stamp base) {
        if (own == null) {
            synchronized (this) {
                own = RecoveryCopy.create();
            }
        }
        request = new Request(own, model, history.revision(), file, base);
        writer.schedule(DELAY_MILLIS);
    }

    /** Removes the copy before it returns, because the process may be about to end. */
    synchronized void discard() {
        request = null;
        if (own != null) {
            delete(own);
            own = null;
        }
    }

    private void write() {
        Request asked = request;
        if (asked == null) {
            return;
        }
        try {
            Optional<EObject> snapshot = history.unlessChangedSince(asked.revision(), () -> copyOf(asked.model()));
            if (snapshot.isPresent()) {
                asked.copy().draft(snapshot.get(), asked.file(), asked.base());
                commit(asked.copy());
                asked.copy().dropDraft();
                tell("");
            }
        } catch (IOException | InputException | RuntimeException | OutOfMemoryError e) {
            tell(NOT_KEPT + explain(e));
        }
    }

    private synchronized void commit(RecoveryCopy copy) throws IOException {
        if (copy == own) {
            copy.commit();
        }
    }

    private void tell(String trouble) {
        if (!display.isDisposed()) {
            display.asyncExec(() -> {
                if (trouble.isEmpty() && banner.message().startsWith(NOT_KEPT)) {
                    banner.hide();
                } else if (!trouble.isEmpty() && !banner.isDisposed() && !trouble.equals(banner.message())) {
                    banner.show(Tone.WARNING, trouble, banner.dismiss());
                }
            });
        }
    }

    private static EObject copyOf(EObject model) {
        EcoreUtil.Copier copier = new EcoreUtil.Copier(false, false);
        EObject copy = copier.copy(model);
        copier.copyReferences();
        return copy;
    }

    private static String explain(Throwable error) {
        return error instanceof InputException input ? input.problem()
                : error instanceof IOException failure ? InputException.reason(failure) : Errors.explain(error);
    }

    private static void delete(RecoveryCopy copy) {
        try {
            copy.delete();
        } catch (IOException e) {
            Errors.log(e);
        }
    }
}
