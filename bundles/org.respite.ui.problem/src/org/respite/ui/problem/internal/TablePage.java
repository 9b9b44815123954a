package org.respite.ui.problem.internal;

import java.util.List;
import java.util.Locale;
import java.util.function.BiConsumer;
import java.util.function.Function;

import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.respite.model.problem.Problem;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.Edits;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.table.RowTable;

/** A page whose main part is a table of one kind of thing in the problem. */
abstract class TablePage<R extends EObject> extends ModelPage<Problem> {

    protected final ProblemEditor editor;
    protected RowTable<R> table;
    private final Class<R> type;

    TablePage(ProblemEditor editor, Class<R> type, String title) {
        super(editor, title.toLowerCase(Locale.ROOT), title);
        this.editor = editor;
        this.type = type;
    }

    protected abstract List<R> rows();

    @Override
    protected void refresh() {
        table.setRows(rows());
    }

    @Override
    protected boolean shows(EObject subject) {
        return type.isInstance(subject);
    }

    @Override
    protected void reveal(EObject subject) {
        table.reveal(List.of(type.cast(subject)));
        table.setFocus();
    }

    @Override
    public void setFocus() {
        if (table != null) {
            table.setFocus();
        }
    }

    /** What a column does with typed text: reads it and sets a feature of the row. */
    protected final <E extends EObject> BiConsumer<E, String> setter(EStructuralFeature feature,
            Function<String, ?> read) {
        return (row, text) -> set(row, feature, read.apply(text));
    }

    protected final void set(EObject row, EStructuralFeature feature, Object value) {
        Edits edits = edits("Typing");
        if (value instanceof List<?> values) {
            edits.setAll(row, feature, values).apply();
        } else {
            edits.set(row, feature, value).apply();
        }
    }

    protected final <E extends EObject> E add(EReference list, E row) {
        edits("Add").add(model(), list, List.of(row)).apply();
        return row;
    }

    protected final void offerPaste(String columns, Function<Pasting, String> reader) {
        table.onPaste("Paste rows copied from a spreadsheet: " + columns, cells -> {
            Edits edits = edits("Paste");
            String outcome = reader.apply(new Pasting(edits, model(), cells));
            edits.apply();
            table.banner().show(Tone.GOOD, outcome, table.banner().dismiss());
        });
    }

    /** Makes room for a panel of a fixed width beside the table. */
    protected static Composite sidePanel(Composite body, Toolkit toolkit, int width) {
        ((GridLayout) body.getLayout()).numColumns = 2;
        ((GridLayout) body.getLayout()).horizontalSpacing = 16;
        Composite side = toolkit.grid(body, 1);
        GridDataFactory.fillDefaults().hint(width, SWT.DEFAULT).applyTo(side);
        return side;
    }

    protected final Names names() {
        return new Names(model());
    }
}
