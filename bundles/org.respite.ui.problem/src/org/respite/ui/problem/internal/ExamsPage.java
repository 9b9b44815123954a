package org.respite.ui.problem.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Composite;
import org.respite.io.CellValues;
import org.respite.model.problem.Exam;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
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
                Column.number("Conflicts", 75,
                        exam -> editor.analysis().map(known -> known.conflicts(exam)).orElse(0))));
        table.table().getColumn(6).setToolTipText("How many other exams share a student with this one");
        table.searchable("Search exams").onAdd(this::addExam)
                .onDelete(exams -> Removals.deleteExams(edits("Delete"), model(), exams).apply());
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
