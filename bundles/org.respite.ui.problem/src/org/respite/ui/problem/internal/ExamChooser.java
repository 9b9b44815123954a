package org.respite.ui.problem.internal;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.respite.model.problem.Exam;
import org.respite.ui.Icons;
import org.respite.ui.Toolkit;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** All the exams beside those chosen from them, which stay in the order of choosing. */
final class ExamChooser {

    private final List<Exam> chosen;
    private final RowTable<Exam> all;
    private final RowTable<Exam> picked;
    private final Composite both;
    private final Runnable changed;

    ExamChooser(Composite parent, Toolkit toolkit, List<Exam> exams, List<Exam> initial, Runnable changed) {
        this.changed = changed;
        chosen = new ArrayList<>(initial);
        both = toolkit.grid(parent, 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(both);
        all = new RowTable<>(both, toolkit, "exam",
                List.of(Column.text("Exam", 90, Exam::getCode), Column.text("Title", 200, Exam::getTitle)));
        all.whenEmpty("Add exams on the Exams page first.");
        all.searchable("Search exams").onOpen(exam -> choose(List.of(exam)));
        all.selectionButton("Choose", Icons.ADD, 1, this::choose);
        all.setRows(exams);
        picked = new RowTable<>(both, toolkit, "exam", List.of(Column.text("Chosen", 150,
                exam -> (chosen.indexOf(exam) + 1) + ". " + exam.getCode() + " " + exam.getTitle())));
        picked.whenEmpty("Double-click an exam to choose it.");
        GridDataFactory.fillDefaults().hint(230, 120).applyTo(picked);
        picked.onOpen(exam -> remove(List.of(exam)));
        picked.selectionButton("Remove", Icons.DELETE, 1, this::remove);
        picked.setRows(chosen);
        // Enter chooses an exam here; it must not also press the dialog's OK.
        Stream.of(all, picked).forEach(RowTable::keepEnter);
    }

    List<Exam> chosen() {
        return List.copyOf(chosen);
    }

    void show(boolean shown) {
        Toolkit.show(both, shown);
    }

    void takeSelectionIfNoneChosen() {
        if (chosen.isEmpty()) {
            choose(all.selection());
        }
    }

    private void choose(List<Exam> exams) {
        Set<Exam> already = new HashSet<>(chosen);
        exams.stream().filter(already::add).forEach(chosen::add);
        picked.setRows(chosen);
        changed.run();
    }

    private void remove(List<Exam> exams) {
        chosen.removeAll(new HashSet<>(exams));
        picked.setRows(chosen);
        changed.run();
    }
}
