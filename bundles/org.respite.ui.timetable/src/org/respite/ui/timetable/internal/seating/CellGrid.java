package org.respite.ui.timetable.internal.seating;

import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.ScrollBar;
import org.respite.ui.Drawing;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/**
 * Cells of one size under headers that stay in view, with a cursor. What is in a cell can be carried to another, by
 * dragging, or with Space and the arrow keys. A cell is a point: x is its column and y its row.
 */
public abstract class CellGrid extends Canvas {

    private static final int GAP = 2;

    /** @param corner the width of the row headers, and the height of the column headers */
    record Dimensions(int columns, int rows, Point cell, Point corner) {
    }

    private final Runnable moved;
    private Dimensions shape = new Dimensions(0, 0, new Point(1, 1), new Point(0, 0));
    private Point cursor = new Point(0, 0);
    private Point carried;
    private boolean dragging;

    /** @param moved told when the cursor moves, or something is picked up or put down */
    CellGrid(Composite parent, Runnable moved) {
        super(parent, SWT.DOUBLE_BUFFERED | SWT.H_SCROLL | SWT.V_SCROLL);
        this.moved = moved;
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        setScrollbarsMode(SWT.NONE);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.Resize, event -> fitScrollBars());
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        addListener(SWT.KeyDown, this::keyDown);
        addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0);
        addListener(SWT.MouseDown, this::mouseDown);
        addListener(SWT.MouseMove, this::mouseMove);
        addListener(SWT.MouseUp, this::mouseUp);
        addListener(SWT.MenuDetect, event -> {
            if (event.detail == SWT.MENU_MOUSE) {
                cellAt(toControl(event.x, event.y)).ifPresent(this::moveTo);
            }
        });
        getHorizontalBar().addListener(SWT.Selection, event -> redraw());
        getVerticalBar().addListener(SWT.Selection, event -> redraw());
        getAccessible().addAccessibleListener(AccessibleListener.getNameAdapter(
                event -> event.result = title() + (exists(cursor) ? ". " + describe(cursor) : "")));
    }

    abstract String title();

    /** All that a cell shows, in words. */
    abstract String describe(Point cell);

    abstract void paintCell(GC gc, Point cell, Rectangle place);

    abstract void paintRowHeader(GC gc, int row, Rectangle place);

    abstract void paintColumnHeader(GC gc, int column, Rectangle place);

    /** Takes hold of what is in a cell, and says whether there was anything. */
    abstract boolean pickUp(Point cell);

    abstract void putDown(Point cell);

    /** A key that the grid itself has no use for. */
    abstract void pressed(int key);

    boolean exists(Point cell) {
        return cell.x >= 0 && cell.x < shape.columns() && cell.y >= 0 && cell.y < shape.rows();
    }

    /** Whether the cell that was picked up is still among those on show. */
    boolean showsCarried() {
        return true;
    }

    final Point cursor() {
        return cursor;
    }

    final boolean isCarrying() {
        return carried != null;
    }

    final void letGo() {
        carried = null;
        dragging = false;
        redraw();
    }

    /** The size of a digit in the font of the cells. */
    final Point letter() {
        GC gc = new GC(this);
        gc.setFont(Theme.small());
        Point size = gc.stringExtent("0");
        gc.dispose();
        return size;
    }

    final void reshape(Dimensions fresh) {
        shape = fresh;
        cursor = exists(cursor) ? cursor : new Point(0, 0);
        fitScrollBars();
        redraw();
        moved.run();
    }

    /** Brings a cell into sight, and gives its place on the canvas. */
    public final Rectangle reveal(Point cell) {
        Rectangle place = place(cell);
        Rectangle window = getClientArea();
        scroll(getHorizontalBar(), place.x - shape.corner().x, place.x + shape.cell().x - window.width);
        scroll(getVerticalBar(), place.y - shape.corner().y, place.y + shape.cell().y - window.height);
        redraw();
        return place(cell);
    }

    final void moveTo(Point cell) {
        if (exists(cell)) {
            cursor = cell;
            setToolTipText(null);
            reveal(cell);
            getAccessible().sendEvent(ACC.EVENT_NAME_CHANGED, null);
            moved.run();
        }
    }

    private static void scroll(ScrollBar bar, int before, int beyond) {
        bar.setSelection(bar.getSelection() + Math.min(before, Math.max(0, beyond)));
    }

    private void fitScrollBars() {
        fit(getHorizontalBar(), shape.columns(), shape.cell().x, getClientArea().width - shape.corner().x);
        fit(getVerticalBar(), shape.rows(), shape.cell().y, getClientArea().height - shape.corner().y);
    }

    private static void fit(ScrollBar bar, int cells, int each, int seen) {
        int whole = Math.max(1, cells * each);
        int thumb = Math.max(1, Math.min(seen, whole));
        bar.setValues(Math.min(bar.getSelection(), whole - thumb), 0, whole, thumb, each, thumb);
        bar.setVisible(thumb < whole);
    }

    private Rectangle place(Point cell) {
        return new Rectangle(shape.corner().x + cell.x * shape.cell().x - getHorizontalBar().getSelection(),
                shape.corner().y + cell.y * shape.cell().y - getVerticalBar().getSelection(), shape.cell().x - GAP,
                shape.cell().y - GAP);
    }

    private Point nearest(int x, int y) {
        return new Point(Math.floorDiv(x - shape.corner().x + getHorizontalBar().getSelection(), shape.cell().x),
                Math.floorDiv(y - shape.corner().y + getVerticalBar().getSelection(), shape.cell().y));
    }

    private Optional<Point> cellAt(Point point) {
        return Optional.of(nearest(point.x, point.y)).filter(cell -> exists(cell) && point.x >= shape.corner().x
                && point.y >= shape.corner().y && getClientArea().contains(point));
    }

    private void keyDown(Event event) {
        int page = Math.max(1, getVerticalBar().getThumb() / shape.cell().y);
        if ((event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0 || !exists(cursor)) {
            return;
        }
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> step(-1, 0);
            case SWT.ARROW_RIGHT -> step(1, 0);
            case SWT.ARROW_UP -> step(0, -1);
            case SWT.ARROW_DOWN -> step(0, 1);
            case SWT.PAGE_UP -> step(0, -page);
            case SWT.PAGE_DOWN -> step(0, page);
            case SWT.HOME -> step(-shape.columns(), 0);
            case SWT.END -> step(shape.columns(), 0);
            case SWT.ESC -> letGo();
            case SWT.SPACE -> carry();
            default -> pressed(event.keyCode);
        }
        // Or the page around the grid would scroll too.
        event.doit = false;
        moved.run();
    }

    private void step(int across, int down) {
        moveTo(new Point(Math.max(0, Math.min(shape.columns() - 1, cursor.x + across)),
                Math.max(0, Math.min(shape.rows() - 1, cursor.y + down))));
    }

    private void carry() {
        if (carried == null) {
            carried = pickUp(cursor) ? cursor : null;
            redraw();
        } else {
            boolean elsewhere = !showsCarried() || !carried.equals(cursor);
            letGo();
            if (elsewhere) {
                putDown(cursor);
            }
        }
    }

    private void mouseDown(Event event) {
        setFocus();
        cellAt(new Point(event.x, event.y)).filter(cell -> event.button == 1).ifPresent(cell -> {
            moveTo(cell);
            carry();
            dragging = carried != null;
        });
    }

    private void mouseMove(Event event) {
        if (dragging) {
            moveTo(nearest(event.x, event.y));
        } else {
            // The page already describes the cursor's cell, and a tip would hide those that it might be dragged to.
            setToolTipText(cellAt(new Point(event.x, event.y)).filter(cell -> !cell.equals(cursor))
                    .map(this::describe).map(Words::literal).orElse(null));
        }
    }

    private void mouseUp(Event event) {
        if (dragging && cellAt(new Point(event.x, event.y)).isPresent()) {
            carry();
        } else if (dragging) {
            letGo();
        }
        moved.run();
    }

    private void paint(GC gc) {
        Rectangle window = getClientArea();
        Point corner = shape.corner();
        Point first = nearest(corner.x, corner.y);
        Point last = nearest(window.width, window.height);
        gc.setAntialias(SWT.ON);
        gc.setFont(Theme.small());
        for (int row = first.y; row <= Math.min(last.y, shape.rows() - 1); row++) {
            gc.setClipping(0, corner.y, corner.x, window.height);
            paintRowHeader(gc, row, new Rectangle(0, place(new Point(0, row)).y, corner.x - 6, shape.cell().y - GAP));
            gc.setClipping(corner.x, corner.y, window.width, window.height);
            for (int column = first.x; column <= last.x; column++) {
                if (exists(new Point(column, row))) {
                    paintMarked(gc, new Point(column, row));
                }
            }
        }
        gc.setClipping(corner.x, 0, window.width, corner.y);
        for (int column = first.x; column <= Math.min(last.x, shape.columns() - 1); column++) {
            Rectangle top = place(new Point(column, 0));
            paintColumnHeader(gc, column, new Rectangle(top.x, 0, top.width, corner.y - GAP));
        }
    }

    private void paintMarked(GC gc, Point cell) {
        Rectangle place = place(cell);
        boolean inHand = cell.equals(carried) && showsCarried();
        paintCell(gc, cell, place);
        if (inHand || cell.equals(cursor)) {
            gc.setForeground((isFocusControl() ? Theme.TEXT : Theme.MUTED).color());
            gc.setLineWidth(2);
            gc.setLineStyle(inHand ? SWT.LINE_DOT : SWT.LINE_SOLID);
            gc.drawRoundRectangle(place.x + 1, place.y + 1, place.width - 2, place.height - 2, 4, 4);
            gc.setLineStyle(SWT.LINE_SOLID);
            gc.setLineWidth(1);
        }
    }

    /** The upper half of a place for 0, and the lower for 1, clear of its edges. */
    static Rectangle line(Rectangle place, int which) {
        int height = (place.height - 4) / 2;
        return new Rectangle(place.x + 4, place.y + 2 + which * height, place.width - 8, height);
    }

    static void fill(GC gc, Rectangle place, Color colour) {
        gc.setBackground(colour);
        gc.fillRoundRectangle(place.x, place.y, place.width, place.height, 4, 4);
    }

    static void write(GC gc, String text, Rectangle place, int alignment, Theme ink) {
        gc.setForeground(ink.color());
        Drawing.text(gc, text, place, alignment);
    }
}
