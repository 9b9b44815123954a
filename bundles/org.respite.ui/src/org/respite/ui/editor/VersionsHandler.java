package org.respite.ui.editor;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.ui.handlers.HandlerUtil;

/** File > Earlier Versions. */
public final class VersionsHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getActiveEditor(event) instanceof ModelEditor<?> editor) {
            editor.getSite().getPage().activate(editor);
            editor.file().showVersions();
        }
        return null;
    }
}
