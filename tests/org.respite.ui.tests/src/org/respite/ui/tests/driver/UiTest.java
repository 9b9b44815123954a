package org.respite.ui.tests.driver;

import java.util.List;

import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleManager;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.extension.AfterTestExecutionCallback;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.RegisterExtension;

/** A test of the running workbench, which it leaves with no dialog, editor, run or session. */
@ExtendWith(PlatformLog.class)
public abstract class UiTest {
    protected final Driver ui = new Driver();
    protected final WorkbenchPage workbench = new WorkbenchPage(ui);

    @RegisterExtension
    final AfterTestExecutionCallback screenshotOfFailure = context -> context.getExecutionException().ifPresent(
            failure -> ui.screenshot("failed-" + getClass().getSimpleName() + "-"
                    + context.getRequiredTestMethod().getName()));

    @AfterEach
    protected final void resetWorkbench() throws CoreException {
        Input.send("mouseup", 1);
        Shell main = workbench.shell();
        ui.await("dialogs to close", () -> {
            List<Shell> dialogs = List.of(main.getShells()).stream().filter(Shell::isVisible).toList();
            dialogs.forEach(dialog -> ui.later(() -> close(dialog)));
            return dialogs.isEmpty();
        });
        endRuns();
        workbench.closeEditors();
        for (IProject session : ResourcesPlugin.getWorkspace().getRoot().getProjects()) {
            session.delete(true, true, null);
        }
        ui.settle();
    }

    private void endRuns() throws CoreException {
        ILaunchManager manager = DebugPlugin.getDefault().getLaunchManager();
        for (ILaunch launch : manager.getLaunches()) {
            launch.terminate();
            ui.await("a run to stop", () -> launch.isTerminated() || !launch.hasChildren());
            manager.removeLaunch(launch);
        }
        // With the workspace locked, since saving it reads the configurations of the launch history.
        ResourcesPlugin.getWorkspace().run((ICoreRunnable) monitor -> {
            for (ILaunchConfiguration configuration : manager.getLaunchConfigurations()) {
                configuration.delete();
            }
        }, null);
        ui.settle();
        // A console that is still following its run would open the result in the middle of the next test.
        IConsoleManager consoles = ConsolePlugin.getDefault().getConsoleManager();
        ui.run(() -> consoles.removeConsoles(consoles.getConsoles()));
        if (workbench.isConsoleFolded()) {
            ui.run(() -> workbench.page().setPartState(workbench.consoleView(), IWorkbenchPage.STATE_RESTORED));
        }
    }

    private static void close(Shell dialog) {
        if (!dialog.isDisposed()) {
            dialog.close();
        }
    }
}
