package org.respite.ui.tests.application;

import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.tests.driver.WorkbenchPage;

/** The Run Configurations dialog. */
public final class RunDialog {
    private final Driver ui;
    private final Shell shell;

    public RunDialog(Driver ui, WorkbenchPage workbench) {
        this.ui = ui;
        workbench.menu("Timetable", "Run Configurations");
        shell = ui.shell("Run Configurations");
        ui.button(shell, "Run");
    }

    public RunDialog create(String name) {
        Tree tree = ui.find(shell, Tree.class);
        int before = ui.get(() -> tree.getItem(0).getItemCount());
        ui.doubleClick(ui.item(tree, "Exam Timetable"));
        ui.await("a new configuration", () -> tree.getItem(0).getItemCount() > before);
        return type("Name", name);
    }

    public RunDialog tab(String name) {
        ui.clickTab(shell, name);
        return this;
    }

    public RunDialog type(String label, String text) {
        ui.replaceText(ui.labelled(shell, label, Text.class), text);
        return this;
    }

    public RunDialog choose(String label, String choice) {
        ui.choose(ui.labelled(shell, label, Combo.class), choice);
        return this;
    }

    public RunDialog press(String start) {
        ui.click(ui.find(shell, Button.class, button -> Widgets.text(button).startsWith(start)));
        return this;
    }

    public RunDialog tick(String start, boolean ticked) {
        press(start);
        ui.find(shell, Button.class, box -> Widgets.text(box).startsWith(start) && box.getSelection() == ticked);
        return this;
    }

    public RunDialog awaitText(String part) {
        ui.awaitText(shell, part);
        return this;
    }

    public RunDialog awaitRefusal(String part) {
        ui.find(shell, Button.class, button -> Widgets.text(button).equals("Run") && !button.isEnabled());
        return awaitText(part);
    }

    public void run() {
        ui.click(ui.button(shell, "Run"));
        ui.awaitClosed(shell);
    }
}
