package org.respite.ui.timetable.internal;

import java.util.List;
import java.util.Objects;
import java.util.function.IntConsumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.swt.widgets.Composite;
import org.respite.core.Session.ExamInfo;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Seating;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** Every exam with its slot and rooms, as a list. Without a problem, it shows what the file itself says. */
final class ExamListPage extends ModelPage<Timetable> {

    /** The index is that of the session, or {@link Focus#NONE} when there is no problem. */
    private record Row(int index, String code, String title, int students, int slot, String when, String rooms,
            boolean pinned, boolean troubled) {
    }

    private final TimetableEditor editor;
    private RowTable<Row> table;

    ExamListPage(TimetableEditor editor) {
        super(editor, "exams", "Exams");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "exam", List.of(
                Column.text("Exam", 110, Row::code).withIcon(row -> row.troubled() ? Icons.ERROR : null),
                Column.text("Title", 220, Row::title),
                Column.number("Students", 75, Row::students),
                Column.<Row>text("Slot", 50, row -> row.slot() == 0 ? "" : String.valueOf(row.slot())).right(),
                Column.text("When", 140, Row::when).sortedBy(Row::slot)
                        .coloured(row -> row.slot() == 0 ? Theme.BAD : null),
                Column.text("Rooms", 180, Row::rooms),
                Column.<Row>text("Pinned", 70, row -> row.pinned() ? "pinned" : "")));
        table.whenEmpty("Each exam is listed here with its time and rooms. Add exams to the problem, then solve.");
        table.keyedBy(Row::code).searchable("Search exams").onOpen(row -> first(List.of(row), this::showOnGrid));
        table.selectionButton("Pin", Icons.PIN, 1, rows -> editor.pin(indexes(rows), true))
                .setToolTipText("A pinned exam stays in its slot when you solve again");
        table.selectionButton("Unpin", null, 1, rows -> editor.pin(indexes(rows), false));
        table.selectionButton("Show on the grid", Icons.TIMETABLE, 1, rows -> first(rows, this::showOnGrid));
    }

    @Override
    protected void refresh() {
        Plan plan = editor.plan();
        if (plan == null) {
            table.setRows(model().getPlacements().stream().map(ExamListPage::row).toList());
        } else {
            table.setRows(IntStream.range(0, plan.session().exams().size()).mapToObj(exam -> row(plan, exam)).toList());
        }
    }

    private static Row row(Plan plan, int exam) {
        ExamInfo info = plan.exam(exam);
        return new Row(exam, info.allCodes(), info.title(), info.students(), plan.schedule().slot(exam) + 1,
                plan.when(exam), plan.where(exam), plan.schedule().isPinned(exam), plan.isTroubled(exam));
    }

    private static Row row(Placement placement) {
        String when = placement.getDate() == null ? ""
                : placement.getDate() + " " + Objects.toString(placement.getStart(), "");
        return new Row(Focus.NONE, placement.getExam(), "", Math.max(0, placement.getStudents()), placement.getSlot(),
                when, placement.getSeatings().stream().map(Seating::getRoom).collect(Collectors.joining(", ")),
                placement.isPinned(), false);
    }

    private void showOnGrid(int exam) {
        editor.showGrid().select(exam);
    }

    private static void first(List<Row> rows, IntConsumer action) {
        indexes(rows).stream().findFirst().ifPresent(action::accept);
    }

    private static List<Integer> indexes(List<Row> rows) {
        return rows.stream().map(Row::index).filter(index -> index != Focus.NONE).toList();
    }
}
