package org.respite.ui.tests.driver;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Control;

/** The custom-drawn controls that are on show, as someone meets them who has no mouse or cannot see them. */
public record Canvases(List<String> kinds, List<String> faults) {
    /** On the UI thread. */
    public static Canvases in(Control root) {
        Canvases found = new Canvases(new ArrayList<>(), new ArrayList<>());
        Widgets.visible(root, Canvas.class).filter(canvas -> canvas.getClass() == Canvas.class
                || canvas.getClass().getName().startsWith("org.respite.")).forEach(found::check);
        return found;
    }

    private void check(Canvas canvas) {
        String kind = canvas.getClass().getSimpleName();
        kinds.add(kind);
        if (Widgets.spoken(canvas).isBlank()) {
            faults.add("a " + kind + " has no name");
        }
        if ((canvas.getStyle() & SWT.NO_FOCUS) != 0 || !canvas.isListening(SWT.KeyDown)
                || !canvas.isListening(SWT.Traverse)) {
            faults.add("Tab cannot enter and leave a " + kind);
        }
    }
}
