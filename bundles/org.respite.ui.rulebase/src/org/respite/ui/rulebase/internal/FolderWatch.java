package org.respite.ui.rulebase.internal;

import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.core.resources.IResourceChangeEvent;
import org.eclipse.core.resources.IResourceChangeListener;
import org.eclipse.core.resources.IResourceDelta;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;

/** Tells of changes to the workspace's files of some kinds. */
final class FolderWatch {
    private FolderWatch() {
    }

    /** Calls back on the UI thread, until the owner is disposed of. */
    static void watch(Control owner, Set<String> extensions, Runnable changed) {
        Display display = owner.getDisplay();
        IResourceChangeListener listener = event -> {
            if (touches(event.getDelta(), extensions)) {
                display.asyncExec(() -> {
                    if (!owner.isDisposed()) {
                        changed.run();
                    }
                });
            }
        };
        ResourcesPlugin.getWorkspace().addResourceChangeListener(listener, IResourceChangeEvent.POST_CHANGE);
        owner.addDisposeListener(event -> ResourcesPlugin.getWorkspace().removeResourceChangeListener(listener));
    }

    private static boolean touches(IResourceDelta delta, Set<String> extensions) {
        return extensions.contains(String.valueOf(delta.getFullPath().getFileExtension()))
                && delta.getFlags() != IResourceDelta.MARKERS
                || Stream.of(delta.getAffectedChildren()).anyMatch(child -> touches(child, extensions));
    }
}
