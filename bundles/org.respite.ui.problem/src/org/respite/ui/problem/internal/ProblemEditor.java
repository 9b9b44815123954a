package org.respite.ui.problem.internal;

import java.util.List;
import java.util.Optional;

import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.ui.PartInitException;
import org.respite.core.Session;
import org.respite.model.problem.Problem;
import org.respite.ui.Commands;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;

/** Edits an exam session: its exams, students, calendar, rooms and rules. */
public final class ProblemEditor extends ModelEditor<Problem> {

    private Latest analyser;
    private volatile Analysis analysis;

    public ProblemEditor() {
        super(Problem.class);
    }

    /** Whether the figures and findings on show take in the latest edit. */
    public boolean isAnalysed() {
        return analysis != null && !analyser.isPending();
    }

    /** The latest there is, which may be an edit behind the model; empty at first. */
    Optional<Analysis> analysis() {
        return Optional.ofNullable(analysis);
    }

    /** The icon for a row that has an error or a warning; otherwise null. */
    Icons badge(EObject row) {
        return analysis().map(known -> known.severities().get(row))
                .map(severity -> severity == IMarker.SEVERITY_ERROR ? Icons.ERROR : Icons.WARNING).orElse(null);
    }

    @Override
    protected void createPages(Problem problem) throws PartInitException {
        if (analyser == null) {
            analyser = new Latest(getContainer(), "Checking the session");
        }
        analysis = null;
        addPage(new OverviewPage(this));
        addPage(new ExamsPage(this));
        addPage(new StudentsPage(this));
        addPage(new CalendarPage(this));
        addPage(new RoomsPage(this));
        addPage(new RulesPage(this));
        addNextStep("Refresh enrolments\u2026", Icons.IMPORT, Commands.REFRESH_ENROLMENTS)
                .setToolTipText("Read enrolments from a file, keeping the calendar, rooms and rules");
        addNextStep("Solve", Icons.SOLVE, Commands.SOLVE).setToolTipText("Make a timetable for this session");
        modelChanged();
    }

    @Override
    protected void modelChanged() {
        Problem problem = model();
        analyser.compute(() -> Analysis.of(problem), fresh -> {
            analysis = fresh;
            revalidate();
            refreshPages();
        });
    }

    @Override
    protected List<Issue> validate(Problem problem) {
        return analysis().map(Analysis::issues).orElse(List.of());
    }

    @Override
    public <A> A getAdapter(Class<A> adapter) {
        if (adapter == Session.class && model() != null) {
            return adapter.cast(isAnalysed() ? analysis.session() : Session.of(model()));
        }
        return adapter == Problem.class ? adapter.cast(model()) : super.getAdapter(adapter);
    }
}
