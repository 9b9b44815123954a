package org.respite.ui.table;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.handlers.HandlerUtil;

/** Copy, Paste, Delete and Find for whichever {@link RowTable} has the focus. */
public final class TableCommandHandler extends AbstractHandler {

    @Override
    public Object execute(ExecutionEvent event) {
        if (HandlerUtil.getVariable(event, "activeFocusControl") instanceof Control control) {
            RowTable.holding(control).ifPresent(table -> {
                switch (event.getCommand().getId()) {
                    case IWorkbenchCommandConstants.EDIT_COPY -> table.copy();
                    case IWorkbenchCommandConstants.EDIT_PASTE -> table.paste();
                    case IWorkbenchCommandConstants.EDIT_DELETE -> table.delete();
                    default -> table.find();
                }
            });
        }
        return null;
    }
}
