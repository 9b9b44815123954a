package org.respite.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Sash;
import org.eclipse.swt.widgets.Scale;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.swt.widgets.Widget;

/**
 * Takes controls out of the workbench's style sheet. The dark sheet has some kinds of control inherit their background,
 * and fails on one whose parent has been taken out, so those are taken out too and given the parent's colours here.
 */
final class OwnColours {

    private static final String UNSTYLED = "org.eclipse.e4.ui.css.disabled";
    private static final String WATCHED = OwnColours.class.getName();

    private OwnColours() {
    }

    static void keep(Control control) {
        control.setData(UNSTYLED, Boolean.TRUE);
        Display display = control.getDisplay();
        if (display.getData(WATCHED) == null) {
            display.setData(WATCHED, Boolean.TRUE);
            display.addFilter(SWT.Skin, event -> aboutToBeStyled(event.widget));
        }
    }

    private static void aboutToBeStyled(Widget widget) {
        if (widget instanceof Button && (widget.getStyle() & SWT.PUSH) != 0) {
            // The dark sheet gives every button one colour of text, so that a disabled one would look enabled.
            widget.setData(UNSTYLED, Boolean.TRUE);
        } else if (widget instanceof Control control && inherits(control) && !isKept(control)
                && isKept(control.getParent())) {
            control.setData(UNSTYLED, Boolean.TRUE);
            control.setBackground(control.getParent().getBackground());
            control.setForeground(Theme.TEXT.color());
        }
    }

    private static boolean isKept(Widget widget) {
        return widget != null && widget.getData(UNSTYLED) != null;
    }

    private static boolean inherits(Control control) {
        return control instanceof Canvas || control instanceof ToolBar || control instanceof Table
                || control instanceof Tree || control instanceof Scale || control instanceof Sash
                || control instanceof SashForm
                || control instanceof Button && (control.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0;
    }
}
