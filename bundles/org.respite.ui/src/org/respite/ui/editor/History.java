package org.respite.ui.editor;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.common.command.Command;
import org.eclipse.jface.action.Action;
import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.actions.ActionFactory;
import org.respite.ui.Errors;
import org.respite.ui.Words;

/** The command stack of one editor, and its Undo and Redo actions. It is locked while its model is being written. */
final class History extends BasicCommandStack {

    private final Action undo = action(this::undo, IWorkbenchCommandConstants.EDIT_UNDO);
    private final Action redo = action(this::redo, IWorkbenchCommandConstants.EDIT_REDO);

    History() {
        addCommandStackListener(event -> updateActions());
        updateActions();
    }

    /** Editors of one kind share their action bars, so each takes them over when it is activated. */
    void takeOver(IActionBars bars) {
        bars.setGlobalActionHandler(ActionFactory.UNDO.getId(), undo);
        bars.setGlobalActionHandler(ActionFactory.REDO.getId(), redo);
        bars.updateActionBars();
    }

    @Override
    public synchronized void execute(Command command) {
        super.execute(command);
    }

    @Override
    public synchronized void undo() {
        super.undo();
    }

    @Override
    public synchronized void redo() {
        super.redo();
    }

    @Override
    protected void handleError(Exception exception) {
        Errors.log(exception);
    }

    private void updateActions() {
        undo.setEnabled(canUndo());
        undo.setText(canUndo() ? "&Undo " + Words.literal(getUndoCommand().getLabel()) : "&Undo");
        redo.setEnabled(canRedo());
        redo.setText(canRedo() ? "&Redo " + Words.literal(getRedoCommand().getLabel()) : "&Redo");
    }

    private static Action action(Runnable step, String command) {
        Action action = new Action() {
            @Override
            public void run() {
                step.run();
            }
        };
        action.setActionDefinitionId(command);
        return action;
    }
}
