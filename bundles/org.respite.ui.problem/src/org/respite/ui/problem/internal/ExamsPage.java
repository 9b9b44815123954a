package org.respite.ui.problem.internal;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Composite;
import org.respite.io.CellValues;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.Removals;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The exams, and the merging of cross-listed ones. */
final class ExamsPage extends TablePage<Exam> {

    ExamsPage(ProblemEditor editor) {
        super(editor, Exam.class, "Exams");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "exam", List.of(
                Column.text("Exam", 110, Exam::getCode).withIcon(editor::badge).editable(this::setCode),
                Column.text("Title", 230, Exam::getTitle)
                        .editable(setter(ProblemPackage.Literals.EXAM__TITLE, text -> text)),
                Column.<Exam>text("Minutes", 70, exam -> Fields.optional(exam.getMinutes())).right()
                        .editable(setter(ProblemPackage.Literals.EXAM__MINUTES, text -> CellValues.minutes(text, ""))),
                Column.text("Department", 140, Exam::getDepartment)
                        .editable(setter(ProblemPackage.Literals.EXAM__DEPARTMENT, text -> text)),
                Column.<Exam>text("Cross-listed as", 110, exam -> String.join("; ", exam.getOtherCodes()))
                        .editable(this::setOtherCodes),
                Column.number("Students", 75, exam -> editor.analysis().map(known -> known.students(exam)).orElse(0)),
                Column.<Exam>number("Conflicts", 75,
                        exam -> editor.analysis().map(known -> known.conflicts(exam)).orElse(0))
                        .withTip("How many other exams share a student with this one"),
                extra(Extra.STAFF, Column.text("Instructors", 100, ExamsPage::instructors), Features.INSTRUCTORS)
                        .editable(this::setInstructors).withTip("Their exams avoid each other, and their absences"),
                extra(Extra.ARRANGEMENTS, "Needs", 80, Literals.EXAM__NEEDS,
                        text -> names().offered(CellValues.features(text)))
                        .withTip("Features that each of its rooms must have, such as computer")));
        table.whenEmpty("The exams to be timetabled go here, each with its code and length. Press Add, paste rows "
                + "from a spreadsheet, or import a file.");
        table.searchable("Search exams").onAdd(this::addExam)
                .onDelete(exams -> delete(Removals.deleteExams(edits("Delete"), model(), exams), ""));
        table.selectionButton("Merge", null, 2, this::merge)
                .setToolTipText("Select cross-listed codes with Ctrl, then merge them into one exam");
        offerPaste(Pasting.EXAMS);
    }

    @Override
    protected List<Exam> rows() {
        return model().getExams();
    }

    private Exam addExam() {
        Exam exam = ProblemFactory.eINSTANCE.createExam();
        exam.setCode(Names.fresh("New exam", codesBesides(exam)));
        return add(Features.EXAMS, exam);
    }

    private void setCode(Exam exam, String text) {
        set(exam, ProblemPackage.Literals.EXAM__CODE,
                Names.unique(text, "exam code", Stream.concat(codesBesides(exam), exam.getOtherCodes().stream())));
    }

    private void setOtherCodes(Exam exam, String text) {
        List<String> codes = Names.split(text).stream().filter(code -> !code.equals(exam.getCode())).toList();
        codesBesides(exam).filter(codes::contains).findFirst().ifPresent(code -> {
            throw new IllegalArgumentException(code + " is another exam. To make the two one, select both and Merge.");
        });
        set(exam, ProblemPackage.Literals.EXAM__OTHER_CODES, codes);
    }

    private static String instructors(Exam exam) {
        return exam.getInstructors().stream().map(Staff::getCode).collect(Collectors.joining("; "));
    }

    /** Someone new joins the staff, with no share of the invigilation. */
    private void setInstructors(Exam exam, String text) {
        Map<String, Staff> added = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        List<Staff> people = Names.split(text).stream().map(name -> names().findStaff(name)
                .orElseGet(() -> added.computeIfAbsent(name, code -> StaffPage.person(code, 0)))).distinct().toList();
        edits("Typing").add(model(), Features.STAFF, added.values()).setAll(exam, Features.INSTRUCTORS, people).apply();
        if (!added.isEmpty()) {
            table.banner().show(Tone.INFO, "Added to the Staff page, with no invigilation: "
                    + String.join(", ", added.keySet()) + ".", table.banner().dismiss());
        }
    }

    private Stream<String> codesBesides(Exam exam) {
        return rows().stream().filter(other -> other != exam)
                .flatMap(other -> Stream.concat(Stream.of(other.getCode()), other.getOtherCodes().stream()));
    }

    private void merge(List<Exam> exams) {
        Removals.mergeExams(edits("Merge"), model(), exams).apply();
        table.banner().show(Tone.GOOD, exams.get(0).getCode() + " is now one exam for all their students, and also "
                + "printed as " + Words.some(exams.get(0).getOtherCodes(), 8) + ".", table.banner().dismiss());
    }
}
