package org.respite.ui.settings.internal;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

import org.eclipse.core.resources.IMarker;
import org.eclipse.swt.SWT;
import org.eclipse.ui.PartInitException;
import org.respite.core.solve.Importances;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.criteria.Criteria;
import org.respite.ui.Commands;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.editor.Issue;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.settings.SettingsDraft;

/** The editor of {@code .solver} files. */
public final class SettingsEditor extends ModelEditor<SolverConfiguration> {
    private SettingsDraft draft;
    private Latest reader;
    private volatile Yardstick yardstick = Yardstick.NOMINAL;

    public SettingsEditor() {
        super(SolverConfiguration.class);
    }

    @Override
    protected void createPages(SolverConfiguration loaded) throws PartInitException {
        // A file may leave a measure out, which means the defaults; the controls need an object to bind to.
        Criteria.PAPER.forEach(criterion -> Importances.preference(loaded, criterion));
        draft = new SettingsDraft(loaded, this::change);
        if (reader == null) {
            reader = new Latest(getContainer(), "Reading the session's files");
            getContainer().addListener(SWT.Activate, event -> readYardstick());
        }
        addPage(new SettingsPage(this, draft));
        addPage(new CurvesPage(this, draft));
        addNextStep("Solve", Icons.SOLVE, Commands.SOLVE);
    }

    Yardstick yardstick() {
        return yardstick;
    }

    /** The problem may have gained a calendar or rooms, or been solved, since the settings were last looked at. */
    void readYardstick() {
        Path file = path();
        reader.compute(() -> Yardstick.beside(file), found -> {
            if (!found.equals(yardstick) && model() != null) {
                yardstick = found;
                draft.reset(model());
                revalidate();
            }
        });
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
        if (SolveRequest.strainOf(current, path()).filter(Files::notExists).isPresent()) {
            issues.add(new Issue(IMarker.SEVERITY_ERROR, "There are no strain rules at " + current.getStrain()
                    + ". Choose another file, or the default.", "Expert settings", current));
        }
        if (current.getObjective() != Objective.STRAIN
                && yardstick.criteria(current).stream().allMatch(each -> Importances.of(current, each) == 0)) {
            issues.add(new Issue(IMarker.SEVERITY_ERROR, "Everything is left out. Move at least one slider to the "
                    + "right.", "Settings", current));
        }
        return issues;
    }
}
