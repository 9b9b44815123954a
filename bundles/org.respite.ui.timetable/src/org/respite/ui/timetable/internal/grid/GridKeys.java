package org.respite.ui.timetable.internal.grid;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Relocation;
import org.respite.ui.timetable.internal.TimetableEditor;

/** The keyboard way to all that the mouse can do on the grid. */
final class GridKeys {

    private final TimetableGrid grid;
    private final TimetableEditor editor;
    private final Focus focus;

    GridKeys(TimetableGrid grid, TimetableEditor editor) {
        this.grid = grid;
        this.editor = editor;
        focus = grid.focus();
        grid.addListener(SWT.KeyDown, event -> {
            if (grid.geometry() != null && (event.stateMask & SWT.ALT) == 0) {
                pressed(event);
            }
        });
        grid.addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS || event.detail == SWT.TRAVERSE_MNEMONIC);
    }

    private void pressed(Event event) {
        boolean control = (event.stateMask & SWT.MOD1) != 0;
        switch (event.keyCode) {
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> arrow(event, true, event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            case SWT.ARROW_UP, SWT.ARROW_DOWN -> arrow(event, false, event.keyCode == SWT.ARROW_UP ? -1 : 1);
            case SWT.HOME, SWT.END -> {
                List<Integer> exams = grid.examsInSight();
                if (!exams.isEmpty()) {
                    goTo(event, exams.get(event.keyCode == SWT.HOME ? 0 : exams.size() - 1));
                }
            }
            case SWT.PAGE_UP, SWT.PAGE_DOWN -> {
                event.doit = control;
                if (!control) {
                    grid.sight().turn(event.keyCode == SWT.PAGE_UP ? -1 : 1);
                }
            }
            case SWT.ESC -> {
                if (focus.target() == Focus.NONE) {
                    focus.select(Focus.NONE);
                } else {
                    focus.consider(Focus.NONE);
                }
            }
            default -> {
                if (control) {
                    withControl(event.keyCode);
                } else if (event.character == '+' || event.character == '=' || event.character == '-') {
                    grid.sight().zoomBy(event.character == '-' ? -1 : 1);
                } else if (focus.exam() != Focus.NONE) {
                    act(event.keyCode);
                }
            }
        }
    }

    private void withControl(int key) {
        int exam = grid.cursor();
        if (key == 'a') {
            grid.selectAll();
        } else if (key == SWT.SPACE && exam != Focus.NONE) {
            focus.toggle(exam);
            if (grid.geometry().model().inOrder().contains(exam)) {
                grid.moveCursor(exam);
            }
        }
    }

    private void act(int key) {
        List<Integer> exams = focus.selection();
        GridModel model = grid.geometry().model();
        if (key == SWT.SPACE || key == SWT.CR || key == SWT.KEYPAD_CR) {
            if (focus.target() != Focus.NONE) {
                grid.mover().drop();
            } else if (model.days().slotCount() > 0) {
                int slot = focus.plan().schedule().slot(focus.exam());
                focus.consider(slot != GridModel.TRAY && model.isInSight(slot) ? slot : firstSlotInSight());
            }
        } else if (key == 'p') {
            editor.pin(exams, !focus.plan().arePinned(exams));
        } else if (key == 'r' && exams.size() == 1) {
            editor.chooseRooms(focus.exam());
        } else if (key == SWT.DEL) {
            editor.unplace(exams);
        }
    }

    private int firstSlotInSight() {
        GridModel model = grid.geometry().model();
        return model.days().slots(model.daysInSight().get(0)).get(0);
    }

    private void arrow(Event event, boolean sideways, int step) {
        event.doit = false;
        GridModel model = grid.geometry().model();
        int target = focus.target();
        List<Integer> inSight = model.inSight();
        if (target == Focus.NONE) {
            if (inSight.contains(grid.cursor())) {
                goTo(event, sideways ? model.beside(grid.cursor(), step) : model.along(grid.cursor(), step));
            } else if (!inSight.isEmpty()) {
                goTo(event, inSight.get(0));
            }
        } else if (!model.isInSight(target)) {
            focus.consider(firstSlotInSight());
        } else if (sideways) {
            focus.consider(model.sideways(target, step), focus.targetRooms());
        } else if (grid.geometry() instanceof DayGeometry day && !focus.plan().session().rooms().isEmpty()) {
            chooseRoom(day, step);
        } else {
            focus.consider(model.later(target, step));
        }
    }

    /** Above the first room is the slot's head, where any rooms will do. */
    private void chooseRoom(DayGeometry day, int step) {
        List<Integer> rooms = day.rows().keySet().stream().filter(room -> room != GridGeometry.NO_ROOM).toList();
        int now = focus.targetRooms().isEmpty() ? -1 : rooms.indexOf(focus.targetRooms().get(0));
        int next = Math.min(rooms.size() - 1, now + step);
        List<Integer> own = focus.plan().roomsOf(focus.exam());
        focus.consider(focus.target(), next < 0 ? List.of()
                : Relocation.exchange(own, own.isEmpty() ? GridGeometry.NO_ROOM : own.get(0), rooms.get(next)));
    }

    private void goTo(Event event, int exam) {
        if ((event.stateMask & SWT.MOD1) != 0) {
            grid.moveCursor(exam);
        } else if ((event.stateMask & SWT.SHIFT) != 0 && focus.exam() != Focus.NONE) {
            focus.select(grid.geometry().model().between(focus.selection().get(0), exam));
        } else {
            focus.select(exam);
            grid.moveCursor(exam);
        }
    }
}
