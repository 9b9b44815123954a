package org.respite.ui.editor;

import java.util.function.Consumer;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.IWorkspace;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.IPath;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.ide.ResourceUtil;

/** Notices that an editor's file has been renamed, moved or deleted within the workspace. */
final class FileMoves {

    private FileMoves() {
    }

    /** Calls back on the UI thread, until the owner is disposed of. */
    static void follow(IEditorPart editor, Control owner, Consumer<IFile> moved, Runnable deleted) {
        IWorkspace workspace = ResourcesPlugin.getWorkspace();
        Display display = owner.getDisplay();
        IResourceChangeListener listener = event -> {
            IFile own = ResourceUtil.getFile(editor.getEditorInput());
            IResourceDelta delta = own == null ? null : event.getDelta().findMember(own.getFullPath());
            if (delta == null || delta.getKind() != IResourceDelta.REMOVED) {
                return;
            }
            IPath target = delta.getMovedToPath();
            display.asyncExec(() -> {
                if (owner.isDisposed()) {
                    return;
                }
                if (target == null) {
                    deleted.run();
                } else {
                    moved.accept(workspace.getRoot().getFile(target));
                }
            });
        };
        workspace.addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> workspace.removeResourceChangeListener(listener));
    }
}
