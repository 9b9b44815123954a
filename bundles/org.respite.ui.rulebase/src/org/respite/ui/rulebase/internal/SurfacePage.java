package org.respite.ui.rulebase.internal;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.plot.Axis;
import org.respite.ui.plot.Relief;
import org.respite.ui.rulebase.internal.design.Purpose;

/** The map in three dimensions, where steps and plateaus are easier to see. */
final class SurfacePage extends ModelPage<RuleBase> {
    private final Draft draft;
    private Relief relief;

    SurfacePage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "surface", "Surface");
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Purpose purpose = draft.purpose();
        toolkit.note(body, "The " + purpose.noun() + " for every pair of inputs. Drag to turn it.");
        relief = new Relief(body, purpose.output() + " surface", draft.axis(purpose.across()),
                draft.axis(purpose.up()));
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 240).applyTo(relief.plot());
    }

    @Override
    protected void refresh() {
        Axis range = OutputScale.of(draft.system()).axis();
        relief.show(draft::outputAt, new Axis(draft.purpose().output(), Math.min(0, range.min()), range.max()));
    }
}
