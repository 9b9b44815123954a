package org.respite.ui.settings.internal;

import java.util.List;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.settings.PresetChooser;
import org.respite.ui.settings.SettingsDraft;
import org.respite.ui.settings.internal.Fields.Choice;

/** The preferences as curves, with a column for each criterion. */
final class CurvesPage extends ModelPage<SolverConfiguration> {
    private final SettingsEditor editor;
    private final SettingsDraft draft;

    CurvesPage(SettingsEditor editor, SettingsDraft draft) {
        super(editor, "curves", "Preference curves");
        this.editor = editor;
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Fields fields = new Fields(toolkit, editor.bindings(), draft);
        Composite top = toolkit.grid(body, 5);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(top);
        toolkit.createLabel(top, "Balance");
        PresetChooser.create(top, draft);
        fields.choice(top, "Thresholds", List.of(new Choice<>(ThresholdMode.AUTO, "Automatic"),
                new Choice<>(ThresholdMode.PAPER, "The paper's"), new Choice<>(ThresholdMode.CUSTOM, "Your own")),
                SolverConfiguration::getThresholds, (settings, mode) -> editor.yardstick().switchTo(settings, mode));
        Label explanation = toolkit.createLabel(top, "");
        explanation.setForeground(Theme.MUTED.color());
        // One line whatever it says: were it to grow, the plots would move under a drag.
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).hint(100, SWT.DEFAULT)
                .applyTo(explanation);
        draft.onChange(top, () -> explanation
                .setText(Words.literal(editor.yardstick().explain(draft.shown().getThresholds()))));

        CriteriaGrid columns = new CriteriaGrid(body, editor, draft, getManagedForm(),
                (cell, criterion, place) -> new CriterionCurves(cell, fields, criterion, place, editor::yardstick));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(columns.control());
    }

    @Override
    protected void refresh() {
        // The controls follow the draft, or are bound to the model.
    }

    @Override
    protected boolean shows(EObject subject) {
        return subject instanceof MeasurePreference;
    }
}
