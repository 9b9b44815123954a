package org.respite.ui.timetable.internal;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.ExamPair;
import org.respite.core.Words;
import org.respite.model.settings.Measure;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The pairs of exams behind one measure. Choosing a pair marks it on the grid. */
final class PairsPanel extends Composite {

    private record Row(ExamPair pair, String first, String second) {
    }

    private final Label heading;
    private final Label meaning;
    private final RowTable<Row> table;
    private final Latest finder = new Latest(this, "Finding the exams behind a measure");
    private Plan listed;

    PairsPanel(Composite parent, Toolkit toolkit, Focus focus) {
        super(parent, SWT.NONE);
        toolkit.adapt(this);
        GridLayoutFactory.fillDefaults().spacing(0, 4).applyTo(this);
        heading = toolkit.heading(this, "");
        meaning = toolkit.note(this, "");
        table = new RowTable<>(this, toolkit, "pair", List.of(Column.text("First", 66, Row::first),
                Column.text("Then", 66, Row::second), Column.number("Students", 72, row -> row.pair().students())));
        table.onSelect(rows -> {
            if (listed == focus.plan() && isVisible()) {
                focus.mark(rows.stream().flatMap(row -> Stream.of(row.pair().first(), row.pair().second())).toList());
            }
        }).onOpen(row -> {
            if (listed == focus.plan()) {
                focus.select(row.pair().first());
            }
        });
    }

    void show(Plan plan, Measure measure) {
        heading.setText(Words.name(measure));
        meaning.setText(Words.meaning(measure) + ".");
        layout();
        finder.compute(() -> ExamPair.behind(plan.session(), plan.schedule(), measure).stream()
                .map(pair -> new Row(pair, plan.exam(pair.first()).code(), plan.exam(pair.second()).code())).toList(),
                rows -> {
                    listed = plan;
                    table.setRows(rows);
                });
    }
}
