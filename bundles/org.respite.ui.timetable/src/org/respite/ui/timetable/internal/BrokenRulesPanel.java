package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Assessment;
import org.respite.core.Assessment.Violation;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** Each broken rule. Choosing one gives it in full and marks its exams on the grid. */
final class BrokenRulesPanel extends Composite {

    private final RowTable<Violation> table;
    private final Text detail;
    private Plan listed;

    BrokenRulesPanel(Composite parent, Toolkit toolkit, Focus focus) {
        super(parent, SWT.NONE);
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        toolkit.heading(this, "Broken rules");
        table = new RowTable<>(this, toolkit, "broken rule",
                List.of(Column.text("What is wrong", 200, Violation::message)));
        table.whenEmpty("No rule is broken. Any that a move breaks will be listed here.");
        detail = toolkit.readOnlyText(this);
        GridDataFactory.fillDefaults().hint(100, 90).applyTo(detail);
        table.onSelect(rows -> {
            detail.setText(rows.isEmpty() ? summary() : rows.get(0).message());
            if (listed == focus.plan() && isVisible()) {
                focus.mark(rows.stream().flatMap(row -> row.breach().exams().stream()).toList());
            }
        }).onOpen(row -> row.breach().exams().stream().findFirst().ifPresent(focus::select));
    }

    void show(Plan plan) {
        listed = plan;
        table.setRows(plan.assessment().violations());
    }

    private String summary() {
        Assessment assessment = listed.assessment();
        List<String> lines = new ArrayList<>(assessment.remarks());
        lines.add(0, assessment.feasible() ? "Every exam has its place, and no hard rule is broken."
                : "Click a line to read it all, or double-click to move its exam.");
        assessment.score().itc2007().ifPresent(score -> lines.add("ITC 2007 score: " + Words.number(score) + "."));
        return String.join("\n", lines);
    }
}
