package org.respite.ui.plot;

import java.util.List;
import java.util.Optional;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;

/** Turns the mouse and the keyboard into drags of a plot's handles. */
final class HandleTracker {
    private static final int RADIUS = 5;
    private static final int GRAB_DISTANCE = 10;
    /** A click that moves no more pixels than this changes nothing. */
    private static final int TREMOR = 2;
    private static final int SHIFT_STEPS = 10;

    private final Plot plot;
    private List<Handle> handles = List.of();
    private Optional<Handle> dragged = Optional.empty();
    private Point pressed = new Point(0, 0);
    private boolean moved;
    private String focused = "";

    HandleTracker(Plot plot) {
        this.plot = plot;
    }

    List<Handle> handles() {
        return handles;
    }

    void setHandles(List<Handle> replacement) {
        handles = List.copyOf(replacement);
    }

    /** @return whether a handle was grabbed */
    boolean press(Event event) {
        dragged = near(event);
        pressed = new Point(event.x, event.y);
        moved = false;
        dragged.ifPresent(handle -> focused = handle.name());
        return dragged.isPresent();
    }

    /** @return whether a drag is under way */
    boolean move(Event event) {
        if (dragged.isPresent()) {
            moved |= Math.hypot(event.x - pressed.x, event.y - pressed.y) > TREMOR;
            if (moved) {
                dragged.get().drag().preview(x(event), y(event));
            }
            return true;
        }
        if (!handles.isEmpty()) {
            Optional<Handle> hovered = near(event);
            plot.setCursor(hovered.isPresent() ? plot.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            plot.setToolTipText(hovered.map(Handle::name).orElse(""));
        }
        return false;
    }

    void release(Event event) {
        Optional<Handle> ended = dragged;
        dragged = Optional.empty();
        if (moved) {
            ended.ifPresent(handle -> handle.drag().drop(x(event), y(event)));
        }
    }

    void cancel() {
        Optional<Handle> ended = dragged;
        dragged = Optional.empty();
        ended.ifPresent(handle -> handle.drag().cancel());
    }

    /** Escape cancels a drag, Space goes to the next handle, and the arrows move it; ten times as far with Shift. */
    void key(Event event) {
        int steps = (event.stateMask & SWT.SHIFT) != 0 ? SHIFT_STEPS : 1;
        if (event.keyCode == SWT.ESC) {
            cancel();
        } else if (dragged.isEmpty() && !handles.isEmpty()) {
            switch (event.keyCode) {
                case SWT.SPACE -> focused = handles.get((focusedIndex() + 1) % handles.size()).name();
                case SWT.ARROW_LEFT -> nudge(-steps, 0);
                case SWT.ARROW_RIGHT -> nudge(steps, 0);
                case SWT.ARROW_DOWN -> nudge(0, -steps);
                case SWT.ARROW_UP -> nudge(0, steps);
                default -> {
                    return;
                }
            }
            plot.redraw();
        }
    }

    /** The handle that the keys would move, and where it is along each axis that has numbers. */
    String reading() {
        if (handles.isEmpty()) {
            return "";
        }
        Handle handle = handles.get(focusedIndex());
        return (handle.name().equals(plot.name()) ? "At " : handle.name() + " at ") + Axis.format(handle.x())
                + (plot.frame().y().numbered() ? ", " + Axis.format(handle.y()) : "");
    }

    void paint(Painter painter) {
        Palette palette = painter.palette();
        for (int i = 0; i < handles.size(); i++) {
            Handle handle = handles.get(i);
            if (i == focusedIndex() && plot.isFocusControl()) {
                painter.dot(handle.x(), handle.y(), RADIUS + 3, palette.background(), palette.text());
            }
            painter.dot(handle.x(), handle.y(), RADIUS, palette.series(handle.series()), palette.text());
        }
    }

    private void nudge(int across, int up) {
        Handle handle = handles.get(focusedIndex());
        Axis x = plot.frame().x();
        Axis y = plot.frame().y();
        handle.drag().drop(across == 0 ? handle.x() : x.clamp(x.snap(handle.x() + across * x.grain())),
                up == 0 ? handle.y() : y.clamp(y.snap(handle.y() + up * y.grain())));
    }

    private int focusedIndex() {
        return Math.max(0, handles.stream().map(Handle::name).toList().indexOf(focused));
    }

    private Optional<Handle> near(Event event) {
        Optional<Handle> nearest = Optional.empty();
        double least = GRAB_DISTANCE;
        for (Handle handle : handles) {
            Point at = plot.frame().toPixel(handle.x(), handle.y());
            double distance = Math.hypot(at.x - event.x, at.y - event.y);
            if (distance <= least) {
                least = distance;
                nearest = Optional.of(handle);
            }
        }
        return nearest;
    }

    private double x(Event event) {
        Axis axis = plot.frame().x();
        return axis.clamp(axis.snap(plot.frame().dataX(event.x)));
    }

    private double y(Event event) {
        Axis axis = plot.frame().y();
        return axis.clamp(axis.snap(plot.frame().dataY(event.y)));
    }
}
