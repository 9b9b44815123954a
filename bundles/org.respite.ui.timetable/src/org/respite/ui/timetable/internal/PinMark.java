package org.respite.ui.timetable.internal;

import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;

/** The sign of something that is pinned. */
public final class PinMark {

    private PinMark() {
    }

    public static void paint(GC gc, int x, int y, Color ink) {
        gc.setBackground(ink);
        gc.fillPolygon(new int[] {x - 2, y - 5, x + 3, y - 5, x + 2, y - 1, x + 4, y + 1, x - 3, y + 1, x - 1, y - 1});
        gc.fillRectangle(x, y + 1, 1, 4);
    }
}
