package org.respite.ui.problem.internal;

import java.util.List;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.ui.Toolkit;

/** Chooses the exams in which to enrol some students. */
final class EnrolDialog extends FormDialog {

    private final Problem problem;
    private ExamChooser chooser;

    EnrolDialog(Shell parent, Toolkit toolkit, Problem problem) {
        super(parent, toolkit, "Enrol in exams");
        this.problem = problem;
    }

    List<Exam> exams() {
        return chooser.chosen();
    }

    @Override
    protected void createBody(Composite body) {
        chooser = new ExamChooser(body, toolkit, problem.getExams(), List.of(), () -> { });
    }

    @Override
    protected void okPressed() {
        chooser.takeSelectionIfNoneChosen();
        super.okPressed();
    }
}
