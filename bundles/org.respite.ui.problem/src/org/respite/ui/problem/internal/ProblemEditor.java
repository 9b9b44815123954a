package org.respite.ui.problem.internal;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;

import org.eclipse.core.resources.IMarker;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.forms.editor.IFormPage;
import org.respite.core.Session;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.ui.Commands;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.problem.internal.edit.Names;

/** Edits an exam session: its exams, students, calendar, rooms and rules. */
public final class ProblemEditor extends ModelEditor<Problem> {

    /** What the frame puts round the titles of the pages that an editor starts with. */
    private static final String TAB_MARGIN = "  ";

    private final Set<Extra> asked = EnumSet.noneOf(Extra.class);
    private Latest analyser;
    private Button more;
    private volatile Analysis analysis;

    public ProblemEditor() {
        super(Problem.class);
    }

    /** Whether the figures and findings on show take in the latest edit. */
    public boolean isAnalysed() {
        return analysis != null && !analyser.isPending();
    }

    boolean isAnalysing() {
        return analyser.isPending();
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

    boolean isAsked(Extra extra) {
        return asked.contains(extra);
    }

    private void offerMore() {
        if (more.getMenu() != null) {
            more.getMenu().dispose();
        }
        Menu menu = new Menu(more);
        more.setMenu(menu);
        for (Extra extra : Extra.values()) {
            MenuItem item = new MenuItem(menu, SWT.CHECK);
            item.setText(extra.label());
            item.setSelection(isAsked(extra));
            item.addListener(SWT.Selection, event -> ask(extra, item.getSelection()));
        }
        menu.setLocation(more.toDisplay(0, more.getSize().y));
        menu.setVisible(true);
    }

    private void ask(Extra extra, boolean wanted) {
        if (wanted) {
            asked.add(extra);
        } else {
            asked.remove(extra);
        }
        showExtraPages(TAB_MARGIN);
        if (wanted) {
            setActivePage(extra.page());
        }
        refreshPages();
    }

    private void showExtraPages(String margin) {
        Problem problem = model();
        showPage("staff", isAsked(Extra.STAFF) || !problem.getStaff().isEmpty()
                || problem.eIsSet(Literals.PROBLEM__STUDENTS_PER_INVIGILATOR)
                || problem.eIsSet(Literals.PROBLEM__LEAST_INVIGILATORS), () -> new StaffPage(this), margin);
        showPage("travel", isAsked(Extra.SITES) || !problem.getTravel().isEmpty()
                || new Names(problem).sites().size() > 1, () -> new TravelPage(this), margin);
    }

    /** The page in front stays until the user leaves it, even if its last row has just been deleted. */
    private void showPage(String id, boolean wanted, Supplier<TablePage<?>> maker, String margin) {
        IFormPage page = findPage(id);
        if (page == null && wanted) {
            try {
                TablePage<?> made = maker.get();
                setPageText(addPage(made), margin + made.getTitle() + margin);
            } catch (PartInitException e) {
                Errors.log(e);
            }
        } else if (page != null && !wanted && page != getActivePageInstance()) {
            removePage(page.getIndex());
        }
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
        showExtraPages("");
        more = addButton("More\u2026", null, this::offerMore);
        more.setToolTipText("Show columns and pages for extra time, staff, sites and wishes");
        addNextStep("Refresh enrolments\u2026", Icons.IMPORT, Commands.REFRESH_ENROLMENTS)
                .setToolTipText("Read enrolments from a file, keeping the calendar, rooms and rules");
        addNextStep("Solve", Icons.SOLVE, Commands.SOLVE).setToolTipText("Make a timetable for this session");
        modelChanged();
    }

    @Override
    protected void modelChanged() {
        Problem problem = model();
        showExtraPages(TAB_MARGIN);
        analyser.compute(() -> Analysis.of(problem), fresh -> {
            analysis = fresh;
            revalidate();
            refreshPages();
        }, () -> {
            analysis = null;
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
