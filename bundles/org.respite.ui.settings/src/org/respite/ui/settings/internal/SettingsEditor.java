package org.respite.ui.settings.internal;

import java.nio.file.Files;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.resources.IMarker;
import org.eclipse.ui.PartInitException;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.model.Configurations;
import org.respite.model.settings.Measure;
import org.respite.model.settings.SolverConfiguration;
import org.respite.ui.Commands;
import org.respite.ui.Icons;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.settings.SettingsDraft;

/** The editor of {@code .solver} files. */
public final class SettingsEditor extends ModelEditor<SolverConfiguration> {
    private SettingsDraft draft;

    public SettingsEditor() {
        super(SolverConfiguration.class);
    }

    @Override
    protected void createPages(SolverConfiguration loaded) throws PartInitException {
        // A file may leave a measure out, which means the defaults; the controls need an object to bind to.
        for (Measure measure : Measure.values()) {
            Configurations.preference(loaded, measure);
        }
        draft = new SettingsDraft(loaded, this::change);
        addPage(new SettingsPage(this, draft));
        addPage(new CurvesPage(this, draft));
        addNextStep("Solve", Icons.SOLVE, Commands.SOLVE);
    }

    @Override
    protected void modelChanged() {
        draft.reset(model());
    }

    @Override
    protected List<Issue> validate(SolverConfiguration current) {
        List<Issue> issues = new ArrayList<>();
        try {
            SolverSettings.check(current);
        } catch (InputException e) {
            issues.add(new Issue(IMarker.SEVERITY_ERROR, e.getMessage(), "Settings", current));
        }
        if (SolveRequest.ruleBaseOf(current, path()).filter(Files::notExists).isPresent()) {
            issues.add(new Issue(IMarker.SEVERITY_ERROR, "There is no rule base at " + current.getRuleBase()
                    + ". Choose another, or clear the field to use the default.", "Expert settings", current));
        }
        return issues;
    }
}
