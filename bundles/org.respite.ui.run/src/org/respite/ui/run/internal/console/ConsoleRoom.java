package org.respite.ui.run.internal.console;

import java.util.stream.Stream;

import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.console.ConsolePlugin;
import org.eclipse.ui.console.IConsoleConstants;
import org.eclipse.ui.console.IConsoleView;
import org.respite.ui.Errors;

/** Folds the Console view into the window's edge when it has no more to say, and unfolds it for the next run. */
final class ConsoleRoom {
    /** The platform would show a folded view in a small pane over the editor, where a run's columns have no room. */
    private static final IPartListener2 UNFOLDER = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            if (part.getId().equals(IConsoleConstants.ID_CONSOLE_VIEW)) {
                IWorkbenchPage page = part.getPage();
                Display.getCurrent().asyncExec(() -> {
                    if (page.getActivePartReference() == part) {
                        take(page);
                    }
                });
            }
        }
    };

    private ConsoleRoom() {
    }

    /** Not while another run is going, nor if the user has turned to another console or to a view beside it. */
    static void giveBack(IWorkbenchPage page, RunConsole finished) {
        IViewReference view = page.findViewReference(IConsoleConstants.ID_CONSOLE_VIEW);
        boolean quiet = Stream.of(ConsolePlugin.getDefault().getConsoleManager().getConsoles())
                .noneMatch(console -> console instanceof RunConsole run && !run.hasEnded());
        if (quiet && view != null && view.getView(false) instanceof IConsoleView shown
                && shown.getConsole() == finished && page.isPartVisible(shown) && !page.isPageZoomed()) {
            page.setPartState(view, IWorkbenchPage.STATE_MINIMIZED);
            page.addPartListener(UNFOLDER);
        }
    }

    /** At once: the platform's own way waits a moment, in which a short run could end and fold the view. */
    static void show(IWorkbenchPage page, RunConsole console) {
        take(page);
        try {
            IViewPart view = page.showView(IConsoleConstants.ID_CONSOLE_VIEW, null, IWorkbenchPage.VIEW_CREATE);
            page.bringToTop(view);
            if (view instanceof IConsoleView consoles) {
                consoles.display(console);
            }
        } catch (PartInitException e) {
            Errors.show("The console could not be opened", e);
        }
    }

    /** An editor that the user has maximised stays so. */
    private static void take(IWorkbenchPage page) {
        IViewReference view = page.findViewReference(IConsoleConstants.ID_CONSOLE_VIEW);
        page.removePartListener(UNFOLDER);
        if (view != null && !page.isPageZoomed() && page.getPartState(view) == IWorkbenchPage.STATE_MINIMIZED) {
            page.setPartState(view, IWorkbenchPage.STATE_RESTORED);
        }
    }
}
