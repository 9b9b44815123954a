package org.respite.solver.rules;

import java.util.List;

/** Exams use only some rooms. */
public record InRooms(List<Integer> exams, List<Integer> rooms, int weight) implements Rule {
    public InRooms {
        exams = List.copyOf(exams);
        rooms = List.copyOf(rooms);
    }

    @Override
    public boolean allowsRoom(int room) {
        return rooms.contains(room);
    }
}
