package org.respite.ui.importing.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.io.TableKind;
import org.respite.model.problem.Problem;
import org.respite.ui.Commands;
import org.respite.ui.Errors;
import org.respite.ui.editor.ModelEditor;

/** Opens a wizard that brings fresh enrolments, or further tables, into the problem of the active editor. */
public final class SessionHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor<?> editor
                && editor.model() instanceof Problem problem) {
            // The page on show says which table the user has in mind.
            TableKind wanted = editor.getActivePageInstance() == null ? null
                    : editor.getActivePageInstance().getAdapter(TableKind.class);
            (event.getCommand().getId().equals(Commands.REFRESH_ENROLMENTS) ? SessionWizard.refreshing(editor, problem)
                    : SessionWizard.adding(editor, problem, wanted)).open(HandlerUtil.getActiveShell(event));
        } else {
            Errors.show("Nothing can be imported", "Open the problem that is to change, and try again.");
        }
        return null;
    }
}
