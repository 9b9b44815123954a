package org.respite.rcp.internal;

import org.eclipse.jface.viewers.TreeViewer;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.part.MessagePage;
import org.eclipse.ui.part.PageBookView;
import org.respite.ui.EmptyHint;

/** Has the platform's Problems and Console views say what belongs in them while they are empty. */
final class PlatformViewHints implements IPartListener2 {
    private PlatformViewHints() {
    }

    static void install(IWorkbenchPage page) {
        PlatformViewHints hints = new PlatformViewHints();
        page.addPartListener(hints);
        for (IWorkbenchPartReference view : page.getViewReferences()) {
            hints.partOpened(view);
        }
    }

    @Override
    public void partOpened(IWorkbenchPartReference reference) {
        IWorkbenchPart part = reference.getPart(false);
        if (reference.getId().equals(IConsoleConstants.ID_CONSOLE_VIEW) && part instanceof PageBookView book
                && book.getDefaultPage() instanceof MessagePage blank) {
            blank.setMessage("Press Solve, and the progress of the search will be shown here.");
        } else if (reference.getId().equals(IPageLayout.ID_PROBLEM_VIEW) && part != null
                && part.getSite().getSelectionProvider() instanceof TreeViewer viewer) {
            explain(viewer.getTree());
        }
    }

    /** The view tells nobody when its rows come or go, but it is then drawn again. */
    private static void explain(Tree problems) {
        EmptyHint hint = new EmptyHint(problems);
        problems.addListener(SWT.Paint, event -> event.display.asyncExec(() -> {
            if (!problems.isDisposed()) {
                hint.show(problems.getItemCount() > 0 ? "" : "Anything wrong in an open file will be listed here.");
            }
        }));
    }
}
