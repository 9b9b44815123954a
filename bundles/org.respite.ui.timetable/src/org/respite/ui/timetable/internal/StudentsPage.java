package org.respite.ui.timetable.internal;

import static org.respite.ui.Words.literal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.respite.core.Session.ExamInfo;
import org.respite.core.StudentLoad;
import org.respite.core.StudentLoads;
import org.respite.core.Words;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.PairCost;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Score;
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

    private static final List<Criterion> CLOSEST_FIRST = List.of(Criteria.BACK_TO_BACK, Criteria.SAME_DAY,
            Criteria.OVERNIGHT, Criteria.ADJACENT_DAYS);

    private final TimetableEditor editor;
    private Composite list;
    private List<Criterion> listed = List.of();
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
        list = toolkit.grid(body, 1);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(list);
        listBy(editor.plan() == null ? Criteria.PAPER : editor.plan().ofStudents());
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

    /** Makes the table of students anew, unless it has a column for just these criteria. */
    private void listBy(List<Criterion> criteria) {
        if (criteria.equals(listed)) {
            return;
        }
        listed = criteria;
        Stream.of(list.getChildren()).forEach(Control::dispose);
        List<Column<StudentLoad>> columns = new ArrayList<>(List.of(
                Column.text("Student, worst off first", 170, StudentsPage::name),
                Column.number("Exams", 60, load -> load.exams().size()),
                Column.number("Clashes", 60, StudentLoad::clashes)
                        .coloured(load -> load.clashes() > 0 && hasForbiddenClash() ? Theme.BAD : null)));
        for (Criterion criterion : criteria) {
            columns.add(Column.score(criterion, criteria.size(), StudentLoad::scores));
        }
        students = new RowTable<>(list, editor.toolkit(), "student", columns);
        students.keyedBy(StudentLoad::code).searchable("Look up a student").onSelect(this::showTimetable);
        students.selectionButton("Show on the grid", Icons.TIMETABLE, 1, loads -> {
            if (ranked == editor.plan()) {
                editor.showGrid().mark(loads.get(0).exams());
            }
        });
        students.selectionButton("Suggest help", null, 1, loads -> {
            if (ranked == editor.plan()) {
                editor.showGrid().help(loads.get(0));
            }
        }).setToolTipText("Find moves that give this student more rest and break no rule");
        students.requestLayout();
    }

    @Override
    protected void refresh() {
        Plan plan = editor.plan();
        if (plan == null) {
            ranker.cancel();
            students.setRows(List.of());
            heading.setText(editor.whyNoPlan());
        } else if (plan != ranked) {
            ranker.compute(() -> new StudentLoads(plan.session(), plan.schedule(), plan.judge()).all()
                    .sorted(StudentLoad.BY_BURDEN.reversed()).toList(), loads -> {
                        ranked = plan;
                        listBy(plan.ofStudents());
                        students.setRows(loads);
                    });
        }
    }

    private boolean hasForbiddenClash() {
        Score score = ranked.assessment().score();
        return score.clashes() > score.acceptedClashes();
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
                index == 0 ? Focus.NONE : exams.get(index - 1))).toList());
    }

    private Sitting sitting(int exam, int before) {
        int previous = before == Focus.NONE ? Assignment.UNPLACED : ranked.schedule().slot(before);
        int slot = ranked.schedule().slot(exam);
        String after = "";
        Theme colour = null;
        if (slot != Assignment.UNPLACED && previous != Assignment.UNPLACED) {
            var grid = ranked.session().instance().grid();
            boolean clash = grid.collide(previous, slot);
            Optional<Criterion> closest = CLOSEST_FIRST.stream().filter(criterion -> !clash
                    && ((PairCost) criterion.cost(ranked.session().instance())).of(before, previous, slot) > 0)
                    .findFirst();
            boolean accepted = clash && ranked.session().instance().acceptsClash(before, exam);
            after = accepted ? "Accepted clash, sat in turn" : clash ? "Clash" : closest.map(Criterion::name)
                    .orElse(Words.count(grid.day(slot) - grid.day(previous) - 1L, "free day"));
            colour = accepted ? null : clash ? Theme.BAD : closest.isEmpty() ? Theme.GOOD
                    : closest.get() == Criteria.ADJACENT_DAYS ? null : Theme.WARNING;
        }
        ExamInfo info = ranked.exam(exam);
        return new Sitting(exam, slot, ranked.when(exam), (info.allCodes() + " " + info.title()).strip(),
                ranked.where(exam), after, colour);
    }
}
