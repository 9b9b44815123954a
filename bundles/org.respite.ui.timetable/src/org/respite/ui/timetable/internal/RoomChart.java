package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.respite.core.RoomUse;
import org.respite.core.Session.SlotInfo;
import org.respite.ui.CellCursor;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.plot.Palette;

/** Rooms down, slots across, each cell shaded by how full it is. */
final class RoomChart extends Canvas implements CellCursor.Cells {

    private static final int NAME_WIDTH = 150;
    private static final int HEADER = 18;
    private static final int TALLEST_ROW = 17;
    private static final int LEAST_ROW_FOR_NAME = 11;
    private static final int USUAL_HEIGHT = 200;
    private static final int STRIPE = 4;

    private Plan plan;
    private List<List<RoomUse>> bySlot = List.of();

    /** Tells the listener the slot and room of a cell that is clicked, or has Space pressed on it. */
    RoomChart(Composite parent, BiConsumer<Integer, Integer> clicked) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        GridDataFactory.fillDefaults().grab(true, false).hint(300, HEADER).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> cellAt(event).ifPresent(cell -> clicked.accept(cell.x, cell.y)));
        addListener(SWT.MouseMove, event -> setToolTipText(
                cellAt(event).map(this::describe).map(Words::literal).orElse(null)));
        new CellCursor(this, "How full each room is", this).captioned().onPress(cell -> clicked.accept(cell.x, cell.y));
    }

    void show(Plan shown, List<List<RoomUse>> uses) {
        plan = shown;
        bySlot = uses;
        ((GridData) getLayoutData()).heightHint = HEADER + rowHeight() * plan.session().rooms().size();
        requestLayout();
        redraw();
    }

    private int rowHeight() {
        return Math.max(2, Math.min(TALLEST_ROW, USUAL_HEIGHT / plan.session().rooms().size()));
    }

    private int left(int slot) {
        return NAME_WIDTH + slot * (getSize().x - NAME_WIDTH) / bySlot.size();
    }

    /** The slot as x and the room as y. */
    private Optional<Point> cellAt(Event event) {
        if (bySlot.isEmpty() || event.x < NAME_WIDTH || event.y < HEADER || event.x >= getSize().x) {
            return Optional.empty();
        }
        Point cell = new Point((event.x - NAME_WIDTH) * bySlot.size() / (getSize().x - NAME_WIDTH),
                (event.y - HEADER) / rowHeight());
        return cell.y < plan.session().rooms().size() ? Optional.of(cell) : Optional.empty();
    }

    @Override
    public Point extent() {
        return new Point(bySlot.size(), bySlot.isEmpty() ? 0 : plan.session().rooms().size());
    }

    @Override
    public Rectangle place(Point cell) {
        return new Rectangle(left(cell.x), HEADER + cell.y * rowHeight(), left(cell.x + 1) - left(cell.x), rowHeight());
    }

    @Override
    public String describe(Point cell) {
        RoomUse use = bySlot.get(cell.x).get(cell.y);
        return plan.session().rooms().get(cell.y).name() + ", " + plan.slotName(cell.x) + "\n"
                + (use.available() ? use.taken() + " of " + Words.count(use.seats(), "seat") + " taken"
                        : "Not available")
                + (use.exams().isEmpty() ? "" : "\n" + plan.session().codes(use.exams()));
    }

    private void paint(GC gc) {
        if (bySlot.isEmpty()) {
            return;
        }
        int height = rowHeight();
        gc.setFont(Theme.font(height < TALLEST_ROW - 2 ? 0.75 : 0.88, SWT.NORMAL));
        gc.setForeground(Theme.TEXT.color());
        for (int room = 0; room < plan.session().rooms().size() && height >= LEAST_ROW_FOR_NAME; room++) {
            Drawing.text(gc, plan.session().rooms().get(room).name(),
                    new Rectangle(0, HEADER + room * height, NAME_WIDTH - 8, height), SWT.RIGHT);
        }
        List<SlotInfo> slots = plan.session().slots();
        List<String> days = new ArrayList<>();
        List<Rectangle> headers = new ArrayList<>();
        for (int first = 0, end = 1; end <= slots.size(); end++) {
            if (end == slots.size() || !slots.get(end).date().equals(slots.get(first).date())) {
                days.add(slots.get(first).day());
                headers.add(new Rectangle(left(first), 0, left(end) - left(first) - 4, HEADER));
                for (int slot = first; slot < end; slot++) {
                    paintSlot(gc, slot, left(slot + 1) - left(slot) - (slot == end - 1 ? 4 : 1), height);
                }
                first = end;
            }
        }
        gc.setForeground(Theme.TEXT.color());
        DayHeadings.paint(gc, days, headers);
    }

    private void paintSlot(GC gc, int slot, int width, int height) {
        for (RoomUse use : bySlot.get(slot)) {
            int x = left(slot);
            int y = HEADER + use.room() * height;
            boolean wrong = use.free() < 0 || !use.available() && use.taken() > 0;
            double depth = use.taken() == 0 ? 0 : 0.15 + 0.85 * use.taken() / Math.max(1, use.seats());
            gc.setBackground(wrong ? Theme.BAD.color()
                    : Palette.mix(Theme.SURFACE.color(), Theme.ACCENT.color(), depth));
            gc.fillRectangle(x, y, width, height - 1);
            if (wrong) {
                gc.setForeground(Theme.BACKGROUND.color());
                for (int stripe = x + 1; stripe < x + width; stripe += STRIPE) {
                    gc.drawLine(stripe, y, stripe, y + height - 2);
                }
            }
            if (!use.available()) {
                gc.setForeground(Theme.MUTED.color());
                gc.drawLine(x, y, x + width - 1, y + height - 2);
                gc.drawLine(x, y + height - 2, x + width - 1, y);
            }
        }
    }
}
