package org.respite.ui.problem.internal;

import java.time.DateTimeException;
import java.time.ZoneId;
import java.util.HashMap;
import java.util.Map;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Session;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemPackage;
import org.respite.ui.Card;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;

/** The session in figures, whether it can be solved, and which exams share students. */
final class OverviewPage extends ModelPage<Problem> {

    private final ProblemEditor editor;
    private final Map<String, Card> cards = new HashMap<>();
    private Readiness readiness;
    private Label conflicts;
    private ConflictPicture picture;

    OverviewPage(ProblemEditor editor) {
        super(editor, "overview", "Overview");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Composite figures = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(6).equalWidth(true).spacing(6, 0).applyTo(figures);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(figures);
        addCard(figures, "Exams", "exams");
        addCard(figures, "Students", "students");
        addCard(figures, "Enrolments", "students");
        addCard(figures, "Slots", "calendar");
        addCard(figures, "Rooms", "rooms");
        addCard(figures, "Rules", "rules");
        Composite columns = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(2).extendedMargins(0, 0, 4, 0).spacing(20, 0).applyTo(columns);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns);
        Composite left = toolkit.grid(columns, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(380, SWT.DEFAULT).applyTo(left);
        readiness = new Readiness(left, toolkit, editor);
        GridDataFactory.fillDefaults().indent(0, 8).applyTo(toolkit.heading(left, "About this session"));
        createDetails(left, toolkit);
        Composite right = toolkit.grid(columns, 1);
        GridDataFactory.fillDefaults().grab(true, true).hint(260, SWT.DEFAULT).applyTo(right);
        toolkit.heading(right, "Exams that share students");
        conflicts = toolkit.note(right, "");
        picture = new ConflictPicture(right);
        GridDataFactory.fillDefaults().grab(true, true).hint(200, 120).applyTo(picture);
    }

    private void addCard(Composite parent, String title, String page) {
        cards.put(title, new Card(parent, title, () -> editor.setActivePage(page)));
    }

    private void createDetails(Composite parent, Toolkit toolkit) {
        Composite details = toolkit.grid(parent, 2);
        GridDataFactory wide = GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).indent(4, 0);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(details);
        toolkit.createLabel(details, "Name:");
        Text name = toolkit.createText(details, "");
        wide.applyTo(name);
        editor.bindings().text(name, model(), ProblemPackage.Literals.PROBLEM__NAME);
        toolkit.createLabel(details, "Time zone:");
        Text zone = toolkit.createText(details, "");
        zone.setMessage("That of this computer, or one such as Europe/London");
        wide.applyTo(zone);
        editor.bindings().<String>text(zone, model(), ProblemPackage.Literals.PROBLEM__TIME_ZONE, OverviewPage::zone,
                text -> text);
        toolkit.createLabel(details, "Notes:");
        Text notes = toolkit.createText(details, "", SWT.MULTI | SWT.WRAP | SWT.V_SCROLL);
        wide.hint(100, 3 * notes.getLineHeight()).applyTo(notes);
        editor.bindings().text(notes, model(), ProblemPackage.Literals.PROBLEM__NOTES);
    }

    private static String zone(String text) {
        try {
            return text.isBlank() ? "" : ZoneId.of(text.strip()).getId();
        } catch (DateTimeException e) {
            throw new IllegalArgumentException("Use a name such as Europe/London or America/Toronto.", e);
        }
    }

    @Override
    protected void refresh() {
        editor.analysis().ifPresentOrElse(this::show, this::showNothing);
    }

    private void showNothing() {
        cards.values().forEach(card -> card.show("", "", Theme.MUTED));
        conflicts.setText(editor.isAnalysing() ? "Counting\u2026" : "");
    }

    private void show(Analysis analysis) {
        Session.Statistics figures = analysis.statistics();
        show("Exams", figures.exams(), "");
        show("Students", figures.students(), "");
        show("Enrolments", figures.enrolments(), "");
        show("Slots", figures.slots(), "on " + Words.count(figures.days(), "day"));
        show("Rooms", figures.rooms(), figures.rooms() == 0 ? "" : Words.count(figures.seats(), "seat"));
        int limits = model().getWorkloadLimits().size();
        show("Rules", model().getRules().size(), limits == 0 ? "" : "and " + Words.count(limits, "limit"));
        conflicts.setText(figures.enrolments() == 0 ? "The picture appears once there are enrolments."
                : Words.count(figures.conflictingPairs(), "pair") + " (" + Math.round(100 * figures.density())
                        + "% of all) cannot share a slot. The largest exam has "
                        + Words.count(figures.largestExam(), "student") + ", and the busiest student sits "
                        + Words.count(figures.mostExamsPerStudent(), "exam") + ".");
        picture.show(analysis.matrix());
        readiness.show(analysis);
        conflicts.requestLayout();
        getManagedForm().reflow(true);
    }

    private void show(String card, long figure, String note) {
        cards.get(card).show(Words.number(figure), note, Theme.MUTED);
    }

    @Override
    protected boolean shows(EObject subject) {
        return subject instanceof Problem;
    }
}
