package org.respite.ui.problem.internal;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.respite.ui.Toolkit;

/** A resizable dialog whose content is made with the editor's toolkit. */
abstract class FormDialog extends Dialog {

    protected final Toolkit toolkit;
    private final String title;

    FormDialog(Shell parent, Toolkit toolkit, String title) {
        super(parent);
        this.toolkit = toolkit;
        this.title = title;
    }

    /** The body has a grid of one column. */
    protected abstract void createBody(Composite body);

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite body = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().margins(14, 12).spacing(10, 8).applyTo(body);
        GridDataFactory.fillDefaults().grab(true, true).hint(860, 430).applyTo(body);
        createBody(body);
        return body;
    }
}
