package org.respite.ui.editor;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.concurrent.atomic.AtomicReference;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.NullProgressMonitor;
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

/** The file behind an editor: reads it, notices other people's changes, and never writes over what it cannot read. */
final class ModelFile<T extends EObject> {

    /** One version of the file: its model, or else why it has none. */
    private record Version<T>(Stamp stamp, T model, String fault) {
    }

    private final ModelEditor<T> editor;
    private final Class<T> type;
    private final Banner banner;
    private final Latest reader;
    private Path path;
    private FileWatch watch;
    /** The version that saving may replace without asking. */
    private Stamp known = Stamp.MISSING;

    ModelFile(ModelEditor<T> editor, Class<T> type, Path path, Banner banner) {
        this.editor = editor;
        this.type = type;
        this.path = path;
        this.banner = banner;
        reader = new Latest(banner, "Reading " + path.getFileName());
        banner.addDisposeListener(event -> stopWatching());
    }

    Path path() {
        return path;
    }

    /** Reads the file in place of whatever the editor holds. */
    void load() {
        reader.compute(this::read, this::take);
    }

    void movedTo(Path target) {
        path = target;
        reader.cancel();
        if (editor.model() == null) {
            load();
        } else {
            accept(Stamp.of(target));
        }
    }

    /** Whether the model was written. If not, the user has been told why. */
    boolean save(Path target, IProgressMonitor monitor) {
        stopWatching();
        reader.cancel();
        try {
            if (target.equals(path) && !mayReplace(monitor)) {
                watch(known);
                return false;
            }
            T model = editor.model();
            inBackground(monitor, progress -> write(model, target));
            movedTo(target);
            return true;
        } catch (InvocationTargetException e) {
            watch(known);
            Errors.show(target.getFileName() + " was not saved", e);
            return false;
        }
    }

    private void write(T model, Path target) throws InvocationTargetException {
        try {
            synchronized (editor.getEditingDomain().getCommandStack()) {
                NativeFiles.save(model, target);
            }
            Workspace.adopt(target);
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
        if (version.model() == null) {
            editor.showFault(version.fault());
        } else {
            editor.showModel(version.model());
        }
    }

    private void changedOnDisk(Version<T> version) {
        String name = path.getFileName().toString();
        Choice saveAs = new Choice("Save as\u2026", editor::doSaveAs);
        if (editor.model() == null) {
            take(version);
        } else if (version.stamp().equals(Stamp.MISSING)) {
            banner.show(Tone.WARNING, name + " has been deleted or moved. What you see is the last version.",
                    new Choice("Save it again", () -> editor.doSave(new NullProgressMonitor())), saveAs);
        } else if (version.model() == null) {
            banner.show(Tone.ERROR, name + " has changed on disk and can no longer be read. It will not be "
                    + "overwritten. " + version.fault(), saveAs);
        } else if (editor.isDirty()) {
            banner.show(Tone.WARNING, name + " has changed on disk, and you have unsaved changes here.",
                    new Choice("Load the file", this::load), new Choice("Keep my version", () -> {
                        accept(version.stamp());
                    }), saveAs);
        } else {
            take(version);
            banner.show(Tone.INFO, name + " changed on disk and has been loaded again.", banner.dismiss());
        }
    }

    private void accept(Stamp stamp) {
        known = stamp;
        banner.hide();
        watch(stamp);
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
