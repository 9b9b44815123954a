package org.respite.ui.problem.internal;

import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.temporal.ChronoUnit;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.respite.ui.CellCursor;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;

/** The weeks of a date range, a row each, with the exam days filled in and the others struck out. */
final class DayPicker extends Canvas implements CellCursor.Cells {

    private static final int ROW = 26;
    private static final int MOST_WEEKS = 6;
    private static final int STROKE_ALPHA = 90;
    private static final int OPAQUE = 255;
    private static final DateTimeFormatter DAY = DateTimeFormatter.ofPattern("d MMM", Locale.UK);
    private static final DateTimeFormatter SPOKEN = DateTimeFormatter.ofPattern("EEEE d MMMM", Locale.UK);

    private LocalDate first = LocalDate.EPOCH;
    private LocalDate last = LocalDate.EPOCH.minusDays(1);
    private Set<LocalDate> used = Set.of();

    /** The parent has a grid of seven columns. */
    DayPicker(Composite parent, Consumer<LocalDate> clicked) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        GridDataFactory.fillDefaults().span(7, 1).hint(200, 2 * ROW).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> days().filter(day -> place(day).contains(event.x, event.y)).findFirst()
                .ifPresent(clicked));
        new CellCursor(this, "Exam days", this).onPress(cell -> days().filter(day(cell)::equals).forEach(clicked));
    }

    void show(LocalDate from, LocalDate to, Set<LocalDate> examDays) {
        first = from;
        last = to;
        used = examDays;
        ((GridData) getLayoutData()).heightHint = (week(last) + 1) * rowHeight();
        requestLayout();
        redraw();
    }

    @Override
    public Point extent() {
        return new Point(7, last.isBefore(first) ? 0 : week(last) + 1);
    }

    @Override
    public Rectangle place(Point cell) {
        return place(day(cell));
    }

    @Override
    public String describe(Point cell) {
        LocalDate day = day(cell);
        return SPOKEN.format(day) + (used.contains(day) ? ", an exam day"
                : day.isBefore(first) || day.isAfter(last) ? ", outside the session" : ", no exams");
    }

    private LocalDate day(Point cell) {
        return first.with(DayOfWeek.MONDAY).plusWeeks(cell.y).plusDays(cell.x);
    }

    private Stream<LocalDate> days() {
        return first.datesUntil(last.plusDays(1));
    }

    private int week(LocalDate day) {
        return (int) ChronoUnit.WEEKS.between(first.with(DayOfWeek.MONDAY), day);
    }

    /** A long range is drawn smaller, so that the buttons below stay in sight. */
    private int rowHeight() {
        return Math.max(4, Math.min(ROW, MOST_WEEKS * ROW / (week(last) + 1)));
    }

    private Rectangle place(LocalDate day) {
        int width = getSize().x / 7;
        return new Rectangle(day.getDayOfWeek().ordinal() * width, week(day) * rowHeight(), width - 3, rowHeight() - 2);
    }

    private void paint(GC gc) {
        gc.setAntialias(SWT.ON);
        gc.setFont(Theme.small());
        days().forEach(day -> {
            Rectangle place = place(day);
            gc.setBackground((used.contains(day) ? Theme.ACCENT : Theme.SURFACE).color());
            gc.fillRoundRectangle(place.x, place.y, place.width, place.height, 6, 6);
            gc.setForeground((used.contains(day) ? Theme.BACKGROUND : Theme.MUTED).color());
            if (place.height >= ROW / 2) {
                Drawing.text(gc, DAY.format(day), place, SWT.CENTER);
            }
            if (!used.contains(day)) {
                gc.setAlpha(STROKE_ALPHA);
                gc.drawLine(place.x + 2, place.y + place.height - 2, place.x + place.width - 3, place.y + 1);
                gc.setAlpha(OPAQUE);
            }
        });
    }
}
