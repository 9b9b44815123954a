package org.respite.rcp.internal;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.application.ActionBarAdvisor;
import org.eclipse.ui.application.IActionBarConfigurer;
import org.eclipse.ui.application.IWorkbenchWindowConfigurer;
import org.eclipse.ui.application.WorkbenchWindowAdvisor;

/** The main window, which shows the start page whenever it opens with nothing else to show. */
final class WindowAdvisor extends WorkbenchWindowAdvisor {
    private static final Point ROOMY = new Point(1600, 1000);

    WindowAdvisor(IWorkbenchWindowConfigurer configurer) {
        super(configurer);
    }

    @Override
    public ActionBarAdvisor createActionBarAdvisor(IActionBarConfigurer configurer) {
        return new Menus(configurer);
    }

    @Override
    public void preWindowOpen() {
        IWorkbenchWindowConfigurer window = getWindowConfigurer();
        Rectangle screen = Display.getCurrent().getPrimaryMonitor().getClientArea();
        window.setInitialSize(new Point(Math.min(ROOMY.x, screen.width), Math.min(ROOMY.y, screen.height)));
        window.setTitle("Respite");
        window.setShowCoolBar(true);
        window.setShowStatusLine(true);
        window.setShowProgressIndicator(true);
        window.setShowPerspectiveBar(false);
    }

    @Override
    public void postWindowOpen() {
        SessionFinder finder = new SessionFinder();
        finder.schedule();
        getWindowConfigurer().getWindow().getShell().addListener(SWT.Activate, event -> finder.schedule());

        IWorkbenchPage page = getWindowConfigurer().getWindow().getActivePage();
        PlatformViewHints.install(page);
        if (page.getEditorReferences().length == 0) {
            StartPage.open(page);
        }
    }
}
