package org.respite.ui.problem;

import java.time.LocalDate;
import java.util.List;

import org.eclipse.swt.widgets.Composite;
import org.respite.io.ImportOptions.Sitting;
import org.respite.ui.Toolkit;
import org.respite.ui.problem.internal.CalendarForm;
import org.respite.ui.problem.internal.edit.CalendarPattern;

/** The problem editor's calendar form, for a wizard that needs slots for a source that has none. */
public final class CalendarChooser {

    private final CalendarForm form;

    /** The parent has a grid layout. The form starts with at least so many slots, of at least so many minutes. */
    public CalendarChooser(Composite parent, Toolkit toolkit, int leastSlots, int leastMinutes) {
        form = new CalendarForm(parent, toolkit, CalendarPattern.usual(LocalDate.now(), leastSlots, leastMinutes));
    }

    public void onChange(Runnable listener) {
        form.onChange(listener);
    }

    /** Empty while the form describes no slot; it then says why. */
    public List<Sitting> sittings() {
        return form.sittings();
    }
}
