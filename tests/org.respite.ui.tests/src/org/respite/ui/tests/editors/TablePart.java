package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableColumn;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.table.Cells;
import org.respite.ui.table.RowTable;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.tests.driver.Widgets;

/** One table of an editor or dialog, with the bar above it. */
public final class TablePart {

    private final Driver ui;
    private final RowTable<?> rows;
    private final Table table;

    public TablePart(Driver ui, Control root, String column) {
        this.ui = ui;
        rows = ui.<RowTable<?>>await("a table with the column " + column, () -> Widgets.visible(root, Composite.class)
                .filter(each -> each instanceof RowTable<?> found && index(found.table(), column) >= 0)
                .<RowTable<?>>map(each -> (RowTable<?>) each).findFirst().orElse(null));
        table = rows.table();
    }

    public void awaitColumn(String column, String... cells) {
        try {
            ui.await(column, () -> column(column).equals(List.of(cells)));
        } catch (AssertionError timedOut) {
            assertEquals(List.of(cells), ui.get(() -> column(column)), column);
        }
    }

    public void awaitSelected(int row) {
        ui.await("row " + row + " to be selected", () -> table.isVisible() && table.getSelectionIndex() == row);
    }

    public void awaitTitles(String... titles) {
        ui.await("the columns " + List.of(titles),
                () -> Stream.of(table.getColumns()).map(column -> column.getText()).toList().equals(List.of(titles)));
    }

    public void awaitRows(int count) {
        ui.await(count + " rows", () -> !rows.isBusy() && table.getItemCount() == count);
    }

    public void awaitFilled() {
        ui.await("some rows", () -> !rows.isBusy() && table.getItemCount() > 0);
    }

    public void select(int row) {
        ui.click(ui.cell(table, row, 0));
    }

    public void open(int row) {
        ui.doubleClick(ui.cell(table, row, 0));
    }

    public void edit(int row, String column, String text) {
        startEditing(row, column);
        typeInCell(text);
    }

    public void startEditing(int row, String column) {
        ui.doubleClick(ui.cell(table, row, ui.get(() -> index(table, column))));
        ui.find(table, Text.class, Text::isFocusControl);
    }

    /** Types over the cell that is being edited. */
    public void typeInCell(String text) {
        ui.find(table, Text.class, Text::isFocusControl);
        ui.type(text);
        ui.press("Return");
    }

    public void copy(int row) {
        select(row);
        ui.press("ctrl+c");
    }

    public void search(String text) {
        ui.replaceText(ui.find(rows, Text.class), text);
    }

    public void sortBy(String column) {
        ui.run(() -> table.getColumn(index(table, column)).notifyListeners(SWT.Selection, new Event()));
    }

    public void press(String button) {
        ui.click(ui.button(rows, button));
    }

    public void paste(String cells) {
        ui.run(() -> Cells.copy(table.getDisplay(), cells));
        press("Paste");
    }

    private List<String> column(String title) {
        return Stream.of(table.getItems()).map(item -> item.getText(index(table, title)).strip()).toList();
    }

    private static int index(Table table, String title) {
        return Stream.of(table.getColumns()).map(TableColumn::getText).toList().indexOf(title);
    }
}
