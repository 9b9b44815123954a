package org.respite.ui.timetable.internal.seating;

import java.util.function.Consumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.Toolkit;

/** The field at the end of a page's bar in which someone is looked for. */
final class Finder {

    private Finder() {
    }

    /** @param find given what was typed, which is never blank, each time that Enter is pressed */
    static Text create(Composite bar, Toolkit toolkit, String name, Consumer<String> find) {
        Text field = toolkit.createText(bar, "", SWT.SEARCH);
        field.setMessage(name + ", then Enter");
        field.getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(event -> event.result = name));
        field.addListener(SWT.DefaultSelection, event -> {
            if (!field.getText().isBlank()) {
                find.accept(field.getText().strip());
            }
        });
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).grab(true, false).hint(200, SWT.DEFAULT)
                .applyTo(field);
        return field;
    }
}
