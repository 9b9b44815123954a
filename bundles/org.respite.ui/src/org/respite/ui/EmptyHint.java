package org.respite.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;

/** Words in the middle of an empty table or tree, which say what belongs there. */
public final class EmptyHint {
    private static final int MARGIN = 12;
    private static final int WIDEST = 460;

    private final Composite list;
    private Label label;

    public EmptyHint(Composite list) {
        this.list = list;
        list.addListener(SWT.Resize, event -> place());
    }

    /** An empty text takes the hint away. */
    public void show(String text) {
        if (label != null) {
            label.dispose();
            label = null;
        }
        if (!text.isEmpty()) {
            label = Theme.keepColors(new Label(list, SWT.WRAP | SWT.CENTER));
            label.setForeground(Theme.MUTED.color());
            label.setText(Words.literal(text));
            // A click on the words still lets the user paste into the table.
            label.addListener(SWT.MouseDown, event -> list.setFocus());
            place();
        }
    }

    private void place() {
        if (label != null && !label.isDisposed()) {
            Point room = list.getSize();
            int width = Math.max(1, Math.min(WIDEST, room.x - 2 * MARGIN));
            int height = label.computeSize(width, SWT.DEFAULT).y;
            label.setBounds((room.x - width) / 2, Math.max(0, (room.y - height) / 2), width, height);
        }
    }
}
