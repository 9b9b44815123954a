package org.respite.ui;

import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Tree;

/** Words in the middle of an empty table or tree, which say what belongs there. */
public final class EmptyHint {
    private static final int MARGIN = 12;
    private static final int WIDEST = 460;

    private final Composite list;
    private final Listener blender = event -> blend();
    private String shown = "";
    private Label label;
    private Color ground;

    public EmptyHint(Composite list) {
        this.list = list;
        list.addListener(SWT.Resize, event -> place());
    }

    /** An empty text takes the hint away. */
    public void show(String text) {
        if (text.equals(shown)) {
            return;
        }
        shown = text;
        if (label != null) {
            label.dispose();
            label = null;
            ground = null;
            list.removeListener(SWT.Paint, blender);
        }
        if (!text.isEmpty()) {
            label = Theme.keepColors(new Label(list, SWT.WRAP | SWT.CENTER));
            label.setForeground(Theme.MUTED.color());
            label.setText(Words.literal(text));
            // A click on the words still lets the user paste into the table.
            label.addListener(SWT.MouseDown, event -> list.setFocus());
            list.addListener(SWT.Paint, blender);
            blend();
            place();
        }
    }

    /** GTK draws a clear label twice here, so it is opaque, and follows whatever colour the theme gives the list. */
    private void blend() {
        if (!list.getBackground().equals(ground)) {
            ground = list.getBackground();
            label.setBackground(ground);
        }
    }

    private void place() {
        if (label != null && !label.isDisposed()) {
            Point room = list.getSize();
            int width = Math.max(1, Math.min(WIDEST, room.x - 2 * MARGIN));
            int height = label.computeSize(width, SWT.DEFAULT).y;
            int header = list instanceof Table table ? table.getHeaderHeight() : ((Tree) list).getHeaderHeight();
            // GTK alone places a child from below the header.
            int top = Util.isGtk() ? 0 : header;
            label.setBounds((room.x - width) / 2, top + Math.max(0, (room.y - header - height) / 2), width, height);
        }
    }
}
