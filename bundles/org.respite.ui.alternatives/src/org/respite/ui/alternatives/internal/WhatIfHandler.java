package org.respite.ui.alternatives.internal;

import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.commands.ExecutionException;
import org.eclipse.ui.handlers.HandlerUtil;
import org.respite.ui.Errors;

/** Asks what a change to the problem of the timetable in the active editor would buy. */
public final class WhatIfHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws ExecutionException {
        OpenTimetable.of(HandlerUtil.getActiveEditor(event)).ifPresentOrElse(WhatIfView::ask, () -> Errors
                .show("What if needs a timetable", "Solve the session, or open one of its timetables, and ask again."));
        return null;
    }
}
