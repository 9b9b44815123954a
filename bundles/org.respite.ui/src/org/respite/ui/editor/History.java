package org.respite.ui.editor;

import java.util.Optional;
import java.util.function.Supplier;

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
    private long revision;
    private boolean sealed;
    private Runnable afterNextStep;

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
        if (!sealed) {
            // No listener hears of a command that cannot run, so it must not outdate a reading that is under way.
            revision += command.canExecute() ? 1 : 0;
            super.execute(command);
        }
    }

    @Override
    public synchronized void undo() {
        revision++;
        super.undo();
    }

    @Override
    public synchronized void redo() {
        revision++;
        super.redo();
    }

    /** Grows with each step. Asking waits for a step that another thread is in the middle of. */
    synchronized long revision() {
        return revision;
    }

    /**
     * Reads the model off the UI thread and holds up no edit. Empty if a step has been taken since the revision, when
     * the result, or a failure, may come of a model that was half changed.
     */
    <R> Optional<R> unlessChangedSince(long since, Supplier<R> reading) {
        try {
            R result = reading.get();
            return revision() == since ? Optional.of(result) : Optional.empty();
        } catch (RuntimeException e) {
            if (revision() == since) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** Ignores commands meanwhile: a field that is being disposed of would edit a model that is on its way out. */
    void whileSealed(Runnable action) {
        sealed = true;
        try {
            action.run();
        } finally {
            sealed = false;
        }
    }

    /** For a model that no file holds, however much is undone. */
    void markUnsaved() {
        saveIndex = -2;
    }

    /** Runs once, and takes the place of any such action that is still waiting. */
    void afterNextStep(Runnable action) {
        afterNextStep = action;
    }

    @Override
    protected void notifyListeners() {
        Runnable waiting = afterNextStep;
        afterNextStep = null;
        super.notifyListeners();
        if (waiting != null) {
            waiting.run();
        }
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
