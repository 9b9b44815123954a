package org.respite.ui.alternatives.internal;

import java.util.Optional;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.eclipse.ui.part.ViewPart;
import org.respite.io.InputException;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.ui.Banner;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;

/**
 * Shows the alternatives of the result that was last active. It stays with that result when a timetable without
 * alternatives is activated, since that is what opening one of them does.
 */
public final class AlternativesView extends ViewPart {
    static final String ID = "org.respite.ui.alternatives.view";

    private final IPartListener2 editors = new IPartListener2() {
        @Override
        public void partActivated(IWorkbenchPartReference part) {
            OpenTimetable.of(part.getPart(false)).ifPresent(AlternativesView.this::follow);
        }

        @Override
        public void partClosed(IWorkbenchPartReference part) {
            if (source != null && source.editor() == part.getPart(false)) {
                showNothing();
            }
        }
    };
    private Toolkit toolkit;
    private ScrolledForm form;
    /** An editor's listener lasts as long as a control, so each editor that is followed gets one of its own. */
    private Control subscription;
    private OpenTimetable source;
    private Timetable shown;

    @Override
    public void createPartControl(Composite parent) {
        toolkit = new Toolkit(parent.getDisplay());
        form = toolkit.createScrolledForm(parent);
        form.addDisposeListener(event -> toolkit.dispose());
        GridLayoutFactory.fillDefaults().margins(10, 8).applyTo(form.getBody());
        showNothing();
        getSite().getPage().addPartListener(editors);
        OpenTimetable.of(getSite().getPage().getActiveEditor()).ifPresent(this::follow);
    }

    @Override
    public void setFocus() {
        form.getBody().setFocus();
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(editors);
        super.dispose();
    }

    /** Shows the editor's result now, and again whenever the editor has read its file anew. */
    void follow(OpenTimetable open) {
        if (subscription != null) {
            subscription.dispose();
        }
        subscription = new Composite(form, 0);
        subscription.setVisible(false);
        open.editor().onChange(subscription, () -> show(open));
        show(open);
    }

    private void show(OpenTimetable open) {
        Optional<Timetable> result = open.timetable().filter(AlternativesView::hasAlternatives);
        if (result.isEmpty() && open.equals(source)) {
            showNothing();
        } else if (result.isPresent() && result.get() != shown) {
            Composite body = clear();
            source = open;
            shown = result.get();
            Timetable scored = shown;
            new Latest(body, "Reading the alternatives").compute(() -> Field.of(scored), field -> {
                try {
                    field.rank(field.settings());
                    new AlternativesPanel(body, toolkit, getSite().getPage(), open, scored, field);
                } catch (InputException e) {
                    new Banner(body).show(Banner.Tone.ERROR, "The record of this run is damaged. " + e.problem());
                }
                body.layout(true, true);
                form.reflow(true);
            });
        }
    }

    private static boolean hasAlternatives(Timetable timetable) {
        RunRecord run = timetable.getRun();
        return !timetable.getAlternatives().isEmpty() && run != null && run.getSettings() != null
                && run.getThresholds().size() == Criteria.PAPER.size();
    }

    private void showNothing() {
        if (!form.isDisposed()) {
            source = null;
            shown = null;
            toolkit.note(clear(), "Each finished run keeps a few timetables with different trade-offs. Open a "
                    + "timetable that Respite has solved to see them here.");
            form.reflow(true);
        }
    }

    private Composite clear() {
        for (Control child : form.getBody().getChildren()) {
            child.dispose();
        }
        Composite content = toolkit.grid(form.getBody(), 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(content);
        return content;
    }
}
