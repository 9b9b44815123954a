package org.respite.ui.rulebase.internal;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntConsumer;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.rulebase.internal.design.Purpose;
import org.respite.ui.rulebase.internal.design.Warnings;

/** The whole rule base on one page, so that the effect of a drag is in sight while it happens. */
final class DesignPage extends ModelPage<RuleBase> {
    private final Draft draft;
    private final Consumer<MapPanel> overlay;
    private Label icon;
    private Label verdict;

    /** @param overlay keeps the discs of the map up to date */
    DesignPage(ModelEditor<RuleBase> editor, Draft draft, Consumer<MapPanel> overlay) {
        super(editor, "design", "Design");
        this.draft = draft;
        this.overlay = overlay;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        ((GridLayout) body.getLayout()).verticalSpacing = 4;
        ChosenTerm chosen = new ChosenTerm(draft);
        new TermBar(body, toolkit, draft, chosen);

        Composite panels = toolkit.createComposite(body);
        GridLayoutFactory.fillDefaults().numColumns(3).equalWidth(true).spacing(16, 4).applyTo(panels);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(panels);
        Purpose purpose = draft.purpose();
        IntConsumer input = index -> new InputPanel(panel(panels, toolkit, 1, purpose.roles().get(index).name(),
                purpose.roles().get(index).meaning()), draft, chosen, index);
        input.accept(0);
        new RuleMatrix(panel(panels, toolkit, 1, "Rules", "click a cell to choose its " + purpose.noun()), draft);
        MapPanel map = new MapPanel(panel(panels, toolkit, 2, "Resulting " + purpose.noun(),
                purpose == Purpose.STRAIN ? "click a disc for its students" : "point at the map"), toolkit, draft);
        input.accept(1);
        new LevelsPanel(panel(panels, toolkit, 1, purpose.output(), purpose.outputMeaning()), draft, chosen);

        Composite status = toolkit.grid(body, 2);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(status);
        icon = toolkit.createLabel(status, "");
        verdict = toolkit.createLabel(status, "");
        // One line whatever it says: were it to grow, the plots would move under a drag.
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(verdict);
        draft.onSystem(status, this::showWarnings);
        overlay.accept(map);
    }

    @Override
    protected void refresh() {
        // Each panel follows the draft.
    }

    @Override
    protected boolean shows(EObject subject) {
        return true;
    }

    private void showWarnings() {
        List<String> warnings = Warnings.of(draft.system());
        icon.setImage((warnings.isEmpty() ? Icons.OK : Icons.WARNING).image());
        verdict.setForeground((warnings.isEmpty() ? Theme.MUTED : Theme.WARNING).color());
        verdict.setToolTipText(Words.literal(String.join("\n", warnings)));
        if (warnings.isEmpty()) {
            verdict.setText("No warnings. " + draft.purpose().summary());
        } else {
            String count = warnings.size() == 1 ? "" : warnings.size() + " warnings, all listed under Problems. ";
            verdict.setText(Words.literal(count + warnings.get(0)));
        }
    }

    private static Composite panel(Composite parent, Toolkit toolkit, int rows, String title, String hint) {
        Composite panel = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(panel);
        GridDataFactory.fillDefaults().grab(true, true).span(1, rows).hint(290, SWT.DEFAULT).applyTo(panel);
        Composite heading = toolkit.grid(panel, 2);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(heading);
        toolkit.heading(heading, title);
        toolkit.createLabel(heading, hint).setForeground(Theme.MUTED.color());
        return panel;
    }
}
