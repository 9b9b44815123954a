package org.respite.core.seating;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;

/** Finds rooms for the exams that have a slot and none, without moving any exam. */
final class MissingRooms {

    private MissingRooms() {
    }

    /** Exams first get back the rooms that they had. Then those with needs choose, and then the largest. */
    static Schedule find(Session session, Schedule given, Bookings earlier, IProgressMonitor monitor) {
        Instance instance = session.instance();
        List<Integer> lacking = IntStream.range(0, instance.examCount())
                .filter(exam -> given.assignment().isPlaced(exam) && given.seats(exam).isEmpty()
                        && instance.size(exam) > 0 && !instance.parties(exam).isEmpty()).boxed()
                .sorted(Comparator.comparing((Integer exam) -> instance.arrangements().needsOf(exam).isEmpty())
                        .thenComparingInt(exam -> -instance.size(exam))).toList();
        SubMonitor progress = SubMonitor.convert(monitor, 2 * lacking.size());
        Map<Integer, Map<Integer, Integer>> had = lacking.isEmpty() ? Map.of() : roomsHad(session, given, earlier);
        Schedule schedule = given;
        for (int exam : lacking) {
            progress.split(1);
            if (had.containsKey(exam)) {
                schedule = schedule.with(exam, given.slot(exam),
                        refill(session, schedule, exam, had.getOrDefault(exam, Map.of())));
            }
        }
        for (int exam : lacking) {
            progress.split(1);
            if (schedule.seats(exam).isEmpty()) {
                schedule = schedule.with(exam, given.slot(exam),
                        RoomUse.findSeats(session, schedule, exam, given.slot(exam)));
            }
        }
        return schedule;
    }

    /** For each exam that is still in its slot, the heads in each room. */
    private static Map<Integer, Map<Integer, Integer>> roomsHad(Session session, Schedule schedule, Bookings earlier) {
        Bookings.Calendar calendar = earlier.calendar(session);
        Map<Integer, Map<Integer, Integer>> had = new HashMap<>();
        for (Bookings.SeatRun run : earlier.seats().stream().distinct().toList()) {
            int exam = session.findExam(run.exam()).orElse(-1);
            int slot = exam < 0 ? Assignment.UNPLACED : schedule.slot(exam);
            if (slot != Assignment.UNPLACED && calendar.agrees(run.place(), slot,
                    session.slots().get(slot).date().atTime(session.slots().get(slot).start()))) {
                session.findRoom(run.place().room()).ifPresent(room -> had
                        .computeIfAbsent(exam, key -> new LinkedHashMap<>())
                        .merge(room, SeatText.read(run.students()).size(), Integer::sum));
            }
        }
        return had;
    }

    /** The same rooms for today's students, or none if they no longer hold them all. */
    private static List<Seats> refill(Session session, Schedule schedule, int exam, Map<Integer, Integer> had) {
        Instance instance = session.instance();
        List<RoomUse> uses = RoomUse.inSlot(session, schedule, schedule.slot(exam));
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        int standing = instance.size(exam);
        for (boolean beyond : List.of(false, true)) {
            for (Map.Entry<Integer, Integer> part : had.entrySet()) {
                RoomUse use = uses.get(part.getKey());
                int free = use.available() ? use.free() - counts.getOrDefault(use.room(), 0) : 0;
                int taken = Math.min(standing, beyond ? free : Math.min(free, part.getValue()));
                if (taken > 0) {
                    counts.merge(use.room(), taken, Integer::sum);
                    standing -= taken;
                }
            }
        }
        List<Seats> seats = counts.entrySet().stream().map(part -> new Seats(part.getKey(), part.getValue())).toList();
        Sharing sharing = Sharing.ofParties(instance, exam, seats, room -> uses.get(room).exams().isEmpty());
        return IntStream.range(0, instance.parties(exam).size()).allMatch(party -> sharing.standing(party) == 0) ? seats
                : List.of();
    }
}
