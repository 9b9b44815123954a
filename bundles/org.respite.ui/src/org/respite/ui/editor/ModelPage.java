package org.respite.ui.editor;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.forms.IManagedForm;
import org.eclipse.ui.forms.editor.FormPage;
import org.respite.ui.Toolkit;

/** A page of a {@link ModelEditor}. It is built when first shown, and refreshed only while it can be seen. */
public abstract class ModelPage<T extends EObject> extends FormPage {

    private final ModelEditor<T> editor;
    private boolean stale = true;

    protected ModelPage(ModelEditor<T> editor, String id, String title) {
        super(editor, id, title);
        this.editor = editor;
    }

    /** Fills the body, which has a grid of one column and scrolls when it is too small. */
    protected abstract void createBody(Composite body, Toolkit toolkit);

    /** Shows the model as it now is. Called after {@link #createBody} and after every change. */
    protected abstract void refresh();

    /** Whether this is the page on which an object is edited. */
    protected boolean shows(EObject subject) {
        return false;
    }

    /** Selects an object that this page {@link #shows}. */
    protected void reveal(EObject subject) {
        // A page with nothing to select only comes to the front.
    }

    protected final T model() {
        return editor.model();
    }

    protected final Edits edits(String label) {
        return editor.edits(label);
    }

    @Override
    protected final void createFormContent(IManagedForm form) {
        Composite body = form.getForm().getBody();
        GridLayoutFactory.fillDefaults().margins(10, 8).spacing(10, 8).applyTo(body);
        createBody(body, editor.toolkit());
    }

    /** Gives the focus to no field, so that a stray key changes nothing. Tab leads on to the first. */
    @Override
    public void setFocus() {
        if (getPartControl() != null) {
            getPartControl().getParent().forceFocus();
        }
    }

    final void markStale() {
        stale = true;
    }

    final void refreshIfStale() {
        if (stale && getPartControl() != null && !getPartControl().isDisposed()) {
            stale = false;
            refresh();
        }
    }
}
