package org.respite.core.seating;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SubMonitor;
import org.respite.core.ClashArrangement;
import org.respite.core.RoomUse;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.internal.RoomFinder;
import org.respite.core.internal.RoomFinder.Fit;
import org.respite.core.internal.SeatSharing;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.instance.Seats;
import org.respite.solver.instance.Sharing;

/** Finds rooms for the exams that have a slot and none, without moving any exam. */
final class MissingRooms {

    private static final int STEPS = 6;

    private final Session session;
    private final Instance instance;
    private final Schedule given;
    private Schedule schedule;

    private MissingRooms(Session session, Schedule given) {
        this.session = session;
        instance = session.instance();
        this.given = given;
        schedule = given;
    }

    /**
     * Exams first get back the rooms that they had. Then those with needs choose, and then the largest. One that does
     * not fit takes what the rest have left, and only after that are any seats kept spare.
     */
    static Schedule find(Session session, Schedule given, Bookings earlier, IProgressMonitor monitor) {
        Instance instance = session.instance();
        List<Integer> lacking = IntStream.range(0, instance.examCount())
                .filter(exam -> given.assignment().isPlaced(exam) && given.seats(exam).isEmpty()
                        && instance.size(exam) > 0 && !instance.parties(exam).isEmpty()).boxed()
                .sorted(Comparator.comparing((Integer exam) -> instance.arrangements().needsOf(exam).isEmpty())
                        .thenComparingInt(exam -> -instance.size(exam))).toList();
        return lacking.isEmpty() ? given : new MissingRooms(session, given).house(lacking,
                roomsHad(session, given, earlier), SubMonitor.convert(monitor, STEPS));
    }

    private Schedule house(List<Integer> lacking, Map<Integer, Map<Integer, Integer>> had, SubMonitor progress) {
        List<Integer> returning = lacking.stream().filter(had::containsKey).toList();
        List<Integer> fresh = lacking.stream().filter(exam -> !had.containsKey(exam)).toList();
        give(returning, exam -> refill(exam, had.getOrDefault(exam, Map.of()), false), progress);
        give(returning, exam -> grow(exam, had.getOrDefault(exam, Map.of())), progress);
        give(fresh, exam -> search(exam, Fit.WHOLE), progress);
        give(fresh.stream().filter(exam -> schedule.seats(exam).isEmpty()).toList(),
                exam -> search(exam, Fit.PARTIAL), progress);
        give(fresh, this::withSpare, progress);
        give(lacking, this::addingUp, progress);
        return schedule;
    }

    private void give(List<Integer> exams, IntFunction<List<Seats>> rooms, SubMonitor monitor) {
        SubMonitor progress = monitor.split(1).setWorkRemaining(exams.size());
        for (int exam : exams) {
            progress.split(1);
            schedule = with(exam, rooms.apply(exam));
        }
    }

    private Schedule with(int exam, List<Seats> seats) {
        return schedule.with(exam, schedule.slot(exam), seats);
    }

    private List<Seats> search(int exam, Fit fit) {
        return new RoomFinder(session, schedule, exam, schedule.slot(exam), fit).find();
    }

    /** An exam that has outgrown its rooms gets more. It leaves them only if it may not be split. */
    private List<Seats> grow(int exam, Map<Integer, Integer> had) {
        List<Seats> same = refill(exam, had, true);
        if (holdsAll(exam, same)) {
            return same;
        }
        List<Seats> moved = same.isEmpty() || !instance.policy().splitExams() ? search(exam, Fit.WHOLE) : List.of();
        List<Seats> added = new RoomFinder(session, schedule, exam, schedule.slot(exam), Fit.PARTIAL)
                .find(refill(exam, had, false));
        return moved.isEmpty() || !same.isEmpty() && holdsAll(exam, added) ? added : moved;
    }

    /** Rooms with seats to spare in place of nearly full ones, if that takes no more rooms and no more invigilators. */
    private List<Seats> withSpare(int exam) {
        int slot = schedule.slot(exam);
        List<Seats> now = schedule.seats(exam);
        List<RoomUse> before = RoomUse.inSlot(session, schedule, slot);
        List<Seats> roomy = now.stream().anyMatch(part -> before.get(part.room()).free() < SeatSharing.SPARE)
                ? search(exam, Fit.ROOMY) : List.of();
        if (roomy.isEmpty()) {
            return now;
        }
        List<RoomUse> after = RoomUse.inSlot(session, with(exam, roomy), slot);
        return open(after) <= open(before) && invigilators(after) <= invigilators(before) ? roomy : now;
    }

