package org.respite.ui.timetable.internal;

import static org.respite.ui.Words.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Session.ExamInfo;
import org.respite.core.StudentLoad;
import org.respite.core.Words;
import org.respite.model.settings.Measure;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Assignment;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** All students, the worst off first, and the timetable of the one who is chosen. */
final class StudentsPage extends ModelPage<Timetable> {

    /** One exam of one student; {@code after} says how it follows the one before. */
    private record Sitting(int exam, int slot, String when, String what, String rooms, String after, Theme colour) {
    }

    private final TimetableEditor editor;
    private RowTable<StudentLoad> students;
    private RowTable<Sitting> sittings;
    private Label heading;
    private Latest ranker;
    private Plan ranked;

    StudentsPage(TimetableEditor editor) {
        super(editor, "students", "Students");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        ranker = new Latest(body, "Finding the worst-off students");
        List<Column<StudentLoad>> columns = new ArrayList<>(List.of(
                Column.text("Student, worst off first", 190, StudentsPage::name),
                Column.number("Exams", 70, load -> load.exams().size()),
                Column.number("Clashes", 70, StudentLoad::clashes)
                        .coloured(load -> load.clashes() > 0 ? Theme.BAD : null)));
        for (Measure measure : Measure.VALUES) {
            columns.add(Column.number(Words.name(measure), 105, load -> load.measures().get(measure.getValue())));
        }
        students = new RowTable<>(body, toolkit, "student", columns);
        students.keyedBy(StudentLoad::code).searchable("Look up a student").onSelect(this::showTimetable);
        students.selectionButton("Show on the grid", Icons.TIMETABLE, 1, loads -> {
            if (ranked == editor.plan()) {
                editor.showGrid().mark(loads.get(0).exams());
            }
        });
        heading = toolkit.heading(body, "");
        GridDataFactory.fillDefaults().applyTo(heading);
        sittings = new RowTable<>(body, toolkit, "exam", List.of(
                Column.text("When", 140, Sitting::when).sortedBy(Sitting::slot),
                Column.text("Exam", 280, Sitting::what),
                Column.text("Rooms", 170, Sitting::rooms),
                Column.text("After the exam before", 170, Sitting::after).coloured(Sitting::colour)));
        sittings.onOpen(sitting -> {
            if (ranked == editor.plan()) {
                editor.showGrid().select(sitting.exam());
            }
        });
    }

    @Override
    protected void refresh() {
        Plan plan = editor.plan();
        if (plan == null) {
            ranker.cancel();
            students.setRows(List.of());
            heading.setText(editor.whyNoPlan());
        } else if (plan != ranked) {
            ranker.compute(() -> IntStream.range(0, plan.session().students().size())
                    .mapToObj(student -> StudentLoad.of(plan.session(), plan.schedule(), student))
                    .sorted(StudentLoad.BY_HARDSHIP.reversed()).toList(), loads -> {
                        ranked = plan;
                        students.setRows(loads);
                    });
        }
    }

    private static String name(StudentLoad load) {
        return load.headCount() > 1 ? load.code() + " (" + Words.count(load.headCount(), "student") + ")" : load.code();
    }

    /** With nobody chosen it shows the first in the list, so that typing an id is enough to look it up. */
    private void showTimetable(List<StudentLoad> chosen) {
        if (students.isBusy()) {
            return;
        }
        Optional<StudentLoad> load = (chosen.isEmpty() ? students.rows() : chosen).stream().findFirst();
        heading.setText(load.map(one -> "The timetable of " + literal(name(one))).orElse("No student matches"));
        List<Integer> exams = load.map(StudentLoad::exams).orElse(List.of());
        sittings.setRows(IntStream.range(0, exams.size()).mapToObj(index -> sitting(exams.get(index),
                index == 0 ? Assignment.UNPLACED : ranked.schedule().slot(exams.get(index - 1)))).toList());
    }

    private Sitting sitting(int exam, int previous) {
        int slot = ranked.schedule().slot(exam);
        String after = "";
        Theme colour = null;
        if (slot != Assignment.UNPLACED && previous != Assignment.UNPLACED) {
            var grid = ranked.session().instance().grid();
            Optional<Measure> closest = Stream.of(Measure.BACK_TO_BACK, Measure.SAME_DAY, Measure.OVERNIGHT,
                    Measure.ADJACENT_DAYS).filter(measure -> grid.counts(measure.getValue(), previous, slot))
                            .findFirst();
            boolean clash = grid.collide(previous, slot);
            after = clash ? "Clash" : closest.map(Words::name)
                    .orElse(Words.count(grid.day(slot) - grid.day(previous) - 1L, "free day"));
            colour = clash ? Theme.BAD : closest.isEmpty() ? Theme.GOOD
                    : closest.get() == Measure.ADJACENT_DAYS ? null : Theme.WARNING;
        }
        ExamInfo info = ranked.exam(exam);
        return new Sitting(exam, slot, ranked.when(exam), (info.allCodes() + " " + info.title()).strip(),
                ranked.where(exam), after, colour);
    }
}
