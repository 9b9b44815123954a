package org.respite.ui;

import java.util.function.Consumer;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Event;

/**
 * Gives a picture made of cells a cursor for the keyboard, and a name that says what is under it. A cell is a point: x
 * is its column and y its row. Make it after the picture's own paint listener, so that it is drawn on top.
 */
public final class CellCursor {
    private static final int PAGE = 10;
    private static final int PADDING = 4;

    /** The picture, as the cursor needs to know it. */
    public interface Cells {
        /** The numbers of columns and rows. */
        Point extent();

        Rectangle place(Point cell);

        /** All that a cell shows, in words. */
        String describe(Point cell);
    }

    private final Canvas canvas;
    private final Cells cells;
    private Point at = new Point(0, 0);
    private Consumer<Point> action = cell -> { };
    private boolean captioned;
    private boolean keyed = true;

    public CellCursor(Canvas canvas, String name, Cells cells) {
        this.canvas = canvas;
        this.cells = cells;
        Access.name(canvas, () -> isEmpty() ? name : name + ". " + words());
        canvas.addListener(SWT.Paint, event -> paint(event.gc));
        canvas.addListener(SWT.FocusIn, event -> canvas.redraw());
        canvas.addListener(SWT.FocusOut, event -> showFor(true));
        canvas.addListener(SWT.MouseDown, event -> showFor(false));
        canvas.addListener(SWT.KeyDown, this::key);
        canvas.addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_ARROW_NEXT
                && event.detail != SWT.TRAVERSE_ARROW_PREVIOUS);
    }

    /** Space does this to the cell under the cursor. */
    public CellCursor onPress(Consumer<Point> pressed) {
        action = pressed;
        return this;
    }

    /** Writes beside the cursor what the mouse would get as a tool tip. */
    public CellCursor captioned() {
        captioned = true;
        return this;
    }

    private boolean isEmpty() {
        return cells.extent().x <= 0 || cells.extent().y <= 0;
    }

    /** The picture may have shrunk since the cursor last moved. */
    private Point cell() {
        Point extent = cells.extent();
        return new Point(Math.max(0, Math.min(extent.x - 1, at.x)), Math.max(0, Math.min(extent.y - 1, at.y)));
    }

    private String words() {
        return cells.describe(cell()).replace("\n", ". ");
    }

    /** A user of the mouse has no need of the cursor. */
    private void showFor(boolean keyboard) {
        keyed = keyboard;
        canvas.redraw();
    }

    private void key(Event event) {
        if (isEmpty() || (event.stateMask & (SWT.MOD1 | SWT.ALT)) != 0) {
            return;
        }
        at = cell();
        switch (event.keyCode) {
            case SWT.ARROW_LEFT -> at.x--;
            case SWT.ARROW_RIGHT -> at.x++;
            case SWT.ARROW_UP -> at.y--;
            case SWT.ARROW_DOWN -> at.y++;
            case SWT.PAGE_UP -> at.y -= PAGE;
            case SWT.PAGE_DOWN -> at.y += PAGE;
            case SWT.HOME -> at.x = 0;
            case SWT.END -> at.x = cells.extent().x - 1;
            case SWT.SPACE -> action.accept(cell());
            default -> {
                return;
            }
        }
        // Or the page around the picture would scroll too.
        event.doit = false;
        showFor(true);
        Access.changed(canvas);
    }

    private void paint(GC gc) {
        if (!keyed || !canvas.isFocusControl() || isEmpty()) {
            return;
        }
        Rectangle place = cells.place(cell());
        gc.setForeground(Theme.BACKGROUND.color());
        gc.drawRectangle(place.x + 1, place.y + 1, place.width - 3, place.height - 3);
        gc.setForeground(Theme.TEXT.color());
        gc.drawRectangle(place.x, place.y, place.width - 1, place.height - 1);
        gc.drawRectangle(place.x - 1, place.y - 1, place.width + 1, place.height + 1);
        if (captioned) {
            paintCaption(gc, place);
        }
    }

    private void paintCaption(GC gc, Rectangle place) {
        gc.setFont(Theme.small());
        Point room = canvas.getSize();
        String text = cells.describe(cell());
        if (gc.textExtent(text).y > room.y / 2 - place.height) {
            text = words();
        }
        Point size = gc.textExtent(text);
        int width = size.x + 2 * PADDING;
        int below = place.y + place.height + PADDING;
        Rectangle box = new Rectangle(Math.max(0, Math.min(place.x, room.x - width - 1)),
                below + size.y < room.y ? below : Math.max(0, place.y - PADDING - size.y), width, size.y);
        gc.setBackground(Theme.BACKGROUND.color());
        gc.fillRectangle(box);
        gc.drawRectangle(box);
        gc.drawText(text, box.x + PADDING, box.y, true);
    }
}
