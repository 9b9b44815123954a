package org.respite.ui.alternatives.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.HandlerUtil;

/** Brings up the alternatives of the timetable in the active editor. */
public final class ShowHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IEditorPart editor = HandlerUtil.getActiveEditor(event);
        try {
            if (HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage()
                    .showView(AlternativesView.ID) instanceof AlternativesView view) {
                OpenTimetable.of(editor).ifPresent(view::follow);
            }
        } catch (PartInitException e) {
            throw new ExecutionException("The alternatives cannot be shown", e);
        }
        return null;
    }
}
