package org.respite.core.seating;

import java.util.List;
import java.util.function.IntPredicate;

import org.respite.solver.instance.Instance;

/** Which rooms a student can get to and from in time. */
final class Travelling {

    private final Instance instance;

    Travelling(Instance instance) {
        this.instance = instance;
    }

    boolean matters() {
        return instance.arrangements().longestJourney() > 0;
    }

    int site(int room) {
        return instance.rooms().get(room).site();
    }

    /** Exams that overlap are a fault of the timetable, which no choice of room mends. */
    boolean allows(Sitter first, int from, Sitter second, int to) {
        long gap = instance.grid().minutesApart(first.demand.slot(), second.demand.slot()) - first.demand.minutes();
        return gap < 0 || from == Seat.NO_ROOM || to == Seat.NO_ROOM
                || instance.arrangements().travel(site(from), site(to)) <= gap;
    }

    /** Drops the rooms from which none of the next exam's can be reached, unless that is all of them. */
    void lookAhead(Sitter sitter) {
        Sitter next = sitter.next;
        if (matters() && next != null) {
            List<Integer> onward = those(sitter.rooms,
                    from -> next.rooms.stream().anyMatch(to -> allows(sitter, from, next, to)));
            sitter.rooms = onward.isEmpty() ? sitter.rooms : onward;
        }
    }

    /** From the room of their exam before. A seat now counts for more than one later, or than a pin. */
    List<Integer> reachable(Sitter sitter) {
        Sitter previous = sitter.previous;
        if (!matters() || previous == null) {
            return sitter.rooms;
        }
        IntPredicate inTime = to -> allows(previous, previous.room, sitter, to);
        List<Integer> best = those(sitter.rooms, inTime);
        return best.isEmpty() ? those(sitter.demand.rooms(), inTime) : best;
    }

    /** Those from which the seat that they claim next can be reached. */
    List<Integer> onward(Sitter sitter, List<Integer> rooms) {
        Sitter next = sitter.next;
        return !matters() || next == null ? rooms
                : those(rooms, from -> allows(sitter, from, next, next.claimedRoom()));
    }

    /** The same list if all pass, so that sitters go on sharing it. */
    static List<Integer> those(List<Integer> rooms, IntPredicate test) {
        for (int room : rooms) {
            if (!test.test(room)) {
                return rooms.stream().filter(test::test).toList();
            }
        }
        return rooms;
    }
}
