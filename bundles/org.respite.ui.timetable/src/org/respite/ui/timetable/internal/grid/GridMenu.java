package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ObjIntConsumer;

import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.TimetableEditor;

/** The context menu of the exams in hand. */
final class GridMenu {

    private final TimetableGrid grid;
    private final TimetableEditor editor;
    private final Focus focus;
    private final List<ObjIntConsumer<IMenuManager>> additions = new ArrayList<>();

    GridMenu(TimetableGrid grid, TimetableEditor editor) {
        this.grid = grid;
        this.editor = editor;
        focus = grid.focus();
        MenuManager menu = new MenuManager();
        menu.setRemoveAllWhenShown(true);
        menu.addMenuListener(this::fill);
        grid.setMenu(menu.createContextMenu(grid));
    }

    static void add(IMenuManager menu, String text, Runnable step) {
        menu.add(new Action(text) {
            @Override
            public void run() {
                step.run();
            }
        });
    }

    void add(ObjIntConsumer<IMenuManager> addition) {
        additions.add(addition);
    }

    private void fill(IMenuManager menu) {
        int exam = focus.exam();
        if (exam == Focus.NONE) {
            return;
        }
        Plan plan = focus.plan();
        List<Integer> exams = focus.selection();
        String name = Words.literal(plan.name(exams));
        if (focus.relocation().isPresent()) {
            boolean barred = focus.option(focus.target()).filter(option -> !option.allowed()).isPresent();
            add(menu, "&Move " + name + " Here" + (barred ? " Anyway" : ""),
                    barred ? grid.mover()::insist : grid.mover()::drop);
        }
        if (exams.stream().anyMatch(plan::isPlaced)) {
            boolean pinned = plan.arePinned(exams);
            add(menu, (pinned ? "Un&pin " : "&Pin ") + name, () -> editor.pin(exams, !pinned));
            if (exams.size() == 1 && !plan.session().rooms().isEmpty()) {
                add(menu, "Change &Rooms\u2026", () -> editor.chooseRooms(exam));
            }
            add(menu, exams.size() == 1 ? "&Take Out of Its Slot" : "&Take Out of Their Slots",
                    () -> editor.unplace(exams));
        }
        menu.add(new Separator());
        int slot = plan.schedule().slot(exam);
        add(menu, "Select &All in This Slot", () -> focus.select(grid.geometry().model().inOrder().stream()
                .filter(other -> plan.schedule().slot(other) == slot).toList()));
        if (exams.size() == 1) {
            additions.forEach(addition -> addition.accept(menu, exam));
        }
    }
}
