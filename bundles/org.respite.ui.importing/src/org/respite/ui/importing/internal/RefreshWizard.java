package org.respite.ui.importing.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.respite.io.EnrolmentRefresh;
import org.respite.io.ImportOptions;
import org.respite.io.ImportReport.Note;
import org.respite.io.ImportResult;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Problem;
import org.respite.ui.editor.ModelEditor;

/** Replaces the enrolments of an open problem, as one step that can be undone, after showing what would change. */
final class RefreshWizard extends SourceWizard {

    private record Comparison(EnrolmentRefresh refresh, List<Note> notes) {
    }

    private final ModelEditor<?> editor;
    private final Problem problem;
    private EnrolmentRefresh refresh;

    RefreshWizard(ModelEditor<?> editor, Problem problem) {
        super("Refresh Enrolments", "Choose the latest file of all enrolments. Slots, rooms, rules and pins are kept.",
                ReviewPage.ofChanges());
        this.editor = editor;
        this.problem = problem;
    }

    @Override
    public void addPages() {
        addPage(source);
        addPage(review);
    }

    @Override
    boolean prepare(ImportPage leaving, ImportPage entering) {
        Path path = source.path();
        ImportOptions options = source.options();
        // The dialog is modal, so nobody edits the problem while another thread reads it.
        Comparison comparison = run(leaving, true,
                monitor -> compare(ProblemFiles.readEnrolments(path, options, monitor)));
        if (comparison != null) {
            refresh = comparison.refresh();
            review.show(refresh.summary(), comparison.notes(), "");
        }
        return comparison != null;
    }

    @Override
    boolean finish() {
        if (editor.model() != problem) {
            review.showError("The problem changed on disk and was opened again. Cancel, and refresh it once more.");
            return false;
        }
        if (!refresh.isEmpty()) {
            editor.getEditingDomain().getCommandStack().execute(refresh.command());
        }
        return true;
    }

    private Comparison compare(ImportResult fresh) {
        EnrolmentRefresh found = EnrolmentRefresh.of(problem, fresh.problem());
        List<Note> notes = new ArrayList<>();
        found.warnings().forEach(warning -> notes.add(new Note(true, warning)));
        notes.addAll(fresh.report().notes().subList(1, fresh.report().notes().size()));
        found.changes().forEach(change -> notes.add(new Note(false, change)));
        return new Comparison(found, notes);
    }
}
