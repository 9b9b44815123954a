package org.respite.ui;

import java.util.function.Supplier;

import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Control;

/** What a screen reader is told of a control that has no label of its own. */
public final class Access {
    private Access() {
    }

    /** The name is asked for afresh each time, so it may say what the control shows now. */
    public static void name(Control control, Supplier<String> name) {
        control.getAccessible().addAccessibleListener(
                AccessibleListener.getNameAdapter(event -> event.result = name.get()));
    }

    /** Has the name read out again. */
    public static void changed(Control control) {
        control.getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
    }
}
