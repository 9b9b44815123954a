package org.respite.ui.tests.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.respite.ui.tests.decisions.RuleBasePage.FREQUENCY;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.jdt.annotation.NonNullByDefault;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.Test;
import org.osgi.framework.Constants;
import org.osgi.framework.FrameworkUtil;
import org.osgi.framework.ServiceRegistration;
import org.respite.core.Services;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyFormat;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Shape;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.launch.Attribute;
import org.respite.model.Configurations;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.RunRecord;
import org.respite.model.timetable.Timetable;
import org.respite.ui.tests.driver.UiTest;

class RuleBaseEditorTest extends UiTest {
    private static final String FOREIGN = """
            Engine: foreign
            InputVariable: Frequency
              range: 0 1
              term: Low ZShape 0.1 0.5
              term: Medium Bell 0.5 0.2 2
              term: High Ramp 0.5 0.9
            InputVariable: Inactivity
              range: 0 1
              term: Recent Sigmoid 0.4 -12
              term: Old SShape 0.2 0.8
            OutputVariable: Tenure
              range: 0 100
              term: Short Constant 10
              term: Long Linear 40 -20 50
            RuleBlock:
              conjunction: AlgebraicProduct
              disjunction: AlgebraicSum
              rule: if Frequency is Low or Inactivity is Old then Tenure is Short
              rule: if Frequency is High and Inactivity is Recent then Tenure is Long
              rule: if (Frequency is Medium or Frequency is High) and Inactivity is not Old then Tenure is Long
            """;

    private final FuzzySystem standard = Services.solver().defaultRuleBase();

    @Test
    void aDragShowsAtOnceAndIsOneUndoStep() throws InputException {
        RuleBasePage editor = openDefault();
        editor.chooseFrequencyTerm(standard.inputs().get(0).terms().get(1).name());
        editor.plots().pull(FREQUENCY, "Peak", 0.7, 1);
        editor.awaitField("Peak", "0.7");
        assertFalse(editor.isDirty());
        ui.drop();
        assertEquals(0.7, ((Shape.Triangle) middleTerm(editor.system())).peak());

        ui.press("ctrl+z");
        assertEquals(standard, editor.system());
        assertFalse(editor.isDirty());

        editor.plots().pull(FREQUENCY, "Peak", 0.9, 1);
        ui.press("Escape");
        ui.drop();
        assertEquals(standard, editor.system());
    }

    @Test
    void editsSurviveSavingAndReopening() throws InputException {
        RuleBasePage editor = openDefault();
        editor.setRule(2, 0, 1);
        ui.await("the rule to change", editor::isDirty);
        assertEquals(standard.output().terms().get(0).value(), tenure(editor.system(), 1, 0));
        ui.press("ctrl+z");
        assertEquals(standard, editor.system());
        workbench.menu("Edit", "Redo");
        editor.chooseFrequencyTerm(standard.inputs().get(0).terms().get(1).name());
        editor.type("Peak", "0.65");
        FuzzySystem edited = editor.system();
        assertEquals(1, middleTerm(edited).membership(0.65));

        Path file = editor.file();
        workbench.save();
        workbench.closeEditors();
        workbench.open(file);
        RuleBasePage reopened = new RuleBasePage(ui, workbench);
        assertEquals(edited, reopened.system());
        reopened.press("Reset to Default");
        assertEquals(standard, reopened.system());
    }

    @Test
    void aNewTermIsWarnedOfUntilItIsRemoved() {
        workbench.menu("File", "New", "Tenure Rule Base");
        RuleBasePage editor = new RuleBasePage(ui, workbench);
        ui.clickTool(workbench.shell(), "Add a term");
        editor.awaitText("No rule says what happens when Frequency is Term4");
        ui.clickTool(workbench.shell(), "Remove this term");
        editor.awaitText("No warnings");
        editor.probe(0.8, 0.4);
        editor.awaitText("Frequency 0.80, Inactivity 0.40: tenure "
                + Math.round(10 * tenure(standard, 0.8, 0.4)) / 10.0);
    }

    @Test
    void aRuleIsEditedAsASentence() throws InputException {
        RuleBasePage editor = openDefault();
        editor.show("Rules");
        Table table = ui.find(workbench.shell(), Table.class, each -> each.getItemCount() == standard.rules().size());
        ui.click(ui.cell(table, 0, 1));
        ui.choose(ui.labelled(workbench.shell(), "Inactivity is", Combo.class), "(anything)");
        ui.await("the shorter sentence", () -> table.getItem(0).getText(1).startsWith("If Frequency is Low, then"));
        editor.show("Inference");
        editor.plots().drag("Frequency in each rule", "Frequency", 0.9, standard.rules().size());
        editor.awaitText("Frequency 0.90");
        editor.show("Surface");
        editor.plots().named("Tenure surface");
    }

    @Test
    void aRunLaunchedWithTheEditedRuleBaseGetsOtherTenures() throws InputException, CoreException {
        Path problem = Fixtures.exampleProblem(workbench);
        RuleBasePage editor = openDefault();
        RunRecord before = launch(problem, editor.file(), "before");
        int longest = standard.output().terms().size();
        editor.setRule(0, 2, longest);
        ui.await("the rule to change", editor::isDirty);
        workbench.save();
        RunRecord after = launch(problem, editor.file(), "after");
        assertTrue(before.getMeanTenure() > 0);
        assertTrue(after.getMeanTenure() > before.getMeanTenure(),
                after.getMeanTenure() + " against " + before.getMeanTenure());
        assertNotEquals(before.getTenureVisits(), after.getTenureVisits());
        editor.awaitText("Where the search went: after");
    }

