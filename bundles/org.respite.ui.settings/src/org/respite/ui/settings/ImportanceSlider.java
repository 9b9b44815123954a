package org.respite.ui.settings;

import java.util.Locale;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.solve.Importances;
import org.respite.model.settings.Measure;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.plot.Slider;

/** A criterion's name, how much it matters, and the slider that changes that. It fills one cell of a grid. */
public final class ImportanceSlider {

    private ImportanceSlider() {
    }

    /** @param series its place in the list of criteria, which gives it its colour */
    public static void create(Composite parent, Toolkit toolkit, SettingsDraft draft, Criterion criterion,
            int series) {
        Composite box = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(box);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
        Label name = toolkit.heading(box, Words.literal(criterion.name()));
        name.setToolTipText(Words.literal(criterion.meaning()));
        GridDataFactory.fillDefaults().grab(true, false).hint(80, SWT.DEFAULT).applyTo(name);
        Label value = toolkit.createLabel(box, "0.00", SWT.RIGHT);
        Slider slider = new Slider(box, "Importance of " + criterion.name(), series, draft.drag("Change Importance",
                (settings, x, y) -> Importances.preference(settings, criterion).setImportance(x)));
        slider.plot().setToolTipText("At the far left it is left out: still counted, but not worked on");
        GridDataFactory.fillDefaults().span(2, 1).hint(120, Slider.HEIGHT).applyTo(slider.plot());
        draft.onChange(box, () -> {
            double importance = Importances.of(draft.shown(), criterion);
            value.setText(importance == 0 ? "left out" : String.format(Locale.UK, "%.2f", importance));
            box.layout();
            slider.setValue(importance);
        });
    }

    /** @deprecated name the {@link Criterion} */
    @Deprecated
    public static void create(Composite parent, Toolkit toolkit, SettingsDraft draft, Measure measure) {
        create(parent, toolkit, draft, Criteria.PAPER.get(measure.getValue()), measure.getValue());
    }
}
