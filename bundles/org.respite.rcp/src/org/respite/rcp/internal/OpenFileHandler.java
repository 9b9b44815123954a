package org.respite.rcp.internal;

import java.nio.file.Path;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.ui.Workspace;

/** Opens Respite's own files from anywhere on disk, where they stay. */
public final class OpenFileHandler extends AbstractHandler {
    static final String COMMAND = "org.respite.rcp.openFile";

    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        IWorkbenchWindow window = HandlerUtil.getActiveWorkbenchWindowChecked(event);
        FileDialog dialog = new FileDialog(window.getShell(), SWT.OPEN | SWT.MULTI);
        dialog.setText("Open File");
        dialog.setFilterNames(new String[] {"Problems, timetables, settings and rule bases"});
        dialog.setFilterExtensions(new String[] {"*.problem;*.timetable;*.solver;*.rulebase"});
        if (dialog.open() != null) {
            for (String name : dialog.getFileNames()) {
                Workspace.open(window.getActivePage(), Path.of(dialog.getFilterPath()).resolve(name));
            }
        }
        return null;
    }
}
