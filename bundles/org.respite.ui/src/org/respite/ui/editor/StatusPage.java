package org.respite.ui.editor;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormEditor;
import org.eclipse.ui.forms.editor.FormPage;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;

/** Stands in for an editor's pages while its file is being read, or when it cannot be. */
final class StatusPage extends FormPage {

    private final String headline;
    private final String detail;
    private final Runnable retry;

    /** There is a button to try again unless retry is null. */
    StatusPage(FormEditor editor, String headline, String detail, Runnable retry) {
        super(editor, "status", "");
        this.headline = headline;
        this.detail = detail;
        this.retry = retry;
    }

    @Override
    protected void createFormContent(IManagedForm form) {
        Composite body = form.getForm().getBody();
        GridLayoutFactory.fillDefaults().margins(40, 36).spacing(0, 14).applyTo(body);
        Toolkit toolkit = (Toolkit) form.getToolkit();
        toolkit.createLabel(body, Words.literal(headline)).setFont(Theme.font(1.4, SWT.BOLD));
        toolkit.note(body, Words.literal(detail)).setForeground(Theme.TEXT.color());
        if (retry != null) {
            Toolkit.button(body, "Try again", null, () -> body.getDisplay().asyncExec(retry));
        }
    }
}
