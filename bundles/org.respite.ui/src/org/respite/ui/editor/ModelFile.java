package org.respite.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.common.command.Command;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.operation.IRunnableWithProgress;
import org.eclipse.jface.operation.ModalContext;
import org.eclipse.swt.SWT;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.ui.Banner;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Errors;
import org.respite.ui.Latest;
import org.respite.ui.Words;
import org.respite.ui.Workspace;
import org.respite.ui.editor.FileWatch.Stamp;
import org.respite.ui.versions.SavedVersion;
import org.respite.ui.versions.VersionsDialog;

/**
 * The file behind an editor: reads and saves it, notices other people's changes, brings back unsaved and earlier
 * versions, and never writes over what it cannot read.
 */
final class ModelFile<T extends EObject> {

    /** One version of the file: its model, or else why it has none. */
    private record Version<T>(Stamp stamp, T model, String fault) {
    }

    private record Opening<T>(Version<T> version, Optional<Recovery.Found<T>> unsaved) {
    }

    private final ModelEditor<T> editor;
    private final Class<T> type;
    private final History history;
    private final Banner banner;
    private final Latest reader;
    private final Recovery<T> recovery;
    private final Choice saveAs;
    private final Choice compare = new Choice("Compare\u2026", this::showVersions);
    private volatile Path path;
    private FileWatch watch;
    /** The version that saving may replace without asking. */
    private Stamp known = Stamp.MISSING;

    ModelFile(ModelEditor<T> editor, Class<T> type, History history) {
        this.editor = editor;
        this.type = type;
        this.history = history;
        path = editor.path();
        banner = editor.createBanner();
        saveAs = new Choice("Save as\u2026", editor::doSaveAs);
        reader = new Latest(banner, "Reading " + path.getFileName());
        recovery = new Recovery<>(type, history, editor.createBanner());
        history.addCommandStackListener(event -> keepUnsaved());
        FileMoves.follow(editor, banner, this::renamed, this::deleted);
        banner.addDisposeListener(event -> stopWatching());
    }

    /** Reads the file in place of whatever the editor holds. An empty editor also takes up what a crash left. */
    void load() {
        boolean empty = editor.model() == null;
        reader.compute(() -> new Opening<>(read(), empty ? recovery.find(path) : Optional.empty()), opening -> {
            take(opening.version());
            opening.unsaved().filter(recovery::takeUp).ifPresent(found -> resume(found, opening.version()));
        });
    }

    /** Writes the model to another file, which the editor then goes on with. */
    void saveAs(Path target) {
        if (save(target, new NullProgressMonitor())) {
            Workspace.file(target).ifPresent(editor::showAs);
        }
    }

    /** Whether the model was written. If not, the user has been told why. */
    boolean save(Path target, IProgressMonitor monitor) {
        if (editor.model() == null) {
            return false;
        }
        editor.finishTyping();
        stopWatching();
        reader.cancel();
        try {
            if (target.equals(path) && !mayReplace(monitor)) {
                watch(known);
                return false;
            }
            T model = editor.model();
            Command last = history.getUndoCommand();
            inBackground(monitor, progress -> write(model, target));
            if (last == history.getUndoCommand()) {
                history.saveIsDone();
            }
            movedTo(target);
            editor.showDirtiness();
            return true;
        } catch (InvocationTargetException e) {
            watch(known);
            Errors.show(target.getFileName() + " was not saved", e);
            return false;
        }
    }

    /** Lets the user compare what the editor holds with each saved version, and go back to one. */
    void showVersions() {
        editor.finishTyping();
        new VersionsDialog<>(banner.getShell(), editor.toolkit(), path, type, editor::model, editor.isDirty())
                .choose().filter(chosen -> !banner.isDisposed()).ifPresent(chosen -> {
                    boolean undoable = editor.model() != null;
                    putInPlace("Restore Version", chosen.model());
                    banner.show(Tone.INFO, "This is the version saved " + chosen.when() + ". " + (undoable
                            ? "Save to keep it, or undo to go back." : "Save it under a name of its own."),
                            undoable ? banner.dismiss() : saveAs);
                    hideAtNextStep();
                });
    }

    private void write(T model, Path target) throws InvocationTargetException {
        try {
            Workspace.keepVersion(target);
            synchronized (history) {
                NativeFiles.save(model, target);
            }
            // Kept now too, since another program may be the next to replace it.
            Workspace.keepVersion(target);
        } catch (InputException | CoreException e) {
            throw new InvocationTargetException(e);
        }
    }

