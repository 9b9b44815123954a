package org.respite.ui;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;

/** Painting that several canvases share. */
public final class Drawing {

    private static final String ELLIPSIS = "\u2026";

    private Drawing() {
    }

    /** One line in the middle of a box's height, cut short if need be. It aligns LEFT, CENTER or RIGHT. */
    public static void text(GC gc, String text, Rectangle box, int alignment) {
        String shown = text;
        Point size = gc.stringExtent(shown);
        // Measuring is slow, so the first guess is in proportion.
        int length = size.x <= box.width ? 0
                : Math.min(text.length() - 1, text.length() * box.width / Math.max(1, size.x));
        for (; size.x > box.width && length > 0; length--) {
            shown = text.substring(0, length).stripTrailing() + ELLIPSIS;
            size = gc.stringExtent(shown);
        }
        if (size.x <= box.width) {
            int spare = box.width - size.x;
            int offset = alignment == SWT.RIGHT ? spare : alignment == SWT.CENTER ? spare / 2 : 0;
            gc.drawString(shown, box.x + offset, box.y + (box.height - size.y) / 2, true);
        }
    }
}
