package org.respite.ui.timetable.internal.grid;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.core.RoomUse;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.DayHeadings;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;

/** Draws the grid once. */
final class GridPainter {

    private static final int CORNER = 6;

    private final GC gc;
    private final GridGeometry geometry;
    private final GridModel model;
    private final Focus focus;
    private final ChipPainter chips;
    private final SlotPainter slots;

    /** The cursor is the exam that the keyboard is on, if any. */
    GridPainter(GC gc, GridGeometry geometry, Focus focus, int cursor) {
        this.gc = gc;
        this.geometry = geometry;
        this.focus = focus;
        model = geometry.model();
        chips = new ChipPainter(gc, geometry, focus, cursor);
        slots = new SlotPainter(gc, model, focus);
        gc.setAntialias(SWT.ON);
    }

    void paint(Rectangle damaged) {
        if (geometry instanceof CalendarGeometry calendar) {
            paintCalendar(calendar, damaged);
        } else if (geometry instanceof DayGeometry day) {
            paintDay(day, damaged);
        }
    }

    /** What follows the pointer during a drag. */
    void paintDragged(Rectangle place) {
        fill(place, Theme.ACCENT.color());
        gc.setFont(Theme.small());
        gc.setForeground(Theme.BACKGROUND.color());
        Drawing.text(gc, model.plan().name(focus.selection()), place, SWT.CENTER);
    }

    private void paintCalendar(CalendarGeometry calendar, Rectangle damaged) {
        gc.setFont(Theme.font(0.88, SWT.BOLD));
        gc.setForeground(Theme.TEXT.color());
        DayHeadings.paint(gc, calendar.headers().keySet().stream().map(model.days()::name).toList(),
                List.copyOf(calendar.headers().values()));
        for (int slot : calendar.slots()) {
            Rectangle cell = calendar.cell(slot);
            if (cell.intersects(damaged)) {
                fill(cell, slots.fill(slot));
                slots.paintCaption(slot, calendar.caption(slot));
                calendar.chips(slot).forEach(chips::paint);
                String link = !calendar.hasPages(slot) ? ""
                        : calendar.remaining(slot) == 0 ? "first" : calendar.remaining(slot) + " more";
                calendar.footer(slot).ifPresent(footer -> slots.paintFigures(slot, footer, link));
                finishSlot(slot, cell);
            }
        }
    }

    private void paintDay(DayGeometry day, Rectangle damaged) {
        day.rows().forEach((room, row) -> {
            if (row.y <= damaged.y + damaged.height && row.y + row.height >= damaged.y) {
                paintRoom(day, room, row);
            }
        });
        day.slots().stream().flatMap(slot -> day.chips(slot).stream()).filter(chip -> chip.place().intersects(damaged))
                .forEach(chips::paint);
        int line = day.metrics().line();
        Rectangle first = day.head(day.slots().iterator().next());
        gc.setBackground(Theme.BACKGROUND.color());
        gc.fillRectangle(damaged.x, first.y, damaged.width, day.headHeight());
        gc.setFont(Theme.font(0.88, SWT.BOLD));
        gc.setForeground(Theme.TEXT.color());
        Drawing.text(gc, "Room", new Rectangle(0, first.y + line, first.x, line), SWT.LEFT);
        Drawing.text(gc, "Seats", new Rectangle(0, first.y + line, first.x - 2 * GridGeometry.GAP, line), SWT.RIGHT);
        for (int slot : day.slots()) {
            Rectangle caption = day.caption(slot);
            fill(day.head(slot), slots.fill(slot));
            slots.paintCaption(slot, caption);
            slots.paintFigures(slot, new Rectangle(caption.x, caption.y + line, caption.width, line), "");
            finishSlot(slot, day.head(slot));
        }
    }

    private void paintRoom(DayGeometry day, int room, Rectangle row) {
        Plan plan = model.plan();
        boolean real = room != GridGeometry.NO_ROOM;
        Rectangle name = new Rectangle(0, row.y + 1, row.width - 2 * GridGeometry.GAP, day.metrics().line());
        String seats = real ? Words.number(plan.session().rooms().get(room).seats()) : "";
        gc.setFont(Theme.small());
        gc.setForeground(Theme.MUTED.color());
        Drawing.text(gc, seats, name, SWT.RIGHT);
        name.width -= gc.stringExtent(seats).x + GridGeometry.GAP;
        gc.setForeground(Theme.TEXT.color());
        if (name.width > 0) {
            Drawing.text(gc, real ? plan.session().rooms().get(room).name() : "No room", name, SWT.LEFT);
        }
        for (int slot : day.slots()) {
            Rectangle cell = day.cell(slot, room);
            fill(cell, slots.fill(slot));
            if (real && slot != GridModel.TRAY) {
                RoomUse use = plan.load(slot).rooms().get(room);
                if (use.taken() > 0) {
                    slots.paintBar(cell, (double) use.taken() / Math.max(1, use.seats()));
                } else if (!use.available()) {
                    gc.setForeground(Theme.MUTED.color());
                    Drawing.text(gc, "not available", cell, SWT.CENTER);
                }
                if (slot == focus.target() && focus.targetRooms().contains(room)) {
                    outline(cell);
                }
            }
        }
    }

    private void finishSlot(int slot, Rectangle box) {
        if (slot != GridModel.TRAY) {
            slots.paintBar(box, model.fullness(slot));
            if (slot == focus.target()) {
                outline(box);
            }
        }
    }

    private void fill(Rectangle box, Color colour) {
        gc.setBackground(colour);
        gc.fillRoundRectangle(box.x, box.y, box.width, box.height, CORNER, CORNER);
    }

    private void outline(Rectangle box) {
        gc.setForeground(Theme.TEXT.color());
        gc.setLineWidth(2);
        gc.drawRoundRectangle(box.x + 1, box.y + 1, box.width - 2, box.height - 2, CORNER, CORNER);
        gc.setLineWidth(1);
    }
}
