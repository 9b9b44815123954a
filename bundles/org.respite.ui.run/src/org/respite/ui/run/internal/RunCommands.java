package org.respite.ui.run.internal;

import java.util.Optional;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.IDebugUIConstants;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.ui.PlatformUI;
import org.respite.launch.SolverRun;

/** The handlers behind the Timetable menu. */
public final class RunCommands {
    private RunCommands() {
    }

    /** On a timetable, keeps its pinned exams and solves the rest afresh. */
    public static final class Solve extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            SolveShortcut.solve(SessionFiles.inView(), "");
            return null;
        }
    }

    public static final class Repair extends FromTimetable {
        public Repair() {
            super("minimal-change");
        }
    }

    public static final class Improve extends FromTimetable {
        public Improve() {
            super("improve");
        }
    }

    public static final class Continue extends FromTimetable {
        public Continue() {
            super(SolveShortcut.CONTINUE);
        }
    }

    public static final class Stop extends AbstractHandler {
        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(Job.getJobManager().find(SolverRun.FAMILY).length > 0);
        }

        @Override
        public Object execute(ExecutionEvent event) {
            Job.getJobManager().cancel(SolverRun.FAMILY);
            return null;
        }
    }

    public static final class Again extends AbstractHandler {
        @Override
        public void setEnabled(Object context) {
            setBaseEnabled(lastRun() != null);
        }

        @Override
        public Object execute(ExecutionEvent event) {
            DebugUITools.launch(lastRun(), ILaunchManager.RUN_MODE);
            return null;
        }
    }

    /** Opens on a configuration wherever it can, since the dialog's own first page explains nothing of use. */
    public static final class Configure extends AbstractHandler {
        @Override
        public Object execute(ExecutionEvent event) {
            openDialog(Optional.ofNullable(lastRun()).or(() -> SolveShortcut.configurationFor(SessionFiles.inView(), "",
                    problems -> problems.stream().findFirst())).orElse(null));
            return null;
        }
    }

    private abstract static class FromTimetable extends AbstractHandler {
        private final String startMode;

        FromTimetable(String startMode) {
            this.startMode = startMode;
        }

        @Override
        public void setEnabled(Object context) {
            setBaseEnabled("timetable".equals(SessionFiles.inView().getFileExtension()));
        }

        @Override
        public Object execute(ExecutionEvent event) {
            SolveShortcut.solve(SessionFiles.inView(), startMode);
            return null;
        }
    }

    /** @param selected may be null */
    static void openDialog(ILaunchConfiguration selected) {
        DebugUITools.openLaunchConfigurationDialogOnGroup(
                PlatformUI.getWorkbench().getModalDialogShellProvider().getShell(),
                selected == null ? StructuredSelection.EMPTY : new StructuredSelection(selected),
                IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    }

    static ILaunchConfiguration lastRun() {
        return DebugUITools.getLastLaunch(IDebugUIConstants.ID_RUN_LAUNCH_GROUP);
    }
}
