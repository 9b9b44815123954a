package org.respite.ui.alternatives.internal;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.respite.ui.Toolkit;

/** A window for a {@link ComparisonPanel}. */
abstract class ComparisonDialog extends Dialog {
    private final String title;

    ComparisonDialog(Shell parent, String title) {
        super(parent);
        this.title = title;
    }

    /** Shows a comparison that has been made already. */
    static void show(Shell parent, String title, Compared compared) {
        new ComparisonDialog(parent, title) {
            @Override
            void fill(Composite area, Toolkit toolkit) {
                new ComparisonPanel(area, toolkit).show(compared);
            }
        }.open();
    }

    abstract void fill(Composite area, Toolkit toolkit);

    @Override
    protected final void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText(title);
    }

    @Override
    protected final boolean isResizable() {
        return true;
    }

    @Override
    protected final Control createDialogArea(Composite parent) {
        Toolkit toolkit = new Toolkit(parent.getDisplay());
        Composite area = toolkit.createComposite(parent);
        area.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(12, 10).spacing(0, 10).applyTo(area);
        GridDataFactory.fillDefaults().grab(true, true).hint(940, 540).applyTo(area);
        fill(area, toolkit);
        return area;
    }

    @Override
    protected final void createButtonsForButtonBar(Composite parent) {
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
    }
}
