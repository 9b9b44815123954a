package org.respite.ui.timetable.internal;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.respite.core.RoomUse;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Seats;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** How full each room is in each slot, and who sits where. */
final class RoomsPage extends ModelPage<Timetable> {

    private record Row(int slot, String when, int exam, String what, int seated, String room, RoomUse use) {
    }

    private record Uses(Plan plan, List<List<RoomUse>> bySlot, List<Row> rows) {
    }

    private final TimetableEditor editor;
    private Label note;
    private RoomChart chart;
    private RowTable<Row> table;
    private Latest counter;
    private Uses shown;

    RoomsPage(TimetableEditor editor) {
        super(editor, "rooms", "Rooms");
        this.editor = editor;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        counter = new Latest(body, "Counting seats");
        note = toolkit.note(body, "");
        chart = new RoomChart(body, (slot, room) -> {
            List<Row> rows = shown.rows().stream().filter(row -> row.slot() == slot && row.use().room() == room)
                    .toList();
            if (!rows.isEmpty()) {
                table.reveal(rows);
            }
        });
        table = new RowTable<>(body, toolkit, "seating", List.of(
                Column.text("When", 140, Row::when).sortedBy(Row::slot),
                Column.text("Room", 150, Row::room),
                Column.text("Exam", 260, Row::what),
                Column.number("Students", 80, Row::seated),
                Column.<Row>number("Seats left", 80, row -> row.use().free())
                        .coloured(row -> row.use().free() < 0 ? Theme.BAD : null)));
        table.whenEmpty("Each exam is listed here with its rooms, once it has been given some.");
        table.keyedBy(row -> List.of(row.exam(), row.room())).searchable("Search rooms").onOpen(this::changeRooms);
        table.selectionButton("Change rooms\u2026", null, 1, rows -> changeRooms(rows.get(0)));
    }

    @Override
    protected void refresh() {
        Plan plan = editor.plan();
        boolean hasRooms = plan != null && !plan.session().rooms().isEmpty();
        note.setText(plan == null ? editor.whyNoPlan() : hasRooms
                ? "The stronger the colour, the fuller the room. Stripes are too full, and a cross is closed."
                : "This session has no rooms. Add them on the Rooms page of the problem, then solve again.");
        Toolkit.show(chart, hasRooms);
        table.setVisible(hasRooms);
        counter.cancel();
        if (hasRooms) {
            counter.compute(() -> count(plan), uses -> {
                shown = uses;
                chart.show(uses.plan(), uses.bySlot());
                table.setRows(uses.rows());
            });
        }
    }

    private void changeRooms(Row row) {
        if (shown.plan() == editor.plan()) {
            editor.chooseRooms(row.exam());
        }
    }

    private static Uses count(Plan plan) {
        List<List<RoomUse>> bySlot = IntStream.range(0, plan.session().slots().size())
                .mapToObj(slot -> RoomUse.inSlot(plan.session(), plan.schedule(), slot)).toList();
        List<Row> rows = new ArrayList<>();
        for (int exam = 0; exam < plan.session().exams().size(); exam++) {
            int slot = plan.schedule().slot(exam);
            String what = (plan.exam(exam).allCodes() + " " + plan.exam(exam).title()).strip();
            for (Seats seats : plan.schedule().seats(exam)) {
                rows.add(new Row(slot, plan.when(exam), exam, what, seats.count(),
                        plan.session().rooms().get(seats.room()).name(), bySlot.get(slot).get(seats.room())));
            }
        }
        rows.sort(Comparator.comparingInt(Row::slot).thenComparingInt(row -> row.use().room()));
        return new Uses(plan, bySlot, rows);
    }
}
