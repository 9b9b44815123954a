package org.respite.ui;

import java.lang.reflect.InvocationTargetException;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.ILog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.PlatformUI;
import org.respite.io.InputException;

/** Tells the user what went wrong. Bad input is only shown; anything else is a fault of ours, and is logged too. */
public final class Errors {

    private Errors() {
    }

    /** May be called from any thread; off the UI thread it returns at once. */
    public static void show(String title, Throwable error) {
        show(title, explain(error));
    }

    public static void show(String title, String message) {
        Runnable dialog = () -> MessageDialog.openError(PlatformUI.getWorkbench().getModalDialogShellProvider()
                .getShell(), title, Words.literal(message));
        if (Display.getCurrent() != null) {
            dialog.run();
        } else {
            PlatformUI.getWorkbench().getDisplay().asyncExec(dialog);
        }
    }

    /** The message for the user. */
    public static String explain(Throwable error) {
        Throwable cause = error instanceof InvocationTargetException ? error.getCause() : error;
        if (cause instanceof InputException || cause instanceof CoreException) {
            return cause.getMessage();
        }
        log(cause);
        return "Something unexpected went wrong: " + cause;
    }

    public static void log(Throwable error) {
        ILog.of(Errors.class).error(String.valueOf(error.getMessage()), error);
    }
}
