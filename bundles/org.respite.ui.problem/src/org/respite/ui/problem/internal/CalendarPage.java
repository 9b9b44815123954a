package org.respite.ui.problem.internal;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.respite.io.CellValues;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions.Sitting;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;
import org.respite.ui.problem.internal.edit.CalendarPattern;
import org.respite.ui.problem.internal.edit.Calendars;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.Removals;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The slots, and the form that generates them. */
final class CalendarPage extends TablePage<Slot> {

    private volatile SlotLabels labels;
    private CalendarForm form;
    private Button replace;
    private Button extend;

    CalendarPage(ProblemEditor editor) {
        super(editor, Slot.class, "Calendar");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Composite side = sidePanel(body, toolkit, SWT.DEFAULT);
        int longest = model().getExams().stream().mapToInt(Exam::getMinutes).max().orElse(0);
        form = new CalendarForm(side, toolkit, CalendarPattern.describe(model())
                .orElseGet(() -> CalendarPattern.usual(LocalDate.now(), model().getSlots().size(), longest)));
        Composite buttons = toolkit.grid(side, 2);
        replace = Toolkit.button(buttons, "Replace the calendar", Icons.TIMETABLE, this::replace);
        extend = Toolkit.button(buttons, "Add to the calendar", Icons.ADD, this::extend);
        extend.setToolTipText("Keep the slots that are there: for days with other times, such as Saturdays");
        form.onChange(this::enableButtons);
        Predicate<Slot> dated = slot -> model().isDated();
        table = new RowTable<>(body, toolkit, "slot", List.of(
                Column.<Slot>number("Slot", 50, slot -> labels.number(slot)).withIcon(editor::badge),
                Column.<Slot>text("Date", 135, slot -> labels.date(slot)).sortedBy(slot -> labels.number(slot))
                        .onlyWhen(dated).editable(setter(ProblemPackage.Literals.SLOT__DATE,
                                text -> CellValues.date(text, DateOrder.AUTO))),
                Column.<Slot>text("Start", 70, slot -> labels.start(slot)).onlyWhen(dated)
                        .editable(setter(ProblemPackage.Literals.SLOT__START, CellValues::time)),
                Column.<Slot>text("Minutes", 70, slot -> dated.test(slot) ? String.valueOf(slot.getMinutes()) : "")
                        .right()
                        .onlyWhen(dated)
                        .editable(setter(ProblemPackage.Literals.SLOT__MINUTES, text -> Fields.slotLength(text, ""))),
                Column.<Slot>text("Penalty", 70, slot -> Fields.optional(slot.getPenalty())).right().editable(
                        setter(ProblemPackage.Literals.SLOT__PENALTY, text -> Fields.optional(text, "The penalty")))));
        table.whenEmpty("The slots go here: each date and time at which exams may start. Fill in the form beside "
                + "this table to make them all at once.");
        table.table().getColumn(4).setToolTipText("The cost of each exam held then, for a slot that is best avoided");
        table.onAdd(this::addSlot).onDelete(slots -> delete(Removals.deleteSlots(edits("Delete"), model(), slots),
                adviceOnAbsences()));
        offerPaste(Pasting.SLOTS);
    }

    @Override
    protected List<Slot> rows() {
        return labels.slots();
    }

    @Override
    protected void refresh() {
        labels = new SlotLabels(model());
        super.refresh();
        enableButtons();
    }

    private void enableButtons() {
        boolean empty = model().getSlots().isEmpty();
        replace.setText(empty ? "Make the calendar" : "Replace the calendar");
        replace.setEnabled(!form.sittings().isEmpty());
        replace.requestLayout();
        extend.setEnabled(!form.sittings().isEmpty() && !empty && model().isDated());
    }

    private void replace() {
        Edits edits = edits("Replace Calendar");
        List<Slot> gone = Calendars.replace(edits, model(), form.sittings());
        long touched = model().getRules().stream().filter(rule -> !Collections.disjoint(rule.getSlots(), gone)).count();
        edits.apply();
        String outcome = "The calendar has " + Words.count(model().getSlots().size(), "slot") + ".";
        report(outcome, (touched == 0 ? "" : "Check the Rules page: " + Words.count(touched, "rule")
                + " named slots that have gone. ") + adviceOnAbsences());
    }

    private void extend() {
        Edits edits = edits("Add Slots");
        int added = Calendars.add(edits, model(), form.sittings());
        edits.apply();
        report("Added " + Words.count(added, "slot") + ".", adviceOnAbsences());
    }

    private void report(String outcome, String advice) {
        table.banner().show(advice.isEmpty() ? Tone.GOOD : Tone.WARNING, (outcome + " " + advice).strip(),
                table.banner().dismiss());
    }

    /** A person's absences are text, so a number in them stays while the slots move. */
    private String adviceOnAbsences() {
        long numbered = Stream.concat(model().getStudents().stream().map(Student::getUnavailable),
                model().getStaff().stream().map(Staff::getUnavailable)).filter(when -> !when.isEmpty()
                        && Names.split(when).stream().anyMatch(item -> item.matches("\\d+(?:-\\d+)?"))).count();
        return numbered == 0 ? "" : "Slots may now have other numbers. Check the " + Words.count(numbered, "absence")
                + " given by number, on the Students and Staff pages.";
    }

    /** The slot after the last: the next of the usual times that day, or else the first on the next day. */
    private Slot addSlot() {
        List<Slot> timed = rows().stream().filter(slot -> slot.getDate() != null && slot.getStart() != null).toList();
        if (timed.isEmpty()) {
            Slot first = Calendars.slot(CalendarPattern.usual(LocalDate.now()).sittings().get(0));
            edits("Add").add(model(), Features.SLOTS, List.of(first))
                    .set(model(), ProblemPackage.Literals.PROBLEM__DATED, true).apply();
            return first;
        }
        Slot last = timed.get(timed.size() - 1);
        Comparator<Slot> byStart = Comparator.comparing(Slot::getStart);
        Optional<Slot> later = timed.stream().filter(slot -> slot.getStart().isAfter(last.getStart())).min(byStart);
        Slot like = later.orElseGet(() -> Collections.min(timed, byStart));
        LocalDate date = last.getDate().plusDays(later.isPresent() ? 0 : 1);
        return add(Features.SLOTS, Calendars.slot(new Sitting(date, like.getStart(), like.getMinutes())));
    }
}
