package org.respite.ui.importing.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Spinner;
import org.respite.io.ImportOptions;
import org.respite.io.ImportOptions.Sitting;
import org.respite.io.Limits;
import org.respite.model.Slots;
import org.respite.ui.Banner;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.CalendarChooser;

/** Asks for the calendar that a source lacks. It offers one that is long enough, and judges any other. */
final class CalendarPage extends ImportPage {

    private static final int MOST_PER_DAY = 12;

    private Button dated;
    private Composite dates;
    private Composite counts;
    private Spinner slots;
    private Spinner perDay;
    private CalendarChooser chooser;
    private Demand demand;

    CalendarPage() {
        super("Calendar", "The source does not say when exams may be held. You can change this later.");
    }

    @Override
    void fill(Composite body) {
        banner = new Banner(body);
        Composite modes = toolkit.grid(body, 2);
        dated = toolkit.createButton(modes, "On these &dates", SWT.RADIO);
        dated.setSelection(true);
        dated.addListener(SWT.Selection, event -> judge());
        toolkit.createButton(modes, "No dates &yet, only a number of slots", SWT.RADIO)
                .addListener(SWT.Selection, event -> judge());
        dates = toolkit.grid(body, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(dates);
        counts = toolkit.grid(body, 2);
        GridDataFactory.fillDefaults().applyTo(counts);
        slots = spinner("Slots:", Limits.SLOTS);
        perDay = spinner("Slots a day:", MOST_PER_DAY);
        perDay.setSelection(Slots.DEFAULT_PER_DAY);
    }

    /** What the user has entered is kept, unless the enrolments now ask for something else. */
    void show(Demand asked) {
        if (!asked.equals(demand)) {
            Stream.of(dates.getChildren()).forEach(Control::dispose);
            chooser = new CalendarChooser(dates, toolkit, asked.comfortable(), asked.longest());
            chooser.onChange(this::judge);
            demand = asked;
            slots.setSelection(asked.comfortable());
            dates.requestLayout();
        }
        judge();
    }

    ImportOptions addTo(ImportOptions options) {
        return dated.getSelection() ? options.withCalendar(chooser.sittings())
                : options.withSlots(slots.getSelection(), perDay.getSelection());
    }

    private Spinner spinner(String label, int most) {
        toolkit.createLabel(counts, label);
        Spinner spinner = new Spinner(counts, SWT.BORDER);
        spinner.setValues(1, 1, most, 0, 1, 5);
        GridDataFactory.fillDefaults().applyTo(spinner);
        spinner.addListener(SWT.Modify, event -> judge());
        return spinner;
    }

    private void judge() {
        if (demand == null) {
            return;
        }
        boolean byDate = dated.getSelection();
        Toolkit.show(dates, byDate);
        Toolkit.show(counts, !byDate);
        List<Sitting> sittings = chooser.sittings();
        int count = byDate ? sittings.size() : slots.getSelection();
        String size = Words.count(count, "slot");
        if (count == 0) {
            banner.show(Banner.Tone.WARNING, "This calendar has no slots yet.");
        } else if (count < demand.fewest()) {
            banner.show(Banner.Tone.ERROR, size + " cannot be enough: one student sits " + demand.fewest()
                    + " exams. With " + demand.enough() + " there need be no clash.");
        } else if (byDate && sittings.stream().noneMatch(sitting -> sitting.minutes() >= demand.longest())) {
            banner.show(Banner.Tone.ERROR, "The longest exam takes " + demand.longest()
                    + " minutes, and no slot is that long.");
        } else if (count < demand.enough()) {
            banner.show(Banner.Tone.WARNING, size + " may not be enough. With " + demand.enough()
                    + " there need be no clash.");
        } else {
            banner.show(Banner.Tone.GOOD, "With " + size
                    + " there need be no clash. More days give students more rest.");
        }
        // A calendar that is too small may be the real one, and the editor helps to deal with that.
        setPageComplete(count > 0);
    }
}
