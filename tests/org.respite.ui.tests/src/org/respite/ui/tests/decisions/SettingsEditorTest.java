package org.respite.ui.tests.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.forms.widgets.Section;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.core.solve.SolverSettings;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.figures.Figure;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Method;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.settings.ThresholdMode;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;

class SettingsEditorTest extends UiTest {
    private static final String WEIGHT = "Weight of Back to back";

    private final Shell shell = workbench.shell();
    private final Plots plots = new Plots(ui, shell);
    private ModelEditor<?> editor;

    @BeforeEach
    void openNewSettings() {
        workbench.menu("File", "New", "Solver Settings");
        editor = (ModelEditor<?>) workbench.awaitEditor("org.respite.ui.settings.editor");
    }

    @Test
    void plainAndExpertSettingsAreSaved() throws InputException {
        Combo presets = ui.labelled(shell, "Balance", Combo.class);
        ui.choose(presets, "Paper: same day");
        plots.slide("Overnight", 0.6);
        assertEquals("Your own balance", ui.get(presets::getText));
        ui.press("ctrl+z");
        assertEquals("Paper: same day first", ui.get(presets::getText));

        Section expert = ui.find(shell, Section.class, section -> section.getText().startsWith("Expert"));
        assertFalse(ui.get(expert::isExpanded));
        ui.click(ui.find(expert, Label.class));
        ui.choose(ui.labelled(expert, "Method", Combo.class), "Published");
        ui.replaceText(ui.labelled(shell, "Seconds", Text.class), "90");
        workbench.save();

        SolverConfiguration saved = NativeFiles.load(ui.get(editor::path), SolverConfiguration.class);
        assertEquals(List.of(0.2, 1.0, 0.2, 0.2),
                saved.getPreferences().stream().map(MeasurePreference::getImportance).toList());
        assertEquals(90, saved.getSeconds());
        assertEquals(Method.TABU, saved.getMethod());
    }

    @Test
    void theSlidersFollowTheProblemAndTheStrainRules() throws InputException {
        assertEquals(4, plots.count("Importance of"));
        NativeFiles.save(Example.create(), ui.get(editor::path).resolveSibling("Example.problem"));
        ui.clickTab(shell, "Preference curves");
        ui.await("a curve for each criterion", () -> plots.count("Weight of") == 7);
        assertFalse(ui.get(editor::isDirty));
        ui.clickTab(shell, "Settings");
        ui.await("a slider for each criterion", () -> plots.count("Importance of") == 7);

        Section expert = ui.find(shell, Section.class, section -> section.getText().startsWith("Expert"));
        ui.click(ui.find(expert, Label.class));
        ui.awaitText(expert, "tenure rarely matters");
        Combo strain = ui.labelled(expert, "Strain rules", Combo.class);
        ui.choose(strain, "The default");
        plots.slide("Strain", 0.5);
        plots.slide("Three in 24 hours", 0);
        ui.awaitText(shell, "left out");
        ui.choose(strain, "None");
        ui.await("the slider for strain to go", () -> plots.count("Importance of") == 7);
        workbench.save();
        SolverConfiguration saved = NativeFiles.load(ui.get(editor::path), SolverConfiguration.class);
        assertFalse(SolverSettings.wantsStrain(saved));
        assertEquals(List.of("threeIn24Hours 0.0"), saved.getFurtherPreferences().stream()
                .map(each -> each.getCriterion() + " " + each.getImportance()).toList());
    }

    @Test
    void strainAloneIsMinimisedByTheRulesOfAFile() throws InputException, CoreException {
        Path folder = ui.get(editor::path).getParent();
        NativeFiles.save(Example.create(), folder.resolve("Example.problem"));
        RuleBases.write(Strain.defaultRuleBase(), folder.resolve("Strain.rulebase"));
        Workspace.adopt(folder.resolve("Example.problem"));
        Workspace.adopt(folder.resolve("Strain.rulebase"));
        ui.replaceText(ui.labelled(shell, "Seconds", Text.class), "1");
        Section expert = ui.find(shell, Section.class, section -> section.getText().startsWith("Expert"));
        ui.click(ui.find(expert, Label.class));
        ui.choose(ui.labelled(expert, "Minimise", Combo.class), "Strain alone");
        ui.choose(ui.labelled(expert, "Strain rules", Combo.class), "From a file");
        ui.awaitText(shell, "minimises something else");
        workbench.save();
        ui.click(ui.button(shell, "Solve"));
        workbench.awaitEditor("org.respite.ui.timetable.editor");
        RunRecord run = NativeFiles.load(folder.resolve("Example.timetable"), Timetable.class).getRun();
        assertEquals("Strain.rulebase", run.getSettings().getStrain());
        assertEquals(Objective.STRAIN, run.getSettings().getObjective());
        assertEquals(List.of(Strain.KEY), run.getFurtherThresholds().stream().map(Figure::getCriterion).toList());
        assertEquals(Strain.defaultRuleBase(), RuleBases.toSystem(run.getStrain()));
    }

    @Test
    void curvesAreDraggedOnlyWithinTheirRange() {
        ui.clickTab(shell, "Preference curves");
        plots.drag("Utility of Back to back", "Threshold", 1000, 0.01);
        assertEquals(ThresholdMode.CUSTOM, ui.get(model()::getThresholds));
        assertEquals(1000, ui.get(backToBack()::getThreshold), 20);
        assertEquals(2500, ui.get(model().getPreferences().get(1)::getThreshold));

        plots.drag(WEIGHT, "d", 0, 0.9);
        assertEquals(0.9, ui.get(backToBack()::getD), 0.02);
        plots.drag(WEIGHT, "d", 0, 0.5);
        assertEquals(0.732051, plots.handle(WEIGHT, "d").y(), 1e-6);

        ui.replaceText(ui.labelled(shell, "d", Text.class), "0.95");
        ui.await("the typed d", () -> backToBack().getD() == 0.95);
        plots.slide("Back to back", 0.5);
        assertTrue(ui.get(() -> backToBack().getD() <= backToBack().getImportance()));
    }

    private SolverConfiguration model() {
        return (SolverConfiguration) editor.model();
    }

    private MeasurePreference backToBack() {
        return model().getPreferences().get(0);
    }
}
