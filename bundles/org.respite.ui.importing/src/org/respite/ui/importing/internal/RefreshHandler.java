package org.respite.ui.importing.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.model.problem.Problem;
import org.respite.ui.Errors;
import org.respite.ui.editor.ModelEditor;

/** Opens the wizard that brings fresh enrolments into the problem of the active editor. */
public final class RefreshHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor<?> editor
                && editor.model() instanceof Problem problem) {
            new RefreshWizard(editor, problem).open(HandlerUtil.getActiveShell(event));
        } else {
            Errors.show("Refresh Enrolments", "Open the problem whose enrolments have changed, and try again.");
        }
        return null;
    }
}
