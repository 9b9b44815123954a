package org.respite.ui.settings.internal;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.forms.widgets.ExpandableComposite;
import org.eclipse.ui.forms.widgets.Section;
import org.respite.model.settings.SettingsPackage;
import org.respite.model.settings.SolverConfiguration;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.settings.ImportanceSlider;
import org.respite.ui.settings.PresetChooser;
import org.respite.ui.settings.SettingsDraft;

/** What an exams officer decides, in plain words. The rest is folded away below. */
final class SettingsPage extends ModelPage<SolverConfiguration> {
    private static final int MOST_ALTERNATIVES = 100;

    private final SettingsEditor editor;
    private final SettingsDraft draft;
    private Section expert;

    SettingsPage(SettingsEditor editor, SettingsDraft draft) {
        super(editor, "settings", "Settings");
        this.editor = editor;
        this.draft = draft;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        Fields fields = new Fields(toolkit, editor.bindings(), draft);
        Composite balance = section(body, toolkit, "What should students be spared most?", 3);
        toolkit.createLabel(balance, "Balance");
        PresetChooser.create(balance, draft);
        Label advice = hint(toolkit, balance, "");
        draft.onChange(advice, () -> advice.setText(switch (draft.shown().getObjective()) {
            case DEFAULT, COMPROMISE -> "Or move the sliders: the further right, the harder Respite works to avoid it.";
            case STRAIN, CARTER, ITC2007, GOAL -> "The search minimises something else: see the expert settings.";
        }));
        CriteriaGrid sliders = new CriteriaGrid(balance, editor, draft, getManagedForm(), (cell, criterion, place) -> {
            ImportanceSlider.create(cell, toolkit, draft, criterion, place);
            toolkit.note(cell, Words.literal(criterion.meaning()));
        });
        GridDataFactory.fillDefaults().span(3, 1).grab(true, false).indent(0, 4).applyTo(sliders.control());

        Composite effort = section(body, toolkit, "How long can you wait?", 3);
        fields.number(effort, "Seconds to search", model(), SettingsPackage.Literals.SOLVER_CONFIGURATION__SECONDS,
                Fields.decimal(seconds -> seconds >= 0, "Type a number of seconds, such as 60."), "no limit");
        hint(toolkit, effort, "Longer gives a better timetable. You can stop at any time and keep the best so far.");
        fields.number(effort, "Timetables to keep", model(),
                SettingsPackage.Literals.SOLVER_CONFIGURATION__ALTERNATIVES,
                Fields.whole(1, MOST_ALTERNATIVES, "Type a whole number from 1 to " + MOST_ALTERNATIVES + ".")
                        .andThen(Long::intValue), "");
        hint(toolkit, effort, "The best one, and others with different trade-offs to choose from afterwards.");

        expert = toolkit.createSection(body, ExpandableComposite.TITLE_BAR | ExpandableComposite.TWISTIE);
        expert.setText("Expert settings");
        GridDataFactory.fillDefaults().grab(true, false).applyTo(expert);
        expert.setClient(new ExpertSettings(editor, fields).create(expert));
    }

    @Override
    protected void refresh() {
        // The controls follow the draft, or are bound to the model.
    }

    @Override
    protected boolean shows(EObject subject) {
        return subject instanceof SolverConfiguration;
    }

    @Override
    protected void reveal(EObject subject) {
        expert.setExpanded(true);
    }

    private static Label hint(Toolkit toolkit, Composite row, String text) {
        Label hint = toolkit.note(row, text);
        ((GridData) hint.getLayoutData()).verticalAlignment = SWT.CENTER;
        return hint;
    }

    private static Composite section(Composite body, Toolkit toolkit, String title, int columns) {
        Section section = toolkit.createSection(body, ExpandableComposite.TITLE_BAR);
        section.setText(title);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(section);
        Composite client = toolkit.grid(section, columns);
        section.setClient(client);
        return client;
    }
}
