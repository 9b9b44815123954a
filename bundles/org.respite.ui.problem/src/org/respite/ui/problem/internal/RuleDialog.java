package org.respite.ui.problem.internal;

import java.util.List;

import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Text;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.RuleForm;
import org.respite.ui.problem.internal.edit.RuleForm.Detail;
import org.respite.ui.table.CheckList;

/** Makes a rule of any kind, starting from a blank or an existing one. The problem is left as it is. */
final class RuleDialog extends FormDialog {

    private final Problem problem;
    private final Rule original;
    private final Rule result = ProblemFactory.eINSTANCE.createRule();
    private Combo kinds;
    private Label help;
    private ExamChooser exams;
    private CheckList<Slot> slots;
    private CheckList<Room> rooms;
    private Composite daysRow;
    private Spinner days;
    private Text note;
    private Label missing;

    RuleDialog(Shell parent, Toolkit toolkit, Problem problem, Rule original) {
        super(parent, toolkit, original.eContainer() == null ? "Add a rule" : "Change the rule");
        this.problem = problem;
        this.original = original;
    }

    /** A new rule that is in no problem. */
    Rule rule() {
        return result;
    }

    @Override
    protected void createBody(Composite body) {
        Composite top = row(body, 3, "Rule:");
        kinds = new Combo(top, SWT.READ_ONLY);
        RuleKind.VALUES.forEach(kind -> kinds.add(RuleForm.of(kind).name()));
        kinds.select(RuleKind.VALUES.indexOf(original.getKind()));
        kinds.addListener(SWT.Selection, event -> refresh());
        help = toolkit.note(top, "");
        ((GridData) help.getLayoutData()).verticalAlignment = SWT.CENTER;
        Composite middle = toolkit.grid(body, 3);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
        exams = new ExamChooser(middle, toolkit, problem.getExams(), original.getExams(), this::refresh);
        SlotLabels labels = new SlotLabels(problem);
        slots = new CheckList<>(middle, labels::label);
        slots.show(labels.slots(), original.getSlots()::contains);
        rooms = new CheckList<>(middle, room -> room.getName() + " (" + room.getSeats() + ")");
        rooms.show(problem.getRooms(), original.getRooms()::contains);
        for (CheckList<?> list : List.of(slots, rooms)) {
            GridDataFactory.fillDefaults().hint(215, 80).applyTo(list.table());
            list.onChange(this::refresh);
        }
        daysRow = row(body, 2, "Least number of days:");
        days = new Spinner(daysRow, SWT.BORDER);
        days.setValues(Math.max(1, original.getDays()), 1, Fields.MOST_DAYS, 0, 1, 7);
        note = toolkit.createText(row(body, 2, "Note:"), original.getNote());
        note.setMessage("Why the rule is there, or who asked for it");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(note);
        missing = toolkit.note(body, "");
        missing.setForeground(Theme.WARNING.color());
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        refresh();
    }

    private Composite row(Composite body, int columns, String label) {
        Composite row = toolkit.grid(body, columns);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        toolkit.createLabel(row, label);
        return row;
    }

    private RuleForm form() {
        return RuleForm.of(RuleKind.VALUES.get(kinds.getSelectionIndex()));
    }

    private void refresh() {
        RuleForm form = form();
        help.setText(form.help());
        help.requestLayout();
        Toolkit.show(slots.table(), form.detail() == Detail.SLOTS);
        Toolkit.show(rooms.table(), form.detail() == Detail.ROOMS);
        Toolkit.show(daysRow, form.detail() == Detail.DAYS);
        String need = "";
        if (exams.chosen().size() < form.leastExams()) {
            need = "Choose at least " + Words.count(form.leastExams(), "exam") + ": double-click each in the list.";
        } else if (form.detail() == Detail.SLOTS && slots.checked().isEmpty()) {
            need = problem.getSlots().isEmpty() ? "There are no slots yet: make the calendar first." : "Tick a slot.";
        } else if (form.detail() == Detail.ROOMS && rooms.checked().isEmpty()) {
            need = problem.getRooms().isEmpty() ? "There are no rooms yet: add them first." : "Tick a room.";
        }
        missing.setText(need);
        getButton(IDialogConstants.OK_ID).setEnabled(need.isEmpty());
    }

    @Override
    protected void okPressed() {
        Detail detail = form().detail();
        result.setKind(form().kind());
        result.getExams().addAll(exams.chosen());
        result.getSlots().addAll(detail == Detail.SLOTS ? slots.checked() : List.of());
        result.getRooms().addAll(detail == Detail.ROOMS ? rooms.checked() : List.of());
        result.setDays(detail == Detail.DAYS ? days.getSelection() : 0);
        result.setNote(note.getText().strip());
        super.okPressed();
    }
}
