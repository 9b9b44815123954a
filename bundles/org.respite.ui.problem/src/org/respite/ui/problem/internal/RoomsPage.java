package org.respite.ui.problem.internal;

import java.util.List;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.ProblemPackage;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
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

    private static final String YES = "Yes";
    private static final String NO = "No";

    private Label closedHeading;
    private CheckList<Slot> closed;
    private SlotLabels labels;

    RoomsPage(ProblemEditor editor) {
        super(editor, Room.class, "Rooms");
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        table = new RowTable<>(body, toolkit, "room", List.of(
                Column.text("Room", 180, Room::getName).withIcon(editor::badge).editable(this::setName),
                Column.number("Seats", 70, Room::getSeats).editable(setter(ProblemPackage.Literals.ROOM__SEATS,
                        text -> Fields.optional(text, "The number of seats"))),
                Column.<Room>text("Closed", 130, room -> names().numbers(room.getClosed()))
                        .editable(setter(Features.CLOSED, text -> names().slots(text))),
                Column.<Room>text("Shared", 70, room -> room.isShared() ? YES : NO)
                        .choice(List.of(YES, NO), setter(ProblemPackage.Literals.ROOM__SHARED, YES::equals)),
                Column.<Room>text("Penalty", 70, room -> Fields.optional(room.getPenalty())).right().editable(
                        setter(ProblemPackage.Literals.ROOM__PENALTY, text -> Fields.optional(text, "The penalty")))));
        table.table().getColumn(2).setToolTipText("The numbers of the slots in which the room cannot be used");
        table.table().getColumn(3).setToolTipText("Whether several exams may use the room at once");
        table.table().getColumn(4).setToolTipText("The cost of each exam held here, for a room that is best avoided");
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
        closed.onChange(() -> table.selection().stream().findFirst()
                .ifPresent(room -> edits("Close Room").setAll(room, Features.CLOSED, closed.checked()).apply()));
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
        closed.show(one ? labels.slots() : List.of(), slot -> rooms.get(0).getClosed().contains(slot));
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
