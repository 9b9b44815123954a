package org.respite.ui.settings;

import java.util.Locale;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Words;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.ui.Toolkit;
import org.respite.ui.plot.Slider;

/** A measure's name, how much it matters, and the slider that changes that. It fills one cell of a grid. */
public final class ImportanceSlider {
    /** An importance of zero is not allowed. */
    private static final double LEAST = 0.01;

    private ImportanceSlider() {
    }

    public static void create(Composite parent, Toolkit toolkit, SettingsDraft draft, Measure measure) {
        Composite box = toolkit.createComposite(parent);
        GridLayoutFactory.fillDefaults().numColumns(2).spacing(4, 0).applyTo(box);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(box);
        String name = Words.name(measure);
        toolkit.heading(box, name).setToolTipText(Words.meaning(measure));
        Label value = toolkit.createLabel(box, "0.00", SWT.RIGHT);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(value);
        Slider slider = new Slider(box, "Importance of " + name, measure.ordinal(), draft.drag("Change Importance",
                (settings, x, y) -> Configurations.preference(settings, measure).setImportance(Math.max(LEAST, x))));
        GridDataFactory.fillDefaults().span(2, 1).hint(120, Slider.HEIGHT).applyTo(slider.plot());
        draft.onChange(box, () -> {
            double importance = draft.shown(measure).getImportance();
            value.setText(String.format(Locale.UK, "%.2f", importance));
            slider.setValue(importance);
        });
    }
}
