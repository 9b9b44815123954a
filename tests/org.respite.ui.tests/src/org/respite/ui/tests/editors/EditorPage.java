package org.respite.ui.tests.editors;

import java.util.List;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.respite.ui.Card;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;

/** An open editor of a native file, as its user sees it. */
public class EditorPage {

    protected final Driver ui;
    protected final ModelEditor<?> editor;
    protected final Control root;

    public EditorPage(Driver ui, IEditorPart part) {
        this.ui = ui;
        editor = (ModelEditor<?>) part;
        root = ui.get(() -> editor.getActivePageInstance().getPartControl().getParent().getParent().getParent());
    }

    public EditorPage page(String title) {
        ui.clickTab(root, title);
        return this;
    }

    /** The table on the page in front that has a column with this title. */
    public TablePart table(String column) {
        return new TablePart(ui, root, column);
    }

    public void press(String button) {
        ui.click(ui.button(root, button));
    }

    public void follow(String link) {
        ui.click(ui.find(root, Link.class, each -> Widgets.text(each).equals(Widgets.plain(link))));
    }

    public void type(String label, String text) {
        ui.replaceText(ui.labelled(root, label, Text.class), text);
    }

    /** Ticks or clears a line of the list of tick boxes. */
    public void tick(int line) {
        ui.click(ui.cell(ui.find(root, Table.class, list -> (list.getStyle() & SWT.CHECK) != 0), line, 0));
        ui.press("space");
    }

    public void awaitText(String part) {
        ui.awaitText(root, part);
    }

    public void awaitNoText(String part) {
        ui.await("the words " + part + " to go",
                () -> Widgets.visible(root, Control.class).noneMatch(control -> Widgets.text(control).contains(part)));
    }

    public void awaitCard(String title, String value) {
        ui.await(title + " to be " + value, () -> Widgets.visible(root, Card.class)
                .anyMatch(card -> card.title().equals(title) && card.value().equals(value)));
    }

    public List<String> cards() {
        return ui.get(() -> Widgets.visible(root, Card.class).map(Card::title).toList());
    }

    public void clickCard(String title) {
        ui.click(ui.find(root, Card.class, card -> card.title().equals(title)));
    }

    public boolean isDirty() {
        return ui.get(editor::isDirty);
    }

    public Control root() {
        return root;
    }
}
