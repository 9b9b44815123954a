package org.respite.ui.timetable.internal;

import java.util.List;

import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.explain.SlotOption;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.table.CheckList;

/** Chooses the rooms of one exam in its slot. */
final class RoomsDialog extends Dialog {

    private final Plan plan;
    private final int exam;
    private final List<RoomUse> uses;
    private List<Integer> rooms;
    private Label total;

    RoomsDialog(Shell parent, Plan plan, int exam) {
        super(parent);
        this.plan = plan;
        this.exam = exam;
        uses = RoomUse.inSlot(plan.session(), plan.schedule().with(exam, Assignment.UNPLACED, List.of()),
                plan.schedule().slot(exam));
        rooms = plan.schedule().seats(exam).stream().map(Seats::room).toList();
    }

    List<Integer> rooms() {
        return rooms;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void configureShell(Shell shell) {
        super.configureShell(shell);
        shell.setText("Rooms for " + plan.exam(exam).code());
    }

    @Override
    protected Control createDialogArea(Composite parent) {
        Composite area = (Composite) super.createDialogArea(parent);
        new Label(area, SWT.NONE).setText("Tick the rooms for " + Words.count(plan.exam(exam).students(), "student")
                + " on " + plan.when(exam) + ".");
        CheckList<RoomUse> list = new CheckList<>(area, this::describe);
        GridDataFactory.fillDefaults().grab(true, true).hint(520, 260).applyTo(list.table());
        list.show(uses, use -> rooms.contains(use.room()));
        list.onChange(() -> {
            rooms = list.checked().stream().map(RoomUse::room).toList();
            showTotal();
        });
        total = Theme.keepColors(new Label(area, SWT.WRAP));
        GridDataFactory.fillDefaults().hint(520, convertHeightInCharsToPixels(3)).applyTo(total);
        showTotal();
        return area;
    }

    private String describe(RoomUse use) {
        String name = plan.session().rooms().get(use.room()).name();
        if (!use.available()) {
            return name + ": not available then";
        }
        return name + ": " + Math.max(0, use.free()) + " of " + Words.count(use.seats(), "seat") + " free"
                + (use.exams().isEmpty() ? "" : ", with " + plan.session().codes(use.exams()));
    }

    private void showTotal() {
        Schedule trial = RoomUse.reseat(plan.session(), plan.schedule(), exam, rooms);
        List<String> faults = rooms.isEmpty() ? List.of("Nobody has a seat.")
                : SlotOption.of(plan.session(), trial, exam, trial.slot(exam)).whyNot();
        total.setText(faults.isEmpty() ? "Everyone has a seat, and no rule is broken." : Words.literal(faults.get(0)));
        total.setForeground((faults.isEmpty() ? Theme.GOOD : Theme.BAD).color());
    }
}
