package org.respite.ui.rulebase.internal;

import java.util.List;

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
    private Composite body;
    private List<Axis> axes = List.of();
    private Relief relief;

    SurfacePage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "surface", "Surface");
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite parent, Toolkit toolkit) {
        toolkit.note(parent, "The " + draft.purpose().noun() + " for every pair of inputs. Drag it, or use the arrow "
                + "keys, to turn it.");
        body = parent;
    }

    @Override
    protected void refresh() {
        Purpose purpose = draft.purpose();
        List<Axis> wanted = List.of(draft.axis(purpose.across()), draft.axis(purpose.up()));
        if (!wanted.equals(axes)) {
            if (relief != null) {
                relief.plot().dispose();
            }
            axes = wanted;
            relief = new Relief(body, purpose.output() + " surface", axes.get(0), axes.get(1));
            GridDataFactory.fillDefaults().grab(true, true).hint(400, 240).applyTo(relief.plot());
            relief.plot().requestLayout();
        }
        Axis range = OutputScale.of(draft.system()).axis();
        relief.show(draft::outputAt, new Axis(purpose.output(), Math.min(0, range.min()), range.max()));
    }
}
