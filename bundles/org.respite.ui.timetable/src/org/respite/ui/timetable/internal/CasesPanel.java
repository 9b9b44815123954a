package org.respite.ui.timetable.internal;

import java.util.List;
import java.util.function.Supplier;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.table.RowTable;
import org.respite.ui.timetable.internal.Cases.Case;

/** What lies behind one card. Choosing a line gives it in full and marks its exams on the grid. */
final class CasesPanel extends Composite {

    private final Label heading;
    private final Label meaning;
    private final RowTable<Case> table;
    private final Latest finder = new Latest(this, "Finding what lies behind a figure");
    private Plan listed;

    CasesPanel(Composite parent, Toolkit toolkit, Focus focus, Cases kind) {
        super(parent, SWT.NONE);
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        heading = toolkit.heading(this, "");
        meaning = toolkit.note(this, "");
        table = new RowTable<>(this, toolkit, kind.noun(), kind.columns());
        Text detail = toolkit.readOnlyText(this);
        GridDataFactory.fillDefaults().hint(100, 72).applyTo(detail);
        table.onSelect(rows -> {
            detail.setText((rows.isEmpty() ? table.rows() : rows).stream().findFirst().map(Case::detail).orElse(""));
            if (listed == focus.plan() && isVisible()) {
                focus.mark(rows.stream().flatMap(row -> row.exams().stream()).toList());
            }
        }).onOpen(row -> {
            if (listed == focus.plan()) {
                row.exams().stream().findFirst().ifPresent(focus::select);
            }
        });
    }

    /** @param find is called off the UI thread */
    void show(Plan plan, String title, String explanation, Supplier<List<Case>> find) {
        heading.setText(Words.literal(title));
        meaning.setText(Words.literal(explanation) + ".");
        layout();
        finder.compute(find, rows -> {
            listed = plan;
            table.setRows(rows);
        });
    }
}
