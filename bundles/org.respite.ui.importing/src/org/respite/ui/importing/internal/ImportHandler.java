package org.respite.ui.importing.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** Opens the wizard that starts a session from enrolments. */
public final class ImportHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        new ImportWizard().open(HandlerUtil.getActiveShell(event));
        return null;
    }
}
