package org.respite.publish.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Arrangement;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Party;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;

/**
 * Keeps the rooms of students with needs out of what others see. A one-seat room beside a small exam, or seats that do
 * not add up to its students, would tell a class that one of them has an arrangement.
 */
public final class SeparateRooms {

    private SeparateRooms() {
    }

    /** Whether anyone in the session asks more of a room than their exam does. */
    public static boolean exist(Session session) {
        return IntStream.range(0, session.exams().size()).anyMatch(exam -> session.instance().arranged(exam) > 0);
    }

    public static boolean areFor(Instance instance, int student, int exam) {
        Arrangement own = instance.arrangements().of(student);
        return instance.arranged(exam) > 0
                && (own.alone() || !instance.arrangements().needsOf(exam).containsAll(own.needs()));
    }

    /** Where nobody has a seat yet, the main rooms are those that the head counts leave to the main party. */
    public static Schedule hidden(Session session, Schedule schedule) {
        return hidden(session, schedule, exam -> mainRooms(session.instance(), exam, schedule.seats(exam)));
    }

    /** The schedule with each exam's main rooms alone. No exam keeps its head counts, so that none stands out. */
    public static Schedule hidden(Session session, Schedule schedule, IntFunction<Set<Integer>> mainRooms) {
        if (!exist(session)) {
            return schedule;
        }
        int[] slots = IntStream.range(0, session.exams().size()).map(schedule::slot).toArray();
        List<List<Seats>> seats = new ArrayList<>();
        for (int exam = 0; exam < slots.length; exam++) {
            boolean all = session.instance().arranged(exam) == 0;
            Set<Integer> main = all ? Set.of() : mainRooms.apply(exam);
            seats.add(schedule.seats(exam).stream().filter(part -> all || main.contains(part.room()))
                    .map(part -> new Seats(part.room(), 0)).toList());
        }
        return new Schedule(new Assignment(slots, seats), schedule.pinned());
    }

    private static Set<Integer> mainRooms(Instance instance, int exam, List<Seats> seats) {
        List<Party> parties = instance.parties(exam);
        if (parties.isEmpty() || !parties.get(0).main()) {
            return Set.of();
        }
        return Sharing.ofParties(instance, exam, seats, room -> true).seats(0).stream()
                .filter(part -> part.count() > 0).map(Seats::room).collect(Collectors.toSet());
    }
}
