package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.Collectors;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Listener;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.TimetableEditor;

/** Selecting, dragging, paging, tool tips and the context menu of the grid. */
final class GridMouse {

    private static final int DRAG_THRESHOLD = 5;

    private final TimetableGrid grid;
    private final TimetableEditor editor;
    private final Focus focus;
    /** Where the button went down on an exam; null when it is up. */
    private Point pressed;
    private boolean dragging;

    GridMouse(TimetableGrid grid, TimetableEditor editor, Focus focus) {
        this.grid = grid;
        this.editor = editor;
        this.focus = focus;
        listen(SWT.MouseDown, this::press);
        listen(SWT.MouseMove, this::move);
        listen(SWT.MouseUp, this::release);
        listen(SWT.MouseHover, this::explain);
        listen(SWT.KeyDown, event -> {
            if (event.character == SWT.ESC) {
                letGo();
            }
        });
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        grid.setMenu(menu.createContextMenu(grid));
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
        OptionalInt exam = geometry.examAt(event.x, event.y);
        OptionalInt slot = geometry.slotAt(event.x, event.y);
        if (exam.isPresent()) {
            focus.select(exam.getAsInt());
            pressed = event.button == 1 ? new Point(event.x, event.y) : null;
        } else if (slot.isEmpty()) {
            focus.select(Focus.NONE);
        } else if (geometry.more(slot.getAsInt()).filter(link -> link.contains(event.x, event.y)).isPresent()) {
            geometry.turnPage(slot.getAsInt(), 1);
            grid.redraw();
        } else if (focus.exam() != Focus.NONE) {
            focus.consider(slot.getAsInt());
        }
    }

    private void move(Event event) {
        if (pressed == null || focus.exam() == Focus.NONE) {
            grid.setToolTipText(null);
            return;
        }
        dragging |= Math.abs(event.x - pressed.x) + Math.abs(event.y - pressed.y) > DRAG_THRESHOLD;
        if (dragging) {
            grid.setCursor(grid.getDisplay().getSystemCursor(SWT.CURSOR_HAND));
            grid.dragTo(new Point(event.x, event.y));
            focus.consider(grid.geometry().slotAt(event.x, event.y).orElse(Focus.NONE));
        }
    }

    private void release(Event event) {
        boolean dropped = dragging && focus.exam() != Focus.NONE;
        letGo();
        if (dropped) {
            focus.consider(grid.geometry().slotAt(event.x, event.y).orElse(Focus.NONE));
            GridKeys.drop(grid, editor, focus);
        }
    }

    private void letGo() {
        pressed = null;
        dragging = false;
        grid.setCursor(null);
        grid.dragTo(null);
    }

    private void explain(Event event) {
        if (pressed != null) {
            return;
        }
        OptionalInt exam = grid.geometry().examAt(event.x, event.y);
        int slot = grid.geometry().slotAt(event.x, event.y).orElse(GridModel.TRAY);
        if (exam.isPresent()) {
            grid.setToolTipText(Words.literal(grid.describe(exam.getAsInt())));
        } else if (slot != GridModel.TRAY) {
            GridModel model = grid.geometry().model();
            grid.setToolTipText(Words.literal("Slot " + (slot + 1) + ", " + focus.plan().slotName(slot) + "\n"
                    + Words.count(model.exams(slot).size(), "exam") + ", "
                    + Words.count(model.students(slot), "student")
                    + focus.option(slot).stream().flatMap(option -> option.whyNot().stream()).limit(4)
                            .map(reason -> "\n" + reason).collect(Collectors.joining())));
        }
    }

    private void fill(IMenuManager menu) {
        int exam = focus.exam();
        if (exam == Focus.NONE) {
            return;
        }
        Plan plan = focus.plan();
        String code = Words.literal(plan.exam(exam).code());
        boolean pinned = plan.schedule().isPinned(exam);
        int target = focus.target();
        if (target != Focus.NONE && target != plan.schedule().slot(exam)) {
            add(menu, "&Move " + code + " Here" + (focus.allows(target) ? "" : " Anyway"),
                    () -> editor.move(exam, target));
        }
        if (plan.isPlaced(exam)) {
            add(menu, (pinned ? "Un&pin " : "&Pin ") + code, () -> editor.pin(List.of(exam), !pinned));
            if (!plan.session().rooms().isEmpty()) {
                add(menu, "Change &Rooms\u2026", () -> editor.chooseRooms(exam));
            }
            add(menu, "&Take Out of Its Slot", () -> editor.unplace(exam));
        }
        grid.extend(menu, exam);
    }

    private static void add(IMenuManager menu, String text, Runnable step) {
        menu.add(new Action(text) {
            @Override
            public void run() {
                step.run();
            }
        });
    }
}
