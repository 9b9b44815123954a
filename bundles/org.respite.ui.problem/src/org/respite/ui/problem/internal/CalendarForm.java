package org.respite.ui.problem.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DateTime;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.io.ImportOptions.Sitting;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.internal.edit.CalendarPattern;
import org.respite.ui.problem.internal.edit.Fields;

/** Asks for a date range, daily times, weekdays and holidays, and shows the days that come of them. */
public final class CalendarForm {

    private static final int DATE_WIDTH = 165;
    private static final int SUMMARY_WIDTH = 420;

    private final DateTime first;
    private final DateTime last;
    private final Text times;
    private final Map<DayOfWeek, Button> weekdays = new EnumMap<>(DayOfWeek.class);
    private final Text holidays;
    private final DayPicker days;
    private final Label summary;
    private Runnable listener = () -> { };
    private List<Sitting> sittings = List.of();

    public CalendarForm(Composite parent, Toolkit toolkit, CalendarPattern start) {
        Composite form = toolkit.grid(parent, 2);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(200, SWT.DEFAULT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(form);
        toolkit.createLabel(form, "From:");
        Composite range = toolkit.grid(form, 3);
        first = dateField(range, start.first());
        toolkit.createLabel(range, "to");
        last = dateField(range, start.last());
        toolkit.createLabel(form, "Each day:");
        times = toolkit.createText(form, start.times());
        times.setToolTipText("The sittings of a day, such as 09:30-12:30, 14:00-17:00");
        wide.applyTo(times);
        toolkit.createLabel(form, "Holidays:");
        holidays = toolkit.createText(form, start.holidays());
        holidays.setMessage("Click days below, or type dates");
        wide.applyTo(holidays);
        Composite week = toolkit.createComposite(form);
        GridLayoutFactory.fillDefaults().numColumns(7).equalWidth(true).spacing(0, 2).applyTo(week);
        GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(week);
        for (DayOfWeek day : DayOfWeek.values()) {
            Button box = toolkit.createButton(week, day.getDisplayName(TextStyle.SHORT, Locale.UK), SWT.CHECK);
            GridDataFactory.swtDefaults().align(SWT.CENTER, SWT.CENTER).grab(true, false).applyTo(box);
            box.setSelection(start.weekdays().contains(day));
            box.addListener(SWT.Selection, event -> refresh());
            weekdays.put(day, box);
        }
        days = new DayPicker(week, this::toggle);
        summary = toolkit.note(form, "");
        wide.span(2, 1).hint(SUMMARY_WIDTH, SWT.DEFAULT).applyTo(summary);
        times.addListener(SWT.Modify, event -> refresh());
        holidays.addListener(SWT.Modify, event -> refresh());
        refresh();
    }

    public void onChange(Runnable changed) {
        listener = changed;
    }

    /** Empty while the form describes none; it then says why. */
    public List<Sitting> sittings() {
        return sittings;
    }

    private DateTime dateField(Composite parent, LocalDate date) {
        DateTime field = new DateTime(parent, SWT.DATE | SWT.DROP_DOWN | SWT.BORDER);
        GridDataFactory.swtDefaults().hint(DATE_WIDTH, SWT.DEFAULT).applyTo(field);
        field.setDate(date.getYear(), date.getMonthValue() - 1, date.getDayOfMonth());
        field.addListener(SWT.Selection, event -> refresh());
        return field;
    }

    private static LocalDate date(DateTime field) {
        return LocalDate.of(field.getYear(), field.getMonth() + 1, 1).plusDays(field.getDay() - 1L);
    }

    private CalendarPattern pattern() {
        Set<DayOfWeek> ticked = weekdays.keySet().stream().filter(day -> weekdays.get(day).getSelection())
                .collect(Collectors.toSet());
        return new CalendarPattern(date(first), date(last), ticked, times.getText(), holidays.getText());
    }

    private void toggle(LocalDate day) {
        CalendarPattern pattern = pattern();
        if (!sittings.isEmpty() && pattern.weekdays().contains(day.getDayOfWeek())) {
            holidays.setText(pattern.holidaysToggling(day));
        }
    }

    private void refresh() {
        CalendarPattern pattern = pattern();
        try {
            sittings = pattern.sittings();
            Set<LocalDate> used = sittings.stream().map(Sitting::date).collect(Collectors.toSet());
            summary.setText(Words.count(sittings.size(), "slot") + " on " + Words.count(used.size(), "day") + ", "
                    + Fields.date(Collections.min(used)) + " to " + Fields.date(Collections.max(used)) + ".");
            summary.setForeground(Theme.MUTED.color());
            days.show(pattern.first(), pattern.last(), used);
        } catch (IllegalArgumentException e) {
            sittings = List.of();
            summary.setText(Words.literal(e.getMessage()));
            summary.setForeground(Theme.BAD.color());
        }
        summary.requestLayout();
        listener.run();
    }
}
