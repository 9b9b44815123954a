package org.respite.ui.editor;

import java.util.stream.Stream;

import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;

/** What surrounds an editor's pages: tabs along the top, where they are noticed, and buttons beside them. */
final class PageFrame {

    private static final int LEAST_TAB_HEIGHT = 28;

    private final CTabFolder tabs;
    private final Composite buttons;

    PageFrame(CTabFolder tabs, Toolkit toolkit) {
        this.tabs = Theme.keepColors(tabs);
        tabs.setTabPosition(SWT.TOP);
        tabs.setBackground(Theme.SURFACE.color());
        tabs.setForeground(Theme.MUTED.color());
        tabs.setSelectionBackground(Theme.BACKGROUND.color());
        tabs.setSelectionForeground(Theme.TEXT.color());
        buttons = toolkit.createComposite(tabs);
        buttons.setBackground(Theme.SURFACE.color());
        RowLayoutFactory.fillDefaults().wrap(false).margins(4, 2).spacing(6).applyTo(buttons);
        tabs.setTopRight(buttons, SWT.RIGHT);
    }

    Button addButton(String label, Icons icon, Runnable action) {
        return Toolkit.button(buttons, label, icon, action);
    }

    void removeButtons() {
        Stream.of(buttons.getChildren()).forEach(Control::dispose);
    }

    /** Fits the strip to a new set of pages and buttons. One page with no buttons needs none. */
    void arrange() {
        Stream.of(tabs.getItems()).forEach(tab -> tab.setText("  " + tab.getText().strip() + "  "));
        boolean bare = tabs.getItemCount() == 1 && buttons.getChildren().length == 0;
        tabs.setTabHeight(bare ? 0 : Math.max(LEAST_TAB_HEIGHT, buttons.computeSize(SWT.DEFAULT, SWT.DEFAULT).y));
        buttons.requestLayout();
    }
}