    @Test
    void solveRunsTheTabuSearchAndSaysWhy() throws InputException {
        Fixtures.exampleProblem(workbench);
        SolverConfiguration settings = Configurations.createDefault();
        settings.setSeconds(1);
        NativeFiles.save(settings, workbench.path("Example.solver"));
        RuleBasePage editor = openDefault();
        editor.awaitText("Tenure rarely matters under the default method");

        RunRecord run = editor.solve(workbench.path("Example.timetable")).getRun();
        assertEquals(Method.TABU, run.getSettings().getMethod());
        assertTrue(run.getMeanTenure() > 0);
    }

    @Test
    void aTrialOfTheDefaultAgainstItselfFindsNoGain() throws InputException {
        Fixtures.exampleProblem(workbench);
        RuleBasePage editor = openDefault();
        editor.show("Try it");
        ui.replaceText(ui.labelled(workbench.shell(), "Seeds", Spinner.class), "5");
        ui.replaceText(ui.labelled(workbench.shell(), "Iterations", Spinner.class), "30");
        editor.press("Run Trial");
        editor.awaitText("Over 5 seeds, your rule base scored exactly as the default did");
        editor.show("Design");
        editor.awaitText("Where the search went: your trial");
    }

    @Test
    void whatCannotBeDraggedIsShownAndKept() throws InputException, FuzzyFormatException {
        FuzzySystem foreign = Services.fuzzy().read(FOREIGN, FuzzyFormat.FLL);
        RuleBases.write(foreign, workbench.path("Foreign.rulebase"));
        workbench.open(workbench.path("Foreign.rulebase"));
        RuleBasePage editor = new RuleBasePage(ui, workbench);
        editor.awaitField("Slope", "2");
        editor.type("Width", "0.3");
        assertEquals(new Shape.Bell(0.5, 0.3, 2), middleTerm(editor.system()));
        ui.screenshot("rule-base-foreign-design");
        editor.type("Width", "0.2");
        assertEquals(foreign, editor.system());

        editor.show("Rules");
        Table table = ui.find(workbench.shell(), Table.class, each -> each.getItemCount() == foreign.rules().size());
        ui.click(ui.cell(table, 2, 1));
        editor.awaitText("This rule has brackets");
        ui.screenshot("rule-base-foreign-rules");
        ui.click(ui.cell(table, 0, 1));
        ui.choose(ui.labelled(workbench.shell(), "Inactivity is", Combo.class), "not Recent");
        ui.await("the changed sentence", () -> table.getItem(0).getText(1)
                .startsWith("If Frequency is Low or Inactivity is not Recent"));
        assertEquals(foreign.rules().subList(1, 3), editor.system().rules().subList(1, 3));
        editor.show("Inference");
        editor.plots().named("Tenure of each rule");
        ui.screenshot("rule-base-foreign-inference");
    }

    @Test
    void aRuleBaseWithOtherInputsOpensAsAMessage() throws InputException {
        RuleBase foreign = RuleBases.toModel(standard);
        foreign.getInputs().get(0).setName("Ambient");
        NativeFiles.save(foreign, workbench.path("Foreign.rulebase"));
        workbench.open(workbench.path("Foreign.rulebase"));
        ui.awaitText(workbench.shell(), "has the input Ambient");
    }

    @Test
    @NonNullByDefault
    void filesAreReadByTheBestServiceInTheRegistry() throws InputException {
        FuzzyService other = new FuzzyService() {
            @Override
            public FuzzyEngine compile(FuzzySystem system) {
                return FuzzyService.standard().compile(system);
            }

            @Override
            public FuzzySystem read(String text, FuzzyFormat format) {
                return standard;
            }

            @Override
            public String write(FuzzySystem system, FuzzyFormat format) {
                return FuzzyService.standard().write(system, format);
            }
        };
        Path file = workbench.write("dialect.fll", "what only the other service understands");
        ServiceRegistration<FuzzyService> registration = FrameworkUtil.getBundle(Services.class).getBundleContext()
                .registerService(FuzzyService.class, other,
                        FrameworkUtil.asDictionary(Map.of(Constants.SERVICE_RANKING, 1)));
        try {
            assertEquals(standard, RuleBases.read(file));
        } finally {
            registration.unregister();
        }
        assertThrows(InputException.class, () -> RuleBases.read(file));
    }

    private RuleBasePage openDefault() throws InputException {
        RuleBases.write(standard, workbench.path("Tenure.rulebase"));
        workbench.open(workbench.path("Tenure.rulebase"));
        return new RuleBasePage(ui, workbench);
    }

    private RunRecord launch(Path problem, Path ruleBase, String name) throws InputException, CoreException {
        Path settings = workbench.path("Short.solver");
        Path result = workbench.path(name + ".timetable");
        NativeFiles.save(Fixtures.repeatable(100), settings);
        ILaunchConfigurationWorkingCopy configuration = DebugPlugin.getDefault().getLaunchManager()
                .getLaunchConfigurationType(Attribute.CONFIGURATION_TYPE).newInstance(null, name);
        Attribute.PROBLEM.set(configuration, problem.toString());
        Attribute.SETTINGS.set(configuration, settings.toString());
        Attribute.RULE_BASE.set(configuration, ruleBase.toString());
        Attribute.OUTPUT.set(configuration, result.toString());
        Attribute.OPEN_RESULT.set(configuration, "false");
        ILaunch launch = configuration.launch(ILaunchManager.RUN_MODE, null);
        ui.await("the run to end", () -> launch.isTerminated() && Files.exists(result));
        return NativeFiles.load(result, Timetable.class).getRun();
    }

    private static Shape middleTerm(FuzzySystem system) {
        return system.inputs().get(0).terms().get(1).shape();
    }

    private static double tenure(FuzzySystem system, double... inputs) {
        return Services.fuzzy().compile(system).evaluate(inputs);
    }
}
