package org.example.probe;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleView;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;

/** Opens and runs a problem in the IDE, through the platform's own interfaces alone, and prints what it sees. */
public final class Probe implements IStartup {
    private static final int POLLS = 300;
    private static final int POLL_MILLIS = 200;

    @Override
    public void earlyStartup() {
        new Thread(() -> {
            try {
                use();
            } catch (Exception e) {
                e.printStackTrace();
            }
            System.out.println("Probe: done");
        }).start();
    }

    private static void use() throws Exception {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = launches.getLaunchConfigurationType("org.respite.launch.solve");
        if (type == null) {
            System.out.println("Probe: no Respite");
            return;
        }
        IProject project = ResourcesPlugin.getWorkspace().getRoot().getProject("Ordinary");
        project.create(null);
        project.open(null);
        IFile problem = project.getFile("exams.problem");
        problem.create(Files.newInputStream(Path.of(System.getProperty("probe.problem"))), true, null);
        IEditorPart editor = onScreen(() -> IDE.openEditor(page(), problem));
        System.out.println("Probe: opened in " + editor.getClass().getName());

        ILaunchConfigurationWorkingCopy draft = type.newInstance(null, "Exams");
        draft.setAttribute("org.respite.launch.problem", problem.getFullPath().makeRelative().toString());
        draft.setAttribute("org.respite.launch.seconds", "1");
        ILaunch launch = DebugUITools.buildAndLaunch(draft.doSave(), ILaunchManager.RUN_MODE,
                new NullProgressMonitor());
        await(launch::isTerminated);
        await(() -> onScreen(() -> page().getActiveEditor() != editor));
        System.out.println("Probe: result in " + onScreen(() -> page().getActiveEditor().getClass().getName()));
        System.out.println("Probe: project holds " + Arrays.toString(project.members()));
        System.out.println("Probe: console shows " + onScreen(() -> {
            IConsoleView view = (IConsoleView) page().findView(IConsoleConstants.ID_CONSOLE_VIEW);
            return ((TextConsole) view.getConsole()).getDocument().get();
        }));
    }

    private static IWorkbenchPage page() {
        return PlatformUI.getWorkbench().getWorkbenchWindows()[0].getActivePage();
    }

    private static <T> T onScreen(Callable<T> work) throws Exception {
        FutureTask<T> task = new FutureTask<>(work);
        PlatformUI.getWorkbench().getDisplay().syncExec(task);
        return task.get();
    }

    private static void await(Callable<Boolean> condition) throws Exception {
        for (int poll = 0; poll < POLLS && !condition.call(); poll++) {
            Thread.sleep(POLL_MILLIS);
        }
    }
}
