package org.respite.ui.table;

import java.util.function.Consumer;

import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ComboBoxCellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;

/** Edits the cells of one column as text, or by a pick from a list. */
final class CellEditing<T> extends EditingSupport {

    private final Column<T> column;
    private final Consumer<Runnable> attempt;
    private final CellEditor editor;

    CellEditing(TableViewer viewer, Column<T> column, Consumer<Runnable> attempt) {
        super(viewer);
        this.column = column;
        this.attempt = attempt;
        if (column.choices.isEmpty()) {
            editor = new TextCellEditor(viewer.getTable());
        } else {
            ComboBoxCellEditor list = new ComboBoxCellEditor(viewer.getTable(), column.choices.toArray(String[]::new),
                    SWT.READ_ONLY);
            list.setActivationStyle(ComboBoxCellEditor.DROP_DOWN_ON_MOUSE_ACTIVATION);
            list.getControl().addListener(SWT.Selection, event -> event.display.asyncExec(() -> {
                if (!viewer.getTable().isDisposed()) {
                    viewer.applyEditorValue();
                }
            }));
            editor = list;
        }
    }

    @Override
    protected CellEditor getCellEditor(Object element) {
        return editor;
    }

    @Override
    protected boolean canEdit(Object element) {
        return column.editableWhen.test(row(element));
    }

    @Override
    protected Object getValue(Object element) {
        String text = column.text.apply(row(element));
        return column.choices.isEmpty() ? text : (Object) column.choices.indexOf(text);
    }

    @Override
    protected void setValue(Object element, Object value) {
        if (!value.equals(getValue(element)) && !value.equals(-1)) {
            String text = value instanceof Integer index ? column.choices.get(index) : value.toString().strip();
            attempt.accept(() -> column.setter.accept(row(element), text));
            getViewer().update(element, null);
        }
    }

    @SuppressWarnings("unchecked")
    private T row(Object element) {
        return (T) element;
    }
}
