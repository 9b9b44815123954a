package org.respite.ui;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.ACC;
import org.eclipse.swt.accessibility.AccessibleControlAdapter;
import org.eclipse.swt.accessibility.AccessibleControlEvent;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;

/** A figure under its name, which can be clicked, or pressed from the keyboard, to see more. */
public final class Card extends Canvas {

    private static final int PADDING = 9;
    private static final int CORNER = 8;
    private static final int OPEN_BAR = 3;
    private static final double FIGURE_SCALE = 1.45;

    private final String title;
    private String value = "";
    private String note = "";
    private Theme valueColour = Theme.TEXT;
    private Theme noteColour = Theme.MUTED;
    private boolean selected;

    /** The parent must have a grid layout. */
    public Card(Composite parent, String title, Runnable action) {
        super(parent, SWT.DOUBLE_BUFFERED);
        this.title = title;
        Theme.keepColors(this).setBackground(Theme.BACKGROUND.color());
        setCursor(getDisplay().getSystemCursor(SWT.CURSOR_HAND));
        GC gc = new GC(this);
        gc.setFont(Theme.font(1, SWT.NORMAL));
        int height = (int) (gc.stringExtent("Ag").y * (1 + FIGURE_SCALE)) + 6;
        gc.dispose();
        GridDataFactory.fillDefaults().grab(true, false).hint(80, height).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseUp, event -> {
            if (event.button == 1 && getClientArea().contains(event.x, event.y)) {
                action.run();
            }
        });
        addListener(SWT.KeyDown, event -> {
            if (event.character == SWT.SPACE || event.character == SWT.CR) {
                action.run();
            }
        });
        addListener(SWT.Traverse, event -> event.doit = event.detail != SWT.TRAVERSE_RETURN);
        addListener(SWT.FocusIn, event -> redraw());
        addListener(SWT.FocusOut, event -> redraw());
        Access.name(this, () -> (title + ": " + value + " " + note).strip() + (selected ? ", open" : ""));
        getAccessible().addAccessibleControlListener(new AccessibleControlAdapter() {
            @Override
            public void getRole(AccessibleControlEvent event) {
                event.detail = ACC.ROLE_PUSHBUTTON;
            }
        });
    }

    /** The note stands in small type beside the figure. */
    public void show(String figure, String beside, Theme besideColour) {
        value = figure;
        note = beside;
        noteColour = besideColour;
        redraw();
    }

    public void setValueColour(Theme colour) {
        valueColour = colour;
        redraw();
    }

    public void setSelected(boolean chosen) {
        selected = chosen;
        redraw();
    }

    public String title() {
        return title;
    }

    public String value() {
        return value;
    }

    private void paint(GC gc) {
        Point size = getSize();
        gc.setAntialias(SWT.ON);
        gc.setBackground((selected ? Theme.ACCENT_FILL : Theme.SURFACE).color());
        gc.fillRoundRectangle(0, 0, size.x, size.y, CORNER, CORNER);
        if (selected || isFocusControl()) {
            gc.setForeground(Theme.ACCENT.color());
            gc.drawRoundRectangle(0, 0, size.x - 1, size.y - 1, CORNER, CORNER);
        }
        if (selected) {
            gc.setBackground(Theme.ACCENT.color());
            gc.fillRectangle(CORNER / 2, size.y - OPEN_BAR, size.x - CORNER, OPEN_BAR);
        }
        if (isFocusControl()) {
            gc.setForeground(Theme.TEXT.color());
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawRectangle(2, 2, size.x - 5, size.y - 5);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
        int split = size.y * 2 / 5;
        gc.setFont(Theme.small());
        gc.setForeground(Theme.MUTED.color());
        Drawing.text(gc, title, new Rectangle(PADDING, 3, size.x - 2 * PADDING, split), SWT.LEFT);
        Rectangle line = new Rectangle(PADDING, split, size.x - 2 * PADDING, size.y - split - 2);
        gc.setFont(Theme.font(FIGURE_SCALE, SWT.BOLD));
        gc.setForeground(valueColour.color());
        Drawing.text(gc, value, line, SWT.LEFT);
        int used = gc.stringExtent(value).x + 6;
        gc.setFont(Theme.small());
        gc.setForeground(noteColour.color());
        Drawing.text(gc, note, new Rectangle(line.x + used, line.y + 2, line.width - used + 4, line.height), SWT.LEFT);
    }
}
