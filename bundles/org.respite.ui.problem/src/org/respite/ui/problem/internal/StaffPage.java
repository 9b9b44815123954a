package org.respite.ui.problem.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.io.CellValues;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.PeoplePackage;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.Removals;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** Instructors and invigilators, and how many invigilators a room needs. */
final class StaffPage extends TablePage<Staff> {

    StaffPage(ProblemEditor editor) {
        super(editor, Staff.class, "Staff");
    }

    static Staff person(String code, double share) {
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode(code);
        person.setShare(share);
        return person;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "staff member", List.of(
                Column.text("Staff", 100, Staff::getCode).withIcon(editor::badge).editable(this::setCode),
                text("Name", 130, PeoplePackage.Literals.STAFF__NAME, CellValues::code),
                text("E-mail", 130, PeoplePackage.Literals.STAFF__EMAIL, CellValues::code),
                yesOrNo("Senior", 60, PeoplePackage.Literals.STAFF__SENIOR).withTip("Can be in charge of a room"),
                Column.text("Share", 60, StaffPage::share).right()
                        .editable(setter(PeoplePackage.Literals.STAFF__SHARE, CellValues::share))
                        .withTip("Of the invigilation: 1 is a full share, 0.5 is half, and 0 is none"),
                text("Duties a day", 95, PeoplePackage.Literals.STAFF__DUTIES_ADAY,
                        text -> text.isEmpty() ? 0 : Fields.positive(text, "The duties a day")).right()
                        .withTip("The most on one day; empty for any number"),
                text("Unavailable", 150, PeoplePackage.Literals.STAFF__UNAVAILABLE, text -> names().absences(text))
                        .withTip(Fields.TIMES_HINT)));
        table.whenEmpty("Instructors and invigilators go here, with the times when they are away. Press Add, or "
                + "paste rows from a spreadsheet.");
        table.searchable("Search staff")
                .onAdd(() -> add(Features.STAFF, person(Names.fresh("New staff", codesBesides(null)), 1)))
                .onDelete(this::deleteStaff);
        offerPaste(Pasting.STAFF);

        Composite side = sidePanel(body, toolkit, 250);
        toolkit.heading(side, "Invigilators in each room");
        Composite fields = toolkit.grid(side, 2);
        addNumber(fields, toolkit, "Students for each:", Literals.PROBLEM__STUDENTS_PER_INVIGILATOR);
        addNumber(fields, toolkit, "At least:", Literals.PROBLEM__LEAST_INVIGILATORS);
        toolkit.note(side, "Name each exam's instructors on the Exams page. An exam is not held while one of them is "
                + "unavailable.");
    }

    @Override
    protected List<Staff> rows() {
        return model().getStaff();
    }

    private static String share(Staff person) {
        return String.valueOf(person.getShare()).replaceFirst("\\.0$", "");
    }

    private void addNumber(Composite fields, Toolkit toolkit, String label, EStructuralFeature feature) {
        toolkit.createLabel(fields, label);
        Text field = toolkit.createText(fields, "");
        GridDataFactory.swtDefaults().hint(50, SWT.DEFAULT).indent(6, 0).applyTo(field);
        editor.bindings().<Integer>text(field, model(), feature, text -> Fields.positive(text, "The number"),
                String::valueOf);
    }

    private void deleteStaff(List<Staff> staff) {
        Set<Staff> gone = new HashSet<>(staff);
        List<String> exams = model().getExams().stream()
                .filter(exam -> exam.getInstructors().stream().anyMatch(gone::contains)).map(Exam::getCode).toList();
        delete(Removals.deleteStaff(edits("Delete"), model(), staff), exams.isEmpty() ? ""
                : "These exams have lost an instructor, and no longer avoid their absences: " + Words.some(exams, 8)
                        + ".");
    }

    private void setCode(Staff person, String text) {
        set(person, PeoplePackage.Literals.STAFF__CODE, Names.unique(text, "staff id", codesBesides(person)));
    }

    private Stream<String> codesBesides(Staff person) {
        return rows().stream().filter(other -> other != person).map(Staff::getCode);
    }
}
