package org.respite.ui.problem.internal;

import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.io.CellValues;
import org.respite.io.DateOrder;
import org.respite.io.When;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.ProblemPackage.Literals;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.ui.Banner.Tone;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.problem.internal.edit.Features;
import org.respite.ui.problem.internal.edit.Fields;
import org.respite.ui.problem.internal.edit.Names;
import org.respite.ui.problem.internal.edit.Pasting;
import org.respite.ui.problem.internal.edit.Removals;
import org.respite.ui.table.CheckList;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The rooms, when each is closed, and the limits on seating. */
final class RoomsPage extends TablePage<Room> {

    private Label closedHeading;
    private CheckList<Slot> closed;
    private SlotLabels labels;

    RoomsPage(ProblemEditor editor) {
        super(editor, Room.class, "Rooms");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "room", List.of(
                Column.text("Room", 135, Room::getName).withIcon(editor::badge).editable(this::setName),
                Column.number("Seats", 52, Room::getSeats).editable(setter(ProblemPackage.Literals.ROOM__SEATS,
                        text -> Fields.optional(text, "The number of seats"))),
                Column.<Room>text("Closed", 115, room -> names().times(room.getClosed(), room.getClosedWhen()))
                        .editable(this::setClosed).withTip(Fields.TIMES_HINT),
                yesOrNo("Shared", 60, Literals.ROOM__SHARED).withTip("Whether several exams may use the room at once"),
                text("Penalty", 62, Literals.ROOM__PENALTY, text -> Fields.optional(text, "The penalty")).right()
                        .withTip("The cost of each exam held here, for a room that is best avoided"),
                extra(Extra.SITES, "Site", 55, Literals.ROOM__SITE, CellValues::code)
                        .withTip("The campus. The Travel page has the minutes between them"),
                extra(Extra.ARRANGEMENTS, "Features", 80, Literals.ROOM__FEATURES, CellValues::features)
                        .withTip("What students and exams may need, in your own words: computer; step-free"),
                extra(Extra.ARRANGEMENTS, yesOrNo("Reserved", 74, Literals.ROOM__RESERVED), Literals.ROOM__RESERVED)
                        .withTip("Only for those who need one of its features or, if it has none, a room alone"),
                extra(Extra.SEAT_PLANS, "Columns", 70, Literals.ROOM__COLUMNS,
                        text -> Fields.optional(text, "The number of columns")).right()
                        .withTip("The seats in a row. Seats are numbered from 1, row by row"),
                extra(Extra.SEAT_PLANS, Column.<Room>text("Blocked", 65, room -> Names.runs(room.getBlockedSeats())),
                        Literals.ROOM__BLOCKED_SEATS).withTip("Seats that cannot be used, such as 3; 10-12")
                        .editable((room, text) -> set(room, Literals.ROOM__BLOCKED_SEATS,
                                CellValues.seats(text, room.getSeats())))));
        table.whenEmpty("Rooms go here, each with its seats. Press Add, or paste rows from a spreadsheet. With no "
                + "rooms, exams are given only a time.");
        table.searchable("Search rooms").onAdd(this::addRoom)
                .onDelete(rooms -> Removals.deleteRooms(edits("Delete"), model(), rooms).apply());
        offerPaste(Pasting.ROOMS);
        createSide(sidePanel(body, toolkit, 290), toolkit);
        table.onSelect(this::showClosed);
    }

    private void createSide(Composite side, Toolkit toolkit) {
        closedHeading = toolkit.heading(side, "");
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(closedHeading);
        closed = new CheckList<>(side, slot -> labels.label(slot));
        closed.onChange(() -> table.selection().stream().findFirst().ifPresent(this::closeTicked));
        toolkit.heading(side, "Seating");
        editor.bindings().check(toolkit.createButton(side, "A large exam may use several rooms", SWT.CHECK), model(),
                ProblemPackage.Literals.PROBLEM__SPLIT_EXAMS);
        Composite limit = toolkit.grid(side, 2);
        toolkit.createLabel(limit, "Most students at one time:");
        Text seats = toolkit.createText(limit, "");
        seats.setMessage("no limit");
        GridDataFactory.swtDefaults().hint(60, SWT.DEFAULT).indent(6, 0).applyTo(seats);
        editor.bindings().<Integer>text(seats, model(), ProblemPackage.Literals.PROBLEM__SEAT_LIMIT,
                text -> Fields.optional(text, "The seat limit"), number -> Fields.optional(number));
        toolkit.note(side, "If you assign rooms later, list none and give only this limit.");
    }

    @Override
    protected List<Room> rows() {
        return model().getRooms();
    }

    private void showClosed(List<Room> rooms) {
        labels = new SlotLabels(model());
        boolean one = rooms.size() == 1;
        closedHeading.setText(one ? Words.literal(rooms.get(0).getName()) + " is closed in"
                : "Choose a room to close it");
        List<Slot> byTime = one ? closedByTime(rooms.get(0)) : List.of();
        closed.show(one ? labels.slots() : List.of(),
                slot -> byTime.contains(slot) || rooms.get(0).getClosed().contains(slot));
    }

    private List<Slot> closedByTime(Room room) {
        try {
            return When.parse(room.getClosedWhen(), DateOrder.AUTO).slots(model());
        } catch (IllegalArgumentException reportedByTheChecks) {
            return List.of();
        }
    }

    private void closeTicked(Room room) {
        List<Slot> byTime = closedByTime(room);
        if (closed.checked().containsAll(byTime)) {
            edits("Close Room").setAll(room, Features.CLOSED, closed.checked().stream()
                    .filter(slot -> !byTime.contains(slot) || room.getClosed().contains(slot)).toList()).apply();
        } else {
            showClosed(List.of(room));
            table.banner().show(Tone.INFO, "That slot falls in " + Names.spaced(room.getClosedWhen())
                    + ". To open the room then, change its Closed cell.", table.banner().dismiss());
        }
    }

    private void setClosed(Room room, String text) {
        Names.Times times = names().times(text);
        edits("Typing").setAll(room, Features.CLOSED, times.slots()).set(room, Literals.ROOM__CLOSED_WHEN, times.when())
                .apply();
    }

    private Room addRoom() {
        Room room = ProblemFactory.eINSTANCE.createRoom();
        room.setName(Names.fresh("New room", rows().stream().map(Room::getName)));
        return add(Features.ROOMS, room);
    }

    private void setName(Room room, String text) {
        set(room, ProblemPackage.Literals.ROOM__NAME,
                Names.unique(text, "room name", rows().stream().filter(other -> other != room).map(Room::getName)));
    }
}
