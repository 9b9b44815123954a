package org.respite.ui.run.internal;

import java.lang.reflect.InvocationTargetException;
import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.dialogs.ElementListSelectionDialog;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.Locations;
import org.respite.ui.Errors;

/** Starts a run from a file or an editor, asking nothing unless several problems could be meant. */
public final class SolveShortcut implements ILaunchShortcut {
    static final String CONTINUE = "continue";
    private static final String FAILURE = "The run could not be started";

    @Override
    public void launch(ISelection selection, String mode) {
        SessionFiles.in(selection).ifPresent(resource -> solve(resource, ""));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        SessionFiles.of(editor).ifPresent(resource -> solve(resource, ""));
    }

    /** Searches on from a timetable for a better one. */
    public static void continueFrom(IResource timetable) {
        solve(timetable, CONTINUE);
    }

    /** @param startMode a value of {@link Attribute#START_MODE} */
    static void solve(IResource resource, String startMode) {
        configurationFor(resource, startMode, problems -> Display.getDefault().syncCall(() -> choose(problems)))
                .ifPresent(configuration -> {
                    // The platform records no history until it has been asked for some.
                    RunCommands.lastRun();
                    DebugUITools.launch(configuration, ILaunchManager.RUN_MODE);
                });
    }

    /** Empty when the chooser gives no problem, or after telling the user of an error. */
    static Optional<ILaunchConfiguration> configurationFor(IResource resource, String startMode,
            Function<List<Path>, Optional<Path>> chooser) {
        Map<Attribute, String> values = new EnumMap<>(Attribute.class);
        try {
            // A timetable has to be read to learn its problem, and may be large.
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    values.putAll(RunConfigurations.attributesFor(resource, chooser));
                } catch (InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
            if (!values.isEmpty()) {
                values.put(Attribute.START_MODE, startMode);
                return Optional.of(RunConfigurations.findOrCreate(values));
            }
        } catch (InvocationTargetException | CoreException e) {
            Errors.show(FAILURE, e);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    private static Optional<Path> choose(List<Path> problems) {
        Shell shell = PlatformUI.getWorkbench().getModalDialogShellProvider().getShell();
        if (problems.isEmpty()) {
            MessageDialog.openInformation(shell, "Nothing to solve",
                    "There is no session yet. Import enrolments or open the example, from the File menu.");
        }
        if (problems.size() <= 1) {
            return problems.stream().findFirst();
        }
        ElementListSelectionDialog dialog = new ElementListSelectionDialog(shell,
                LabelProvider.createTextProvider(problem -> Locations.format((Path) problem)));
        dialog.setTitle("Solve");
        dialog.setMessage("Which problem is to be solved?");
        dialog.setElements(problems.toArray());
        return dialog.open() == Window.OK ? Optional.of((Path) dialog.getFirstResult()) : Optional.empty();
    }
}
