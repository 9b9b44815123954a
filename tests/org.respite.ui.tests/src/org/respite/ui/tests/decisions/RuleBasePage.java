package org.respite.ui.tests.decisions;

import java.nio.file.Path;

import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.timetable.Timetable;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.plot.Plot;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The rule base editor that is active. */
final class RuleBasePage {
    static final String FREQUENCY = "Frequency terms";

    private final Driver ui;
    private final WorkbenchPage workbench;
    private final Shell shell;
    private final ModelEditor<?> editor;
    private final Plots plots;

    RuleBasePage(Driver ui, WorkbenchPage workbench) {
        this.ui = ui;
        shell = workbench.shell();
        editor = (ModelEditor<?>) workbench.awaitEditor("org.respite.ui.rulebase.editor");
        plots = new Plots(ui, shell);
        plots.named("Rule matrix");
        this.workbench = workbench;
    }

    Plots plots() {
        return plots;
    }

    Path file() {
        return ui.get(editor::path);
    }

    FuzzySystem system() {
        return ui.get(() -> RuleBases.toSystem((RuleBase) editor.model()));
    }

    boolean isDirty() {
        return ui.get(editor::isDirty);
    }

    void chooseFrequencyTerm(String term) {
        ui.choose(ui.labelled(shell, "Term", Combo.class), "Frequency: " + term);
    }

    /** Waits for a number of the chosen term to read so. */
    void awaitField(String label, String value) {
        Text field = ui.labelled(shell, label, Text.class);
        ui.await(label + " to be " + value, () -> field.getText().equals(value));
    }

    void type(String label, String value) {
        ui.replaceText(ui.labelled(shell, label, Text.class), value);
        ui.press("Return");
    }

    /**
     * Clicks a cell of the matrix, and picks from its menu with the keyboard.
     *
     * @param place in the menu, from 1 for the lowest level
     */
    void setRule(int row, int column, int place) {
        Plot matrix = plots.named("Rule matrix");
        ui.click(plots.point(matrix.name(), column + 0.5, row + 0.5));
        ui.await("the menu of levels", () -> matrix.getMenu().isVisible());
        for (int step = 0; step < place; step++) {
            ui.press("Down");
        }
        ui.press("Return");
    }

    void probe(double frequency, double inactivity) {
        ui.moveMouse(plots.point("Tenure map", inactivity, frequency));
    }

    void awaitText(String words) {
        ui.awaitText(shell, words);
    }

    void show(String page) {
        ui.clickTab(shell, page);
    }

    void press(String button) {
        ui.click(ui.button(shell, button));
    }

    /** Presses the editor's own Solve, and waits for the result to open. */
    Timetable solve(Path result) throws InputException {
        press("Solve");
        workbench.awaitEditor("org.respite.ui.timetable.editor");
        return NativeFiles.load(result, Timetable.class);
    }

    void comeToFront() {
        ui.run(() -> editor.getSite().getPage().activate(editor));
    }
}
