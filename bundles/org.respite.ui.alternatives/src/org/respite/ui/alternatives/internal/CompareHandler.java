package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.core.resources.IFile;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.ui.Workspace;

/** Compares the timetables that are selected, or else offers those of the session that is being edited. */
public final class CompareHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        List<Path> selected = HandlerUtil.getCurrentStructuredSelection(event).stream().filter(IFile.class::isInstance)
                .map(file -> Workspace.path((IFile) file)).toList();
        IEditorInput input = HandlerUtil.getActiveEditorInput(event);
        List<Path> context = selected.isEmpty() && input != null ? Workspace.path(input).stream().toList() : selected;
        CompareDialog.open(HandlerUtil.getActiveWorkbenchWindowChecked(event).getActivePage(), context,
                context.stream().filter(path -> path.toString().endsWith(Candidate.EXTENSION)).map(Candidate::saved)
                        .toList());
        return null;
    }
}
