package org.respite.ui.editor;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Shell;
import org.respite.ui.Errors;

/** Asks where to save a file under another name. */
final class SaveTarget {

    private SaveTarget() {
    }

    /** A path with the same extension, which is new or which the user has agreed to replace. */
    static Optional<Path> ask(Shell shell, Path current) {
        String name = current.getFileName().toString();
        String extension = name.substring(Math.max(0, name.lastIndexOf('.')));
        FileDialog dialog = new FileDialog(shell, SWT.SAVE);
        dialog.setFilterPath(current.getParent().toString());
        dialog.setFilterExtensions(new String[] {"*" + extension});
        dialog.setFileName(name);
        dialog.setOverwrite(true);
        String chosen = dialog.open();
        if (chosen == null || chosen.endsWith(extension)) {
            return Optional.ofNullable(chosen).map(Path::of);
        }
        Path target = Path.of(chosen + extension);
        if (Files.exists(target)) {
            Errors.show("Not saved", target.getFileName() + " already exists. To replace it, give its full name.");
            return Optional.empty();
        }
        return Optional.of(target);
    }
}
