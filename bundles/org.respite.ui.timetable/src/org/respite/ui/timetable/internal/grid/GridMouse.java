package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Relocation;

/** Selecting, dragging, paging, zooming and the tool tips of the grid. */
final class GridMouse {

    private static final int RESTING_DISTANCE = 30;
    private static final int DRAG_THRESHOLD = 5;

    private final TimetableGrid grid;
    private final Focus focus;
    /** The exam on which the button went down, and where on the screen; null when it is up. */
    private GridGeometry.Chip held;
    private Point pressed;
    private boolean dragging;
    /** Where the last drop was, until the pointer leaves. A tip there would cover what the drop has brought up. */
    private Point dropped;
    /** The slot on which a click began that may turn out to be a double one. */
    private int openable = GridModel.TRAY;

    GridMouse(TimetableGrid grid) {
        this.grid = grid;
        focus = grid.focus();
        listen(SWT.MouseDown, this::press);
        listen(SWT.MouseMove, this::move);
        listen(SWT.MouseUp, this::release);
        listen(SWT.MouseHover, this::explain);
        listen(SWT.MouseWheel, this::wheel);
        listen(SWT.MouseDoubleClick, event -> {
            if (event.button == 1 && openable != GridModel.TRAY) {
                letGo();
                grid.sight().show(Zoom.DAY, grid.geometry().model().days().of(openable));
            }
        });
        listen(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                letGo();
            }
        });
    }

    private void listen(int type, Listener listener) {
        grid.addListener(type, event -> {
            if (grid.geometry() != null) {
                listener.handleEvent(event);
            }
        });
    }

    private void press(Event event) {
        grid.setFocus();
        grid.setToolTipText(null);
        GridGeometry geometry = grid.geometry();
        Optional<GridGeometry.Chip> chip = geometry.chipAt(event.x, event.y);
        OptionalInt slot = geometry.slotAt(event.x, event.y);
        openable = (event.stateMask & SWT.MODIFIER_MASK) == 0 ? slot.orElse(GridModel.TRAY) : GridModel.TRAY;
        if (chip.isPresent()) {
            pressExam(event, chip.get());
        } else if (slot.isEmpty()) {
            dayAt(event).ifPresentOrElse(day -> grid.sight().show(Zoom.DAY, day), () -> focus.select(Focus.NONE));
        } else if (event.button == 1 && geometry instanceof CalendarGeometry calendar
                && isOnLink(calendar, slot.getAsInt(), event)) {
            openable = GridModel.TRAY;
            calendar.turnPage(slot.getAsInt());
            grid.redraw();
        } else if (focus.exam() != Focus.NONE) {
            considerAt(event);
        }
    }

    private static boolean isOnLink(CalendarGeometry calendar, int slot, Event event) {
        return calendar.hasPages(slot) && calendar.footer(slot).filter(link -> link.contains(event.x, event.y))
                .isPresent();
    }

    private Optional<Integer> dayAt(Event event) {
        return grid.geometry() instanceof CalendarGeometry calendar ? calendar.headers().entrySet().stream()
                .filter(header -> header.getValue().contains(event.x, event.y)).map(Map.Entry::getKey).findFirst()
                : Optional.empty();
    }

    private void pressExam(Event event, GridGeometry.Chip chip) {
        int exam = chip.exam();
        if (event.button == 1 && (event.stateMask & SWT.MOD1) != 0) {
            focus.toggle(exam);
        } else if (event.button == 1 && (event.stateMask & SWT.SHIFT) != 0 && focus.exam() != Focus.NONE) {
            focus.select(grid.geometry().model().between(focus.selection().get(0), exam));
        } else {
            // One of several stays so, for all of them to be dragged or to get the menu.
            focus.select(focus.isSelected(exam) ? focus.selection() : List.of(exam));
            held = event.button == 1 ? chip : null;
            pressed = grid.toDisplay(event.x, event.y);
        }
    }

    private void move(Event event) {
        if (held == null || focus.exam() == Focus.NONE) {
            grid.setToolTipText(null);
            grid.setCursor(dayAt(event).isPresent() ? grid.getDisplay().getSystemCursor(SWT.CURSOR_HAND) : null);
            return;
        }
        Point now = grid.toDisplay(event.x, event.y);
        dragging |= Math.abs(now.x - pressed.x) + Math.abs(now.y - pressed.y) > DRAG_THRESHOLD;
        if (dragging) {
            grid.setCursor(grid.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            grid.dragTo(new Point(event.x, event.y));
            considerAt(event);
        }
    }

    private void release(Event event) {
        if (held != null && focus.exam() != Focus.NONE) {
            if (dragging) {
                considerAt(event);
                dropped = new Point(event.x, event.y);
                grid.mover().drop();
            } else if (focus.selection().size() > 1) {
                focus.select(held.exam());
            }
        }
        letGo();
    }

    private void considerAt(Event event) {
        int room = roomAt(event);
        List<Integer> own = focus.plan().roomsOf(focus.exam());
        int from = held != null ? held.room() : own.isEmpty() ? GridGeometry.NO_ROOM : own.get(0);
        focus.consider(grid.geometry().slotAt(event.x, event.y).orElse(Focus.NONE),
                room == GridGeometry.NO_ROOM ? List.of() : Relocation.exchange(own, from, room));
    }

    private int roomAt(Event event) {
        return grid.geometry() instanceof DayGeometry day ? day.roomAt(event.y) : GridGeometry.NO_ROOM;
    }

    private void letGo() {
        held = null;
        dragging = false;
        grid.setCursor(null);
        grid.dragTo(null);
    }

    private void wheel(Event event) {
        if ((event.stateMask & SWT.MOD1) != 0 && event.count != 0) {
            event.doit = false;
            int step = Integer.signum(event.count);
            int slot = grid.geometry().slotAt(event.x, event.y).orElse(GridModel.TRAY);
            if (slot == GridModel.TRAY) {
                grid.sight().zoomBy(step);
            } else {
                grid.sight().show(grid.sight().next(step), grid.geometry().model().days().of(slot));
            }
        }
    }

    private void explain(Event event) {
        if (dropped != null && Math.abs(event.x - dropped.x) + Math.abs(event.y - dropped.y) > RESTING_DISTANCE) {
            dropped = null;
        }
        if (held != null || dropped != null) {
            return;
        }
        GridText text = new GridText(focus);
        Optional<GridGeometry.Chip> chip = grid.geometry().chipAt(event.x, event.y);
        int slot = grid.geometry().slotAt(event.x, event.y).orElse(GridModel.TRAY);
        int room = roomAt(event);
        if (chip.isPresent()) {
            grid.setToolTipText(Words.literal(text.exam(chip.get().exam())));
        } else if (slot != GridModel.TRAY) {
            grid.setToolTipText(Words.literal(room == GridGeometry.NO_ROOM ? text.slot(slot) : text.room(slot, room)));
        } else if (dayAt(event).isPresent()) {
            grid.setToolTipText("Click to see this day alone");
        }
    }
}
