package org.respite.launch.internal;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Status;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.debug.core.model.LaunchConfigurationDelegate;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.respite.launch.RunInputs;
import org.respite.launch.SolverRun;

/** Starts a run in this process. Its superclass has already offered to save any unsaved editors. */
@NonNullByDefault({})
public final class SolveDelegate extends LaunchConfigurationDelegate {
    private static final IStatus STARTED = new Status(IStatus.INFO, "org.respite.launch", SolverRun.STARTED_STATUS,
            "A run is starting", null);

    @Override
    public boolean buildForLaunch(ILaunchConfiguration configuration, String mode, IProgressMonitor monitor) {
        return false;
    }

    @Override
    public void launch(ILaunchConfiguration configuration, String mode, ILaunch launch, IProgressMonitor monitor)
            throws CoreException {
        SolverRun run = new SolverRun(launch, configuration.getName(), RunInputs.of(configuration));
        IStatusHandler watcher = DebugPlugin.getDefault().getStatusHandler(STARTED);
        if (watcher != null) {
            watcher.handleStatus(STARTED, run);
        }
        run.start();
    }
}
