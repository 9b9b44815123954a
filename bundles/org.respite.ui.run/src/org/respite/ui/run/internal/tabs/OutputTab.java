package org.respite.ui.run.internal.tabs;

import java.util.Optional;

import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.respite.io.InputException;
import org.respite.launch.Attribute;
import org.respite.launch.Locations;
import org.respite.launch.RunInputs;

/** Where the timetable goes, and where the configuration itself is kept. */
final class OutputTab extends RunTab {
    private Button shared;

    OutputTab() {
        super("Output");
    }

    @Override
    void createFields() {
        file("&Timetable:", Attribute.OUTPUT, SWT.SAVE, "timetable", "csv", "sol");
        note("Leave this empty to name it after the problem. The best timetable so far is saved every few seconds.");
        flag("R&eplace an earlier result, instead of numbering the new one", Attribute.REPLACE_OUTPUT, false);
        flag("&Open the timetable when the run ends", Attribute.OPEN_RESULT, true);

        heading("Sharing");
        shared = checkBox("&Keep this configuration as a .launch file beside the problem");
        note("Anyone who has the session's folder then has this run too.");
    }

    @Override
    void check(RunInputs inputs) throws InputException {
        inputs.output();
        if (shared != null && !shared.isDisposed() && shared.getSelection() && folderOf(inputs).isEmpty()) {
            throw new InputException(null, 0, "The problem is not in a session, so this run cannot be kept with it.",
                    "Open the problem in Respite first.");
        }
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        super.initializeFrom(configuration);
        shared.setSelection(!configuration.isLocal());
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        super.performApply(configuration);
        try {
            if (!shared.getSelection()) {
                configuration.setContainer(null);
            } else if (configuration.isLocal()) {
                folderOf(RunInputs.of(configuration)).ifPresent(configuration::setContainer);
            }
        } catch (InputException | CoreException noProblemYet) {
            // The check reports it, and the configuration stays where it is.
        }
    }

    private static Optional<IContainer> folderOf(RunInputs inputs) throws InputException {
        return Locations.resource(inputs.problem()).map(IFile::getParent);
    }
}
