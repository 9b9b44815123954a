package org.respite.ui.problem.internal;

import java.lang.reflect.InvocationTargetException;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.emf.common.command.CompoundCommand;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.emf.ecore.EReference;
import org.eclipse.emf.ecore.EStructuralFeature;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.ui.PlatformUI;
import org.respite.io.DateOrder;
import org.respite.io.InputException;
import org.respite.io.TableKind;
import org.respite.io.TableUpdate;
import org.respite.model.problem.Problem;
import org.respite.ui.Banner.Choice;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Commands;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.Edits;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** A page whose main part is a table of one kind of thing in the problem. */
abstract class TablePage<R extends EObject> extends ModelPage<Problem> {

    private static final String YES = "Yes";
    private static final String NO = "No";

    protected final ProblemEditor editor;
    protected RowTable<R> table;
    private final Class<R> type;
    private Pasting pasting;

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

    /** A column that is shown only when it is asked for, or some row has one of the features set. */
    protected final Column<R> extra(Extra extra, Column<R> column, EStructuralFeature... features) {
        return column.shownWhen(() -> editor.isAsked(extra)
                || Stream.of(features).anyMatch(feature -> rows().stream().anyMatch(row -> row.eIsSet(feature))));
    }

    /** An {@link #extra} column that shows one feature, and sets it to what is typed. */
    protected final Column<R> extra(Extra extra, String title, int width, EStructuralFeature feature,
            Function<String, ?> read) {
        return extra(extra, text(title, width, feature, read), feature);
    }

    protected final Column<R> text(String title, int width, EStructuralFeature feature, Function<String, ?> read) {
        // Getting an empty list would make one, which a search must not do off the UI thread.
        return Column.<R>text(title, width, row -> !row.eIsSet(feature) ? "" : row.eGet(feature) instanceof List<?> list
                ? list.stream().map(String::valueOf).collect(Collectors.joining("; "))
                : String.valueOf(row.eGet(feature))).editable(setter(feature, read));
    }

    protected final Column<R> yesOrNo(String title, int width, EStructuralFeature feature) {
        return Column.<R>text(title, width, row -> Boolean.TRUE.equals(row.eGet(feature)) ? YES : NO)
                .choice(List.of(YES, NO), setter(feature, YES::equals));
    }

    /** Deletes rows, and says so if rules go with them. */
    protected final void delete(Edits removal, String advice) {
        int before = model().getRules().size() + model().getWorkloadLimits().size();
        removal.apply();
        int gone = before - model().getRules().size() - model().getWorkloadLimits().size();
        String message = (gone == 0 ? "" : "That also deleted " + Words.count(gone, "rule") + " with nothing left to "
                + "apply to. ") + advice;
        if (!message.isEmpty()) {
            table.banner().show(Tone.WARNING, message.strip(), table.banner().dismiss());
        }
    }

    /** Lets rows come from the clipboard or from a file. */
    protected final void offerPaste(Pasting rows) {
        pasting = rows;
        table.onPaste("Paste rows copied from a spreadsheet: " + rows.hint(), cells -> paste(cells, DateOrder.AUTO));
        table.button("Import\u2026", Icons.IMPORT, () -> Commands.run(getSite(), Commands.IMPORT_TABLES))
                .setToolTipText("Read rows from a file");
    }

    /** Tells the import wizard which table the user is looking at. */
    @Override
    public <A> A getAdapter(Class<A> adapter) {
        return adapter == TableKind.class && pasting != null ? adapter.cast(pasting.kind()) : super.getAdapter(adapter);
    }

    private void paste(List<List<String>> cells, DateOrder order) {
        Problem problem = model();
        AtomicReference<TableUpdate> read = new AtomicReference<>();
        try {
            // This keeps the user from editing the problem while another thread reads it.
            PlatformUI.getWorkbench().getProgressService().busyCursorWhile(monitor -> {
                try {
                    read.set(pasting.read(problem, cells, order, monitor));
                } catch (InputException e) {
                    throw new InvocationTargetException(e);
                }
            });
        } catch (InvocationTargetException e) {
            showRefusal(e, cells);
            return;
        } catch (InterruptedException cancelled) {
            return;
        }
        TableUpdate update = read.get();
        if (model() == problem) {
            if (update.command().canExecute()) {
                editor.getEditingDomain().getCommandStack().execute(
                        new CompoundCommand("Paste", new ArrayList<>(List.of(update.command()))));
            }
            List<String> warnings = update.report().warnings();
            table.banner().show(warnings.isEmpty() ? Tone.GOOD : Tone.WARNING, InputException.withoutOptions(
                    (update.summary().replaceFirst("^Adds", "Added") + " " + String.join(" ", warnings)).strip()),
                    table.banner().dismiss());
        }
    }

    private void showRefusal(InvocationTargetException refusal, List<List<String>> cells) {
        String cause = refusal.getCause() instanceof InputException input
                ? (input.line() > 0 ? "Row " + input.line() + ": " : "") + input.problem() + " " + input.fix()
                : Errors.explain(refusal);
        Choice[] choices = !cause.contains("--date-order") ? new Choice[] {table.banner().dismiss()} : new Choice[] {
            new Choice("Day first", () -> paste(cells, DateOrder.DMY)),
            new Choice("Month first", () -> paste(cells, DateOrder.MDY))};
        table.banner().show(Tone.ERROR, "Nothing was pasted. " + InputException.withoutOptions(cause), choices);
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
