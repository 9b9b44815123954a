package org.respite.ui.timetable.internal.grid;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.respite.core.Schedule;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.TimetableEditor;

/** The keyboard way: arrows choose an exam, Space picks it up, arrows choose a slot, and Space or Enter drops it. */
final class GridKeys {

    private final TimetableGrid grid;
    private final TimetableEditor editor;
    private final Focus focus;

    GridKeys(TimetableGrid grid, TimetableEditor editor, Focus focus) {
        this.grid = grid;
        this.editor = editor;
        this.focus = focus;
        grid.addListener(SWT.KeyDown, event -> {
            if (grid.geometry() != null && (event.stateMask & (SWT.MOD1 | SWT.ALT)) == 0) {
                pressed(event);
            }
        });
        grid.addListener(SWT.Traverse, event -> event.doit = event.detail == SWT.TRAVERSE_TAB_NEXT
                || event.detail == SWT.TRAVERSE_TAB_PREVIOUS || event.detail == SWT.TRAVERSE_MNEMONIC);
    }

    /** Moves the exam in hand to the slot under consideration, unless that breaks a rule: the reasons then stay up. */
    static void drop(TimetableGrid grid, TimetableEditor editor, Focus focus) {
        int slot = focus.target();
        if (slot == Focus.NONE || slot == focus.plan().schedule().slot(focus.exam())) {
            focus.consider(Focus.NONE);
        } else if (focus.allows(slot)) {
            editor.move(focus.exam(), slot);
            focus.consider(Focus.NONE);
        } else {
            grid.refused(slot);
        }
    }

    private void pressed(Event event) {
        int exam = focus.exam();
        switch (event.keyCode) {
            case SWT.ARROW_LEFT, SWT.ARROW_RIGHT -> arrow(true, event.keyCode == SWT.ARROW_LEFT ? -1 : 1);
            case SWT.ARROW_UP, SWT.ARROW_DOWN -> arrow(false, event.keyCode == SWT.ARROW_UP ? -1 : 1);
            case SWT.ESC -> focus.select(focus.target() == Focus.NONE ? Focus.NONE : exam);
            default -> {
                if (exam != Focus.NONE) {
                    act(event.keyCode, exam);
                }
            }
        }
    }

    private void act(int key, int exam) {
        Schedule schedule = focus.plan().schedule();
        if (key == SWT.SPACE || key == SWT.CR || key == SWT.KEYPAD_CR) {
            if (focus.target() != Focus.NONE) {
                drop(grid, editor, focus);
            } else if (grid.geometry().model().slotCount() > 0) {
                focus.consider(Math.max(0, schedule.slot(exam)));
            }
        } else if (key == 'p') {
            editor.pin(List.of(exam), !schedule.isPinned(exam));
        } else if (key == 'r') {
            editor.chooseRooms(exam);
        } else if (key == SWT.DEL) {
            editor.unplace(exam);
        }
    }

    private void arrow(boolean sideways, int step) {
        GridModel model = grid.geometry().model();
        int target = focus.target();
        if (target != Focus.NONE) {
            focus.consider(sideways ? model.across(target, step)
                    : Math.max(0, Math.min(model.slotCount() - 1, target + step)));
        } else if (!focus.plan().session().exams().isEmpty()) {
            int exam = focus.exam();
            focus.select(sideways && exam != Focus.NONE ? model.beside(exam, step) : model.along(exam, step));
        }
    }
}