    /** Those who do not fit are counted in the exam's fullest room, so that the timetable shows it as too full. */
    private List<Seats> addingUp(int exam) {
        List<Seats> seats = schedule.seats(exam);
        int standing = instance.size(exam) - seats.stream().mapToInt(Seats::count).sum();
        int fullest = seats.stream().max(Comparator.comparingInt(Seats::count)).map(Seats::room).orElse(Seat.NO_ROOM);
        return seats.stream().map(part -> part.room() == fullest ? new Seats(fullest, part.count() + standing) : part)
                .toList();
    }

    private static long open(List<RoomUse> uses) {
        return uses.stream().filter(use -> use.taken() > 0).count();
    }

    private int invigilators(List<RoomUse> uses) {
        return uses.stream().mapToInt(use -> Roster.needed(session.people(), use.taken())).sum();
    }

    /** For each exam that is still in its slot, the heads in each room. An accepted clash finds its own room. */
    private static Map<Integer, Map<Integer, Integer>> roomsHad(Session session, Schedule schedule, Bookings earlier) {
        Bookings.Calendar calendar = earlier.calendar(session);
        Map<Integer, Set<String>> clashing = new HashMap<>();
        for (ClashArrangement clash : ClashArrangement.of(session, schedule)) {
            clash.exams().forEach(exam -> clash.students().forEach(student -> clashing
                    .computeIfAbsent(exam, key -> new HashSet<>()).add(session.students().get(student))));
        }
        Map<Integer, Map<Integer, Integer>> had = new HashMap<>();
        for (Bookings.SeatRun run : earlier.seats().stream().distinct().toList()) {
            int exam = session.findExam(run.exam()).orElse(-1);
            int slot = exam < 0 ? Assignment.UNPLACED : schedule.slot(exam);
            if (slot != Assignment.UNPLACED && calendar.agrees(run.place(), slot,
                    session.slots().get(slot).date().atTime(session.slots().get(slot).start()))) {
                int heads = (int) SeatText.read(run.students()).stream()
                        .filter(one -> !clashing.getOrDefault(exam, Set.of()).contains(one.student())).count();
                session.findRoom(run.place().room()).stream().filter(room -> heads > 0).forEach(room -> had
                        .computeIfAbsent(exam, key -> new LinkedHashMap<>()).merge(room, heads, Integer::sum));
            }
        }
        return had;
    }

    /**
     * As many of today's students as the same rooms hold.
     *
     * @param beyond whether a room may take more than it had
     */
    private List<Seats> refill(int exam, Map<Integer, Integer> had, boolean beyond) {
        List<RoomUse> uses = usesOfOthers(exam);
        // The rooms that exams had went together before, so only what the timetable gives can rule one out.
        List<RoomUse> fixed = RoomUse.inSlot(session, given, given.slot(exam));
        Map<Integer, Integer> counts = new LinkedHashMap<>();
        int standing = instance.size(exam);
        for (boolean more : List.of(false, beyond)) {
            for (Map.Entry<Integer, Integer> part : had.entrySet()) {
                RoomUse use = uses.get(part.getKey());
                int most = !fixed.get(use.room()).available() ? 0
                        : more ? use.free() : Math.min(use.free(), part.getValue());
                int taken = Math.min(standing, most - counts.getOrDefault(use.room(), 0));
                if (taken > 0) {
                    counts.merge(use.room(), taken, Integer::sum);
                    standing -= taken;
                }
            }
        }
        return counts.entrySet().stream().map(part -> new Seats(part.getKey(), part.getValue())).toList();
    }

    private boolean holdsAll(int exam, List<Seats> seats) {
        List<RoomUse> uses = usesOfOthers(exam);
        Sharing sharing = Sharing.ofParties(instance, exam, seats, room -> uses.get(room).exams().isEmpty());
        return IntStream.range(0, instance.parties(exam).size()).allMatch(party -> sharing.standing(party) == 0);
    }

    private List<RoomUse> usesOfOthers(int exam) {
        return RoomUse.inSlot(session, with(exam, List.of()), schedule.slot(exam));
    }
}
