package org.respite.ui.problem.internal;

import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.util.EcoreUtil;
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
import org.respite.io.Limits;
import org.respite.model.RuleKinds;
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
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.RuleForm;
import org.respite.ui.problem.internal.edit.RuleForm.Detail;
import org.respite.ui.problem.internal.edit.Strengths;
import org.respite.ui.table.CheckList;

/** Makes a rule of any kind, starting from a blank or an existing one. The problem is left as it is. */
final class RuleDialog extends FormDialog {

    private static final String IN_POINTS = "So many points:";
    private static final int LABEL_CHARACTERS = 11;
    private static final int SPINNER_CHARACTERS = 22;
    private static final Map<Detail, Integer> USUAL_NUMBERS = Map.of(Detail.MINUTES, 60, Detail.SEATS, 500,
            Detail.SIZE, 200);

    private final Problem problem;
    private final Rule original;
    private Rule result;
    private Combo kinds;
    private Label help;
    private ExamChooser exams;
    private CheckList<Slot> slots;
    private CheckList<Room> rooms;
    private Composite middle;
    private Label numberLabel;
    private Spinner number;
    private Text times;
    private Text audience;
    private Combo strengths;
    private Spinner points;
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
        kinds.addListener(SWT.Selection, event -> {
            showNumber();
            refresh();
        });
        help = toolkit.note(top, "");
        ((GridData) help.getLayoutData()).verticalAlignment = SWT.CENTER;
        middle = toolkit.grid(body, 3);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
        exams = new ExamChooser(middle, toolkit, problem.getExams(), original.getExams(), this::refresh);
        SlotLabels labels = new SlotLabels(problem);
        slots = new CheckList<>(middle, labels::label);
        slots.show(labels.slots(), original.getSlots()::contains);
        rooms = new CheckList<>(middle, room -> room.getName() + " (" + room.getSeats() + ")");
        rooms.show(problem.getRooms(), original.getRooms()::contains);
        for (CheckList<?> list : List.of(slots, rooms)) {
            GridDataFactory.fillDefaults().hint(215, 80).grab(false, true).applyTo(list.table());
            list.onChange(this::refresh);
        }
        createFields(body);
        missing = toolkit.note(body, "");
        missing.setForeground(Theme.WARNING.color());
    }

    private void createFields(Composite body) {
        Composite numberRow = row(body, 2, "");
        numberLabel = (Label) numberRow.getChildren()[0];
        numberLabel.setLayoutData(null);
        number = spinner(numberRow);
        showNumber();
        times = field(body, "Times:", Names.spaced(original.getWhen()), Fields.TIMES_HINT);
        audience = field(body, "For:", Names.audience(original.getProgrammes(), original.getStudents()),
                "Everyone, or else programmes and students' ids, parted by semicolons");

        Composite strengthRow = row(body, 3, "Strength:");
        strengths = new Combo(strengthRow, SWT.READ_ONLY);
        Strengths.after(Strengths.MUST).forEach(strengths::add);
        strengths.add(IN_POINTS);
        int named = original.getWeight() == 0 ? 0 : strengths.indexOf(Strengths.of(original.getWeight()));
        strengths.select(named < 0 ? strengths.indexOf(IN_POINTS) : named);
        strengths.setToolTipText("A wish gives way where keeping it would cost the students more");
        strengths.addListener(SWT.Selection, event -> refresh());
        points = spinner(strengthRow);
        points.setValues(Math.max(1, original.getWeight()), 1, Limits.WEIGHT, 0, 1, 100);
        points.setToolTipText("The cost each time that it is missed. One point is about one student with exams on "
                + "consecutive days");
        note = field(body, "Note:", original.getNote(), "Why the rule is there, or who asked for it");
    }

    /** Its range changes with the kind of rule, and its own idea of its width then cuts off the buttons. */
    private Spinner spinner(Composite row) {
        Spinner spinner = new Spinner(row, SWT.BORDER);
        GridDataFactory.swtDefaults().hint(convertWidthInCharsToPixels(SPINNER_CHARACTERS), SWT.DEFAULT)
                .applyTo(spinner);
        return spinner;
    }

    private Text field(Composite body, String label, String value, String hint) {
        Text field = toolkit.createText(row(body, 2, label), value);
        field.setMessage(hint);
        field.addListener(SWT.Modify, event -> refresh());
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    private void showNumber() {
        Detail detail = form().detail();
        boolean isOwn = RuleForm.of(original.getKind()).detail() == detail;
        numberLabel.setText(detail.number() + ":");
        number.setValues(isOwn ? form().number(original) : USUAL_NUMBERS.getOrDefault(detail, 1), 1,
                Math.max(2, detail.most()), 0, 1, 10);
        numberLabel.requestLayout();
    }

    @Override
    protected void createButtonsForButtonBar(Composite parent) {
        super.createButtonsForButtonBar(parent);
        refresh();
    }

    private Composite row(Composite body, int columns, String label) {
        Composite row = toolkit.grid(body, columns);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(row);
        GridDataFactory.swtDefaults().hint(convertWidthInCharsToPixels(LABEL_CHARACTERS), SWT.DEFAULT)
                .applyTo(toolkit.createLabel(row, label));
        return row;
    }

    private RuleForm form() {
        return RuleForm.of(RuleKind.VALUES.get(kinds.getSelectionIndex()));
    }

    private void refresh() {
        RuleForm form = form();
        boolean timed = RuleKinds.takesTimes(form.kind());
        help.setText(form.help());
        help.requestLayout();
        Toolkit.show(middle, form.leastExams() > 0 || timed);
        exams.show(form.leastExams() > 0);
        Toolkit.show(slots.table(), timed);
        Toolkit.show(rooms.table(), form.detail() == Detail.ROOMS);
        Toolkit.show(number.getParent(), !form.detail().number().isEmpty());
        Toolkit.show(times.getParent(), timed);
        Toolkit.show(audience.getParent(), form.takesAudience());
        Toolkit.show(strengths.getParent(), RuleKinds.takesWeight(form.kind()));
        Toolkit.show(points, IN_POINTS.equals(strengths.getText()));
        String need;
        try {
            result = read(form);
            need = lack(form);
            nameFirstStrength();
        } catch (IllegalArgumentException wrong) {
            need = wrong.getMessage();
        }
        missing.setText(Words.literal(need));
        missing.requestLayout();
        getButton(IDialogConstants.OK_ID).setEnabled(need.isEmpty());
    }

    /** A rule that is always a wish has no Must. */
    private void nameFirstStrength() {
        Rule unweighted = EcoreUtil.copy(result);
        unweighted.setWeight(0);
        int chosen = strengths.getSelectionIndex();
        if (!strengths.getItem(0).equals(Strengths.of(unweighted))) {
            strengths.setItem(0, Strengths.of(unweighted));
            strengths.select(chosen);
        }
    }

    private Rule read(RuleForm form) {
        Names names = new Names(problem);
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.setKind(form.kind());
        rule.getExams().addAll(form.leastExams() > 0 ? exams.chosen() : List.of());
        rule.getRooms().addAll(form.detail() == Detail.ROOMS ? rooms.checked() : List.of());
        form.setNumber(rule, number.getSelection());
        if (RuleKinds.takesTimes(form.kind())) {
            Names.Times typed = names.times(times.getText());
            rule.getSlots().addAll(slots.checked());
            rule.getSlots().addAll(typed.slots());
            rule.setWhen(typed.when());
        }
        if (form.takesAudience()) {
            Names.Audience whom = names.audience(audience.getText());
            rule.getProgrammes().addAll(whom.programmes());
            rule.getStudents().addAll(whom.students());
        }
        if (RuleKinds.takesWeight(form.kind())) {
            rule.setWeight(IN_POINTS.equals(strengths.getText()) ? points.getSelection()
                    : Strengths.points(strengths.getText()));
        }
        rule.setNote(note.getText().strip());
        return rule;
    }

    private String lack(RuleForm form) {
        if (result.getExams().size() < form.leastExams()) {
            return "Choose at least " + Words.count(form.leastExams(), "exam") + ": double-click each in the list.";
        }
        if (form.detail() == Detail.SLOTS && result.getSlots().isEmpty() && result.getWhen().isEmpty()) {
            return problem.getSlots().isEmpty() ? "There are no slots yet: make the calendar first."
                    : "Tick a slot, or type some times.";
        }
        if (form.detail() == Detail.ROOMS && result.getRooms().isEmpty()) {
            return problem.getRooms().isEmpty() ? "There are no rooms yet: add them first." : "Tick a room.";
        }
        return "";
    }

    @Override
    protected void okPressed() {
        result = read(form());
        super.okPressed();
    }
}
