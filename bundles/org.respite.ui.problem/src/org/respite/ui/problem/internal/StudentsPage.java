package org.respite.ui.problem.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.io.CellValues;
import org.respite.model.RuleKinds;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.model.problem.Student;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.Removals;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The students and cohorts, and the enrolments of the one who is chosen. */
final class StudentsPage extends TablePage<Student> {

    private Label heading;
    private RowTable<Exam> enrolments;
    private Button enrol;

    StudentsPage(ProblemEditor editor) {
        super(editor, Student.class, "Students");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "student", List.of(
                Column.text("Student", 90, Student::getCode).withIcon(editor::badge).editable(this::setCode),
                Column.<Student>text("Exams", 150, student -> Names.codes(student.getExams()))
                        .sortedBy(student -> student.getExams().size())
                        .editable(setter(Features.ENROLMENTS, text -> names().exams(text))),
                Column.number("Head count", 90, Student::getHeadCount).editable(setter(
                        ProblemPackage.Literals.STUDENT__HEAD_COUNT,
                        text -> Fields.positive(text, "The head count")))
                        .withTip("More than 1 for a cohort who all sit the same exams"),
                extra(Extra.DETAILS, "Name", 120, Literals.STUDENT__NAME, CellValues::code),
                extra(Extra.ARRANGEMENTS, "Extra time", 85, Literals.STUDENT__EXTRA_TIME, CellValues::extraTime)
                        .withTip("With rest breaks: 25%, 30 (minutes) or 15 an hour"),
                extra(Extra.ARRANGEMENTS, "Needs", 75, Literals.STUDENT__NEEDS, this::needs)
                        .withTip("Features of the room, such as step-free, or own for a room alone"),
                extra(Extra.ARRANGEMENTS, "Unavailable", 120, Literals.STUDENT__UNAVAILABLE,
                        text -> names().absences(text)).withTip(Fields.TIMES_HINT),
                // These change no timetable, so they are the ones to scroll to in a narrow window.
                extra(Extra.DETAILS, "Programme", 100, Literals.STUDENT__PROGRAMME, CellValues::code),
                extra(Extra.DETAILS, "E-mail", 120, Literals.STUDENT__EMAIL, CellValues::code)));
        table.whenEmpty("The students go here, each with the exams that they sit. Press Add, paste rows from a "
                + "spreadsheet, or import a file.");
        table.searchable("Student or exam").onAdd(this::addStudent)
                .onDelete(students -> delete(Removals.deleteStudents(edits("Delete"), model(), students), ""));
        offerPaste(Pasting.ENROLMENTS);
        Composite side = sidePanel(body, toolkit, 270);
        heading = toolkit.heading(side, "");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(heading);
        enrolments = new RowTable<>(side, toolkit, "exam",
                List.of(Column.text("Exam", 85, Exam::getCode), Column.text("Title", 160, Exam::getTitle)));
        enrolments.whenEmpty("The exams of the chosen student are listed here.");
        enrol = enrolments.button("Enrol\u2026", Icons.ADD, this::enrol);
        enrolments.selectionButton("Drop", Icons.DELETE, 1, this::drop);
        table.onSelect(this::showEnrolments);
        showEnrolments(List.of());
    }

    @Override
    protected List<Student> rows() {
        return model().getStudents();
    }

    private Student addStudent() {
        Student student = ProblemFactory.eINSTANCE.createStudent();
        student.setCode(Names.fresh("New student", rows().stream().map(Student::getCode)));
        return add(Features.STUDENTS, student);
    }

    private void setCode(Student student, String text) {
        set(student, ProblemPackage.Literals.STUDENT__CODE,
                Names.unique(text, "student id",
                        rows().stream().filter(other -> other != student).map(Student::getCode)));
    }

    private List<String> needs(String text) {
        List<String> needs = CellValues.needs(text);
        names().offered(needs.stream().filter(need -> !RuleKinds.OWN_ROOM_NEED.equals(need)).toList());
        return needs;
    }

    private void showEnrolments(List<Student> students) {
        heading.setText(students.isEmpty() ? "Choose a student" : "Exams of " + (students.size() == 1
                ? Words.literal(students.get(0).getCode()) : Words.count(students.size(), "student")));
        enrol.setEnabled(!students.isEmpty());
        enrolments.setRows(students.stream().flatMap(student -> student.getExams().stream()).distinct().toList());
    }

    private void enrol() {
        List<Student> chosen = table.selection();
        Problem before = model();
        EnrolDialog dialog = new EnrolDialog(getSite().getShell(), editor.toolkit(), before);
        if (dialog.open() != Window.OK) {
            return;
        }
        // The file may have been loaded again behind the dialog, which leaves its choices in a discarded model.
        Problem problem = model();
        List<Student> students = problem == before ? chosen : namesakes(chosen, problem.getStudents(),
                Student::getCode);
        List<Exam> exams = problem == before ? dialog.exams() : namesakes(dialog.exams(), problem.getExams(),
                Exam::getCode);
        if (students.size() != chosen.size() || exams.size() != dialog.exams().size()) {
            Errors.show("Nobody was enrolled", "The file changed on disk meanwhile, and so did some of these "
                    + "students or exams. Choose them again.");
            return;
        }
        Edits edits = edits("Enrol");
        students.forEach(student -> edits.add(student, Features.ENROLMENTS,
                exams.stream().filter(exam -> !student.getExams().contains(exam)).toList()));
        edits.apply();
    }

    private static <R> List<R> namesakes(List<R> old, List<R> current, Function<R, String> code) {
        Set<String> codes = old.stream().map(code).collect(Collectors.toSet());
        return current.stream().filter(row -> codes.contains(code.apply(row))).toList();
    }

    private void drop(List<Exam> exams) {
        Edits edits = edits("Drop");
        Set<Exam> dropped = new HashSet<>(exams);
        table.selection().forEach(student -> edits.remove(student, Features.ENROLMENTS, dropped));
        edits.apply();
    }
}
