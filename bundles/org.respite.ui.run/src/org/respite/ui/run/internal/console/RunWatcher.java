package org.respite.ui.run.internal.console;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.IStatusHandler;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchListener;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.IConsoleManager;
import org.respite.launch.SolverRun;

/** Gives each new run a console, and lets runs write their results before the workbench closes. */
public final class RunWatcher implements IStatusHandler {
    private static final int ENDED_CONSOLES_KEPT = 9;
    private static final int LONGEST_WAIT_MILLIS = 1500;
    private static final IWorkbenchListener EXIT_GUARD = new ExitGuard();

    /**
     * Holds the run back until its console is on screen. Building the first one loads many classes, and would freeze
     * the window if the run were competing for the processor.
     */
    @Override
    public Object handleStatus(IStatus status, Object source) {
        if (PlatformUI.isWorkbenchRunning()) {
            CompletableFuture<Void> shown = CompletableFuture
                    .supplyAsync(() -> watch((SolverRun) source), PlatformUI.getWorkbench().getDisplay()::asyncExec)
                    .thenCompose(RunConsole::shown);
            if (Display.getCurrent() == null) {
                shown.completeOnTimeout(null, LONGEST_WAIT_MILLIS, TimeUnit.MILLISECONDS).join();
            }
        }
        return null;
    }

    private static RunConsole watch(SolverRun run) {
        PlatformUI.getWorkbench().addWorkbenchListener(EXIT_GUARD);
        IConsoleManager manager = ConsolePlugin.getDefault().getConsoleManager();
        List<IConsole> ended = Stream.of(manager.getConsoles())
                .filter(console -> console instanceof RunConsole own && own.hasEnded()).toList();
        manager.removeConsoles(
                ended.subList(0, Math.max(0, ended.size() - ENDED_CONSOLES_KEPT)).toArray(IConsole[]::new));

        RunConsole console = new RunConsole(run);
        manager.addConsoles(new IConsole[] {console});
        RunConsole.page().ifPresent(page -> ConsoleRoom.show(page, console));
        console.follow();
        return console;
    }

    private static final class ExitGuard implements IWorkbenchListener {
        @Override
        public boolean preShutdown(IWorkbench workbench, boolean forced) {
            return forced || Job.getJobManager().find(SolverRun.FAMILY).length == 0
                    || MessageDialog.open(MessageDialog.QUESTION, workbench.getModalDialogShellProvider().getShell(),
                            "A run is still going", "If you leave now, the best timetable so far is kept.", 0,
                            "&Stop and Exit", "&Keep Solving") == 0;
        }

        @Override
        public void postShutdown(IWorkbench workbench) {
            Job.getJobManager().cancel(SolverRun.FAMILY);
            try {
                Job.getJobManager().join(SolverRun.FAMILY, null);
            } catch (InterruptedException e) {
                Thread.currentThread().interrupt();
            }
        }
    }
}
