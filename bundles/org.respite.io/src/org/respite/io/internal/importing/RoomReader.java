package org.respite.io.internal.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;

/** Reads a table of rooms, into a problem that already has its slots. */
final class RoomReader {

    private RoomReader() {
    }

    static void read(Table table, Problem problem, Notes notes) throws InputException {
        List<Slot> slots = Slots.inOrder(problem);
        Map<String, Room> byName = new HashMap<>();
        table.forEach(table.rows(notes, Limits.ROOMS, "rooms"), row -> {
            Room room = ProblemFactory.eINSTANCE.createRoom();
            room.setName(table.code(row, Column.ROOM));
            if (room.getName().isEmpty()) {
                throw new BadValue("The room has no name.", "Name it, or remove the row.");
            }
            room.setSeats(Numbers.whole(table.cell(row, Column.SEATS), "The number of seats", 0, Limits.STUDENTS));
            room.setShared(Numbers.yes(table.cell(row, Column.SHARED), true));
            ((InternalEList<Slot>) room.getClosed()).addAllUnique(
                    Numbers.slots(table.list(row, Column.CLOSED), slots.size()).stream()
                            .map(number -> slots.get(number - 1)).toList());
            Room earlier = byName.putIfAbsent(Words.fold(room.getName()), room);
            if (earlier == null) {
                problem.getRooms().add(room);
            } else if (EcoreUtil.equals(earlier, room)) {
                notes.skip(true, table.sheet().label(), row.line(), "of repeating a room");
            } else {
                throw new BadValue("The room " + Words.quote(room.getName()) + " is listed twice, and differently.",
                        "Keep one row, or give the rooms different names.");
            }
        });
    }
}
