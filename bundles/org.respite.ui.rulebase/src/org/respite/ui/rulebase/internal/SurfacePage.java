package org.respite.ui.rulebase.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Relief;

/** The tenure map in three dimensions, where steps and plateaus are easier to see. */
final class SurfacePage extends ModelPage<RuleBase> {
    private final Draft draft;
    private Relief relief;

    SurfacePage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "surface", "Surface");
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        toolkit.note(body, "The tenure for every pair of inputs. Drag to turn it.");
        relief = new Relief(body, "Tenure surface", new Axis("Inactivity", 0, 1), new Axis("Frequency", 0, 1));
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 240).applyTo(relief.plot());
    }

    @Override
    protected void refresh() {
        Axis range = TenureScale.of(draft.system()).axis();
        relief.show(draft::tenureAt, new Axis("Tenure", Math.min(0, range.min()), range.max()));
    }
}
