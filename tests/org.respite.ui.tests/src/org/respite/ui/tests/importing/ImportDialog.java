package org.respite.ui.tests.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.jface.operation.ModalContext;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Spinner;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.Latest;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The wizards that import enrolments, refresh them and add tables. */
final class ImportDialog {

    private final Driver ui;
    private final Shell shell;

    private ImportDialog(Driver ui, WorkbenchPage workbench, String command, Path... sources) {
        this.ui = ui;
        workbench.menu("File", command);
        shell = ui.shell(command);
        setSources(sources);
    }

    void setSources(Path... sources) {
        Text field = ui.labelled(shell, "Source:", Text.class);
        // All at once, as the file dialog gives it.
        ui.run(() -> field.setText(sources.length == 1 ? sources[0].toString()
                : Stream.of(sources).map(source -> "\"" + source + "\"").collect(Collectors.joining(" "))));
        awaitPreview();
    }

    static ImportDialog importing(Driver ui, WorkbenchPage workbench, Path... sources) {
        return new ImportDialog(ui, workbench, "Import Enrolments", sources);
    }

    static ImportDialog refreshing(Driver ui, WorkbenchPage workbench, Path source) {
        return new ImportDialog(ui, workbench, "Refresh Enrolments", source);
    }

    static ImportDialog adding(Driver ui, WorkbenchPage workbench, Path... sources) {
        return new ImportDialog(ui, workbench, "Import Tables", sources);
    }

    /** Each as "name: what it was taken for". */
    List<String> sheets() {
        return ui.get(() -> Widgets.visible(shell, Table.class).flatMap(table -> Stream.of(table.getItems()))
                .map(item -> item.getText(0) + ": " + item.getText(1)).toList());
    }

    void selectSheet(String name) {
        Table table = ui.find(shell, Table.class);
        ui.run(() -> {
            table.setSelection(Stream.of(table.getItems()).filter(item -> item.getText().equals(name)).findFirst()
                    .orElseThrow());
            table.notifyListeners(SWT.Selection, new Event());
        });
        ui.settle();
    }

    /** Picks the rival reading that gives these counts. */
    void pick(String counts) {
        ui.click(ui.find(shell, Button.class, button -> Widgets.text(button).startsWith(counts)));
        awaitPreview();
    }

    void cancel() {
        ui.click(ui.button(shell, "Cancel"));
        ui.awaitClosed(shell);
    }

    String role(String header) {
        Combo combo = roleCombo(header);
        return ui.get(combo::getText);
    }

    void setRole(String header, String role) {
        ui.choose(roleCombo(header), role);
        awaitPreview();
    }

    void setOption(String label, String value) {
        ui.choose(ui.labelled(shell, label, Combo.class), value);
        awaitPreview();
    }

    void press(String button) {
        ui.click(ui.button(shell, button));
        awaitPreview();
    }

    boolean isTicked(String box) {
        Button button = ui.button(shell, box);
        return ui.get(button::getSelection);
    }

    boolean isEnabled(String button) {
        return ui.get(() -> Widgets.visible(shell, Button.class)
                .anyMatch(each -> Widgets.text(each).equals(button) && each.isEnabled()));
    }

    void setSlots(int count) {
        ui.replaceText(ui.labelled(shell, "Slots:", Spinner.class), String.valueOf(count));
    }

    void next() {
        press("Next >");
        ui.await("the reading", () -> ModalContext.getModalLevel() == 0);
        ui.settle();
    }

    void awaitText(String words) {
        ui.awaitText(shell, words);
    }

    String report() {
        StyledText report = ui.find(shell, StyledText.class);
        return ui.get(report::getText);
    }

    void finish() {
        ui.click(ui.button(shell, "Finish"));
        ui.awaitClosed(shell);
    }

    private Combo roleCombo(String header) {
        return ui.find(shell, Combo.class, combo -> combo.indexOf("Not used") == 0
                && Widgets.text(combo.getParent().getChildren()[1]).equals(header));
    }

    private void awaitPreview() {
        ui.settle();
        ui.awaitJobs(Latest.FAMILY);
        ui.settle();
    }
}
