package org.respite.rcp.internal;

import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.ui.IWorkbenchWindow;

/** Switches between light and dark. Open editors keep the colours that they were made with, hence the restart. */
@SuppressWarnings("restriction")
final class ThemeAction extends Action {
    private final IWorkbenchWindow window;
    private final String theme;

    private ThemeAction(String label, IWorkbenchWindow window, String theme) {
        super(label);
        this.window = window;
        this.theme = theme;
    }

    static ThemeAction light(IWorkbenchWindow window) {
        return new ThemeAction("&Light Theme", window, "org.eclipse.e4.ui.css.theme.e4_default");
    }

    static ThemeAction dark(IWorkbenchWindow window) {
        return new ThemeAction("&Dark Theme", window, "org.eclipse.e4.ui.css.theme.e4_dark");
    }

    @Override
    public void run() {
        IThemeEngine engine = window.getService(IThemeEngine.class);
        if (engine == null || engine.getActiveTheme() != null && engine.getActiveTheme().getId().equals(theme)) {
            return;
        }
        engine.setTheme(theme, true);
        if (MessageDialog.open(MessageDialog.QUESTION, window.getShell(), "Restart Respite",
                "Some colours change only when Respite is restarted.", 0, "&Restart Now", "&Later") == 0) {
            window.getWorkbench().restart();
        }
    }
}