    private boolean mayReplace(IProgressMonitor monitor) throws InvocationTargetException {
        Stamp now = Stamp.of(path);
        if (now.equals(known) || now.equals(Stamp.MISSING)) {
            return true;
        }
        AtomicReference<Version<T>> onDisk = new AtomicReference<>();
        inBackground(monitor, progress -> onDisk.set(read()));
        if (onDisk.get().model() == null) {
            Errors.show(path.getFileName() + " was not saved", "The file on disk has been replaced by one that cannot "
                    + "be read, and Respite will not write over it. Use Save As to keep your work.\n\n"
                    + onDisk.get().fault());
            return false;
        }
        return MessageDialog.open(MessageDialog.QUESTION, banner.getShell(), "The file has changed on disk",
                Words.literal(path.getFileName() + " has changed since you opened it. Replace it with your version?"),
                SWT.NONE, "Replace", "Cancel") == 0;
    }

    private void inBackground(IProgressMonitor monitor, IRunnableWithProgress work) throws InvocationTargetException {
        try {
            ModalContext.run(work, true, monitor, banner.getDisplay());
        } catch (InterruptedException e) {
            throw new InvocationTargetException(e);
        }
    }

    private Version<T> read() {
        Stamp stamp = Stamp.of(path);
        try {
            return new Version<>(stamp, NativeFiles.load(path, type), null);
        } catch (InputException | RuntimeException e) {
            return new Version<>(stamp, null, Errors.explain(e));
        }
    }

    private void take(Version<T> version) {
        accept(version.stamp());
        recovery.discard();
        if (version.model() == null) {
            editor.showFault(version.fault());
        } else {
            editor.showModel(version.model());
        }
    }

    /** Puts the editor as it would be had it never stopped, which includes any quarrel with the file on disk. */
    private void resume(Recovery.Found<T> unsaved, Version<T> onDisk) {
        boolean changed = onDisk.model() == null || !unsaved.copy().isOf(onDisk.stamp());
        if (changed) {
            known = Stamp.MISSING;
        }
        putInPlace("Recover Changes", unsaved.model());
        String news = "Respite stopped unexpectedly. Your unsaved changes, last made "
                + SavedVersion.when(unsaved.copy().written()) + ", have been recovered.";
        if (changed) {
            warnOf(onDisk, news + " ");
        } else {
            banner.show(Tone.INFO, news, compare, new Choice("Discard them", this::load), banner.dismiss());
            hideAtNextStep();
        }
    }

    private void putInPlace(String label, T other) {
        if (editor.model() == null) {
            known = Stamp.MISSING;
            editor.showModel(other);
            history.markUnsaved();
            editor.showDirtiness();
            keepUnsaved();
        } else {
            editor.replaceModel(label, other);
        }
    }

    /** For news of the last step, which an undo would make untrue and whose links a further edit would make risky. */
    private void hideAtNextStep() {
        String news = banner.message();
        history.afterNextStep(() -> {
            if (news.equals(banner.message())) {
                banner.hide();
            }
        });
    }

    private void changedOnDisk(Version<T> version) {
        if (editor.model() == null) {
            take(version);
        } else if (version.model() == null || editor.hasUnsavedWork()) {
            warnOf(version, "");
        } else {
            take(version);
            banner.show(Tone.INFO, path.getFileName() + " changed on disk and has been loaded again.",
                    banner.dismiss());
        }
    }

    private void warnOf(Version<T> version, String opening) {
        String subject = opening + path.getFileName();
        if (version.stamp().equals(Stamp.MISSING)) {
            banner.show(Tone.WARNING, subject + " has been deleted or moved. What you see is the last version.",
                    new Choice("Save it again", () -> editor.doSave(new NullProgressMonitor())), saveAs);
        } else if (version.model() == null) {
            banner.show(Tone.ERROR, subject + " has changed on disk and can no longer be read. It will not be "
                    + "overwritten. " + version.fault(), saveAs);
        } else {
            banner.show(Tone.WARNING, subject + " has changed on disk, and you have unsaved changes here.", compare,
                    new Choice("Load the file", this::load),
                    new Choice("Keep my version", () -> accept(version.stamp())), saveAs);
        }
    }

    private void renamed(IFile target) {
        editor.showAs(target);
        movedTo(editor.path());
    }

    private void deleted() {
        if (!editor.hasUnsavedWork()) {
            editor.close(false);
        }
    }

    private void movedTo(Path target) {
        path = target;
        reader.cancel();
        if (editor.model() == null) {
            load();
        } else {
            accept(Stamp.of(target));
        }
    }

    private void accept(Stamp stamp) {
        known = stamp;
        banner.hide();
        watch(stamp);
        keepUnsaved();
    }

    private void keepUnsaved() {
        if (editor.isDirty()) {
            recovery.keep(editor.model(), path, known);
        } else if (editor.model() != null) {
            recovery.discard();
        }
    }

    private void watch(Stamp since) {
        stopWatching();
        if (!banner.isDisposed()) {
            watch = new FileWatch(path, since, banner.getDisplay(),
                    stamp -> reader.compute(this::read, this::changedOnDisk));
        }
    }

    private void stopWatching() {
        if (watch != null) {
            watch.close();
        }
    }
}
