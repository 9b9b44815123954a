package org.respite.ui.exporting.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.ui.Commands;

/** Opens the export or publish wizard on the selected timetable, or the one being edited. */
public final class ExportHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        TimetableWizard wizard = Commands.PUBLISH.equals(event.getCommand().getId()) ? new PublishWizard()
                : new ExportWizard();
        wizard.init(window.getWorkbench(), HandlerUtil.getCurrentStructuredSelection(event));
        if (wizard.obstacle().isPresent()) {
            MessageDialog.openInformation(window.getShell(), wizard.getWindowTitle(), wizard.obstacle().get());
        } else {
            new WizardDialog(window.getShell(), wizard).open();
        }
        return null;
    }
}
