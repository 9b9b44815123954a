package org.respite.ui.run.internal;

import org.eclipse.core.runtime.IPath;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.ui.IEditorLauncher;
import org.respite.ui.Workspace;

/** Opens a shared {@code .launch} file in the Run Configurations dialog, not as XML. */
public final class LaunchFileOpener implements IEditorLauncher {
    @Override
    public void open(IPath location) {
        RunCommands.openDialog(Workspace.file(location.toPath())
                .map(DebugPlugin.getDefault().getLaunchManager()::getLaunchConfiguration).orElse(null));
    }
}
