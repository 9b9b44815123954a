package org.respite.io.internal.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.eclipse.emf.common.util.ECollections;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.emf.ecore.util.InternalEList;
import org.respite.io.Column;
import org.respite.io.DateOrder;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.Limits;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Shapes;
import org.respite.io.internal.columns.Topic;
import org.respite.io.internal.table.Table;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.CodeIndex;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Notes;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.WhenList;
import org.respite.io.internal.text.Words;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Room;

/** Reads a table of rooms, into a problem that already has its slots. A room that the problem has is updated. */
final class RoomReader {

    private RoomReader() {
    }

    static void read(Table table, Problem problem, ImportOptions options, Notes notes) throws InputException {
        CodeIndex<Room> known = CodeIndex.ofRooms(problem.getRooms());
        Map<String, Room> listed = new HashMap<>();
        List<Row> rows = table.rows(Limits.ROOMS, "rooms");
        DateOrder order = WhenList.orderOf(rows.stream().map(row -> table.peek(row, Column.CLOSED)).toList(),
                options.dateOrder());
        table.forEach(rows, row -> {
            String name = table.code(row, Column.ROOM);
            if (Catalogue.isUnknown(table.peek(row, Column.SEATS))) {
                table.skip(row, true, "there is no number of seats");
                return;
            }
            if (name.isEmpty()) {
                throw new BadValue("The room has no name.", "Name it, or remove the row.");
            }
            Room earlier = listed.get(Words.fold(name));
            Room old = earlier == null ? known.find(name) : null;
            Room room = old != null ? old : earlier != null ? EcoreUtil.copy(earlier)
                    : ProblemFactory.eINSTANCE.createRoom();
            describe(room, table, row, problem, order, notes);
            if (earlier == null) {
                listed.put(Words.fold(name), room);
                if (old == null) {
                    room.setName(name);
                    problem.getRooms().add(room);
                }
            } else if (EcoreUtil.equals(earlier, room)) {
                table.skip(row, true, "of repeating a room");
            } else {
                throw new BadValue("The room " + Words.quote(name) + " is listed twice, and differently.",
                        "Keep one row, or give the rooms different names.");
            }
        });
        if (problem.getRooms().isEmpty()) {
            notes.warn(table.sheet().label() + " lists no rooms, so no seat limit applies.");
        }
        Room last = rows.isEmpty() ? null : listed.get(Words.fold(table.peek(rows.get(rows.size() - 1), Column.ROOM)));
        if (last != null && listed.size() > 2 && last.getSeats() > 0 && !Shapes.hasDigit(last.getName())
                && 2L * last.getSeats() == listed.values().stream().mapToLong(Room::getSeats).sum()) {
            notes.warn(table.sheet().label() + ": the last room, " + Words.quote(last.getName())
                    + ", has as many seats as all the others. Remove it if it is a total.");
        }
    }

    /** Sets what the table has a column for, and leaves the rest as it is. */
    private static void describe(Room room, Table table, Row row, Problem problem, DateOrder order, Notes notes)
            throws BadValue {
        // Two columns of seats are the rows and the seats in each.
        int seats = 1;
        for (int at : table.positions(Column.SEATS)) {
            seats *= Numbers.whole(Shapes.count(table.cell(row, at)), "The number of seats", 0,
                    Limits.STUDENTS / Math.max(1, seats));
        }
        room.setSeats(seats);
        if (table.has(Column.SHARED)) {
            room.setShared(Numbers.yes(table.cell(row, Column.SHARED), true));
        }
        if (table.has(Column.PENALTY)) {
            room.setPenalty(penalty(table, row));
        }
        if (table.has(Column.CLOSED)) {
            room.setClosedWhen(SlotReader.named(WhenList.parse(table.list(row, Column.CLOSED), order),
                    room.getClosed(), table, row, problem, notes));
        }
        if (table.has(Column.SITE)) {
            room.setSite(table.code(row, Column.SITE));
        }
        if (table.has(Column.FEATURES)) {
            ECollections.setEList(room.getFeatures(), Details.features(table.list(row, Column.FEATURES)));
        }
        if (table.has(Column.RESERVED)) {
            room.setReserved(Numbers.yes(table.cell(row, Column.RESERVED), false));
        }
        describeSeats(room, table, row);
    }

    private static void describeSeats(Room room, Table table, Row row) throws BadValue {
        int at = table.positions(Column.SEATS).stream().filter(side -> table.positions(Column.SEATS).size() == 2
                && table.mapping().gloss(side).has(Topic.COLUMNS)).findFirst()
                .orElse(table.mapping().position(Column.COLUMNS));
        if (at >= 0) {
            String cell = table.cell(row, at);
            room.setColumns(cell.isEmpty() ? 0 : Numbers.whole(cell, "The number of columns", 0, Limits.STUDENTS));
        }
        if (table.has(Column.BLOCKED)) {
            room.getBlockedSeats().clear();
            ((InternalEList<Integer>) room.getBlockedSeats())
                    .addAllUnique(Details.seats(table.list(row, Column.BLOCKED), room.getSeats()));
        }
    }

    static int penalty(Table table, Row row) throws BadValue {
        String cell = table.cell(row, Column.PENALTY);
        return cell.isEmpty() ? 0 : Numbers.whole(cell, "The penalty", 0, Limits.STUDENTS);
    }
}
