package org.respite.ui.tests.exporting;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The export wizard, opened from the File menu and told not to open what it writes. */
final class ExportDialog {

    private final Driver ui;
    private final Shell shell;

    ExportDialog(Driver ui, WorkbenchPage workbench) {
        this.ui = ui;
        workbench.menu("File", "Export Timetable");
        shell = ui.shell("Export Timetable");
        Button open = ui.button(shell, "Open the file afterwards");
        if (ui.get(open::getSelection)) {
            ui.click(open);
        }
    }

    void choose(String label) {
        ui.click(ui.button(shell, label));
    }

    void student(String id) {
        choose("One student:");
        ui.replaceText(ui.find(shell, Text.class, text -> "Student id".equals(text.getMessage())), id);
    }

    void zone(String id) {
        ui.choose(ui.find(shell, Combo.class), id);
    }

    void saveAs(String name) {
        fill("Save as", name);
    }

    void fill(String label, String text) {
        ui.replaceText(ui.labelled(shell, label, Text.class), text);
    }

    void awaitMessage(String part) {
        ui.awaitText(shell, part);
    }

    boolean canFinish() {
        return ui.get(() -> Widgets.visible(shell, Button.class)
                .anyMatch(button -> "Finish".equals(Widgets.text(button)) && button.isEnabled()));
    }

    void finish() {
        choose("Finish");
        awaitClosed();
    }

    /** Answers the dialog that comes up over the wizard. */
    void answer(String title, String text, String button) {
        Shell dialog = ui.shell(title);
        ui.awaitText(dialog, text);
        ui.click(ui.button(dialog, button));
        ui.awaitClosed(dialog);
    }

    void awaitClosed() {
        ui.awaitClosed(shell);
    }
}
