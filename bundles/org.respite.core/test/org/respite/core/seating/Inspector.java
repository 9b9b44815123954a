package org.respite.core.seating;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Placement;

/** Judges seats and duties by the clock. It reads the models of a {@link HandMade} session, and nothing compiled. */
final class Inspector {

    private record Head(Student student, int exam) {
    }

    private final Problem problem;
    private final List<Placement> placements;

    Inspector(HandMade made) {
        problem = made.problem();
        placements = made.timetable().getPlacements();
    }

    private LocalDateTime start(int exam) {
        Slot slot = problem.getSlots().get(placements.get(exam).getSlot() - 1);
        return slot.getDate().atTime(slot.getStart());
    }

    private LocalDateTime end(Student student, int exam) {
        double factor = student.getExtraTime().isEmpty() ? 1 : 1.25;
        return start(exam).plusMinutes((long) Math.ceil(problem.getExams().get(exam).getMinutes() * factor));
    }

    /** The only list of times that these sessions have is 11:15-11:45. */
    private static boolean meets(String when, LocalDateTime start, LocalDateTime end) {
        return !when.isEmpty() && start.toLocalTime().isBefore(LocalTime.of(11, 45))
                && end.toLocalTime().isAfter(LocalTime.of(11, 15));
    }

    private boolean lists(int exam, Room room) {
        return placements.get(exam).getSeatings().stream().anyMatch(one -> one.getRoom().equals(room.getName()));
    }

    private List<Head> heads(int exam) {
        return problem.getStudents().stream().filter(one -> one.getExams().contains(problem.getExams().get(exam)))
                .flatMap(one -> Collections.nCopies(one.getHeadCount(), new Head(one, exam)).stream()).toList();
    }

    private boolean maySit(Student student, int exam, Room room, int number) {
        boolean quiet = student.getNeeds().contains("quiet");
        return lists(exam, room) && number >= 1 && number <= room.getSeats() && !room.getBlockedSeats().contains(number)
                && (quiet ? room.getFeatures().contains("quiet") : !room.isReserved())
                && !meets(room.getClosedWhen(), start(exam), end(student, exam))
                && IntStream.range(0, placements.size()).noneMatch(later -> lists(later, room)
                        && start(later).isAfter(start(exam)) && start(later).isBefore(end(student, exam))
                        && !heads(later).isEmpty());
    }

    private int journey(int room, int other) {
        return problem.getTravel().isEmpty()
                || problem.getRooms().get(room).getSite().equals(problem.getRooms().get(other).getSite()) ? 0 : 75;
    }

    void checkSeats(SeatPlan plan) {
        for (int exam = 0; exam < placements.size(); exam++) {
            assertEquals(heads(exam).size(), plan.ofExam(exam).stream()
                    .map(seat -> List.of(seat.student(), seat.member())).distinct().count(), "one for each head");
        }
        List<Seat> seated = plan.seats().stream().filter(Seat::isSeated).toList();
        assertEquals(plan.seats().size(), seated.size() + plan.unseated().size());
        for (Seat seat : seated) {
            Student student = problem.getStudents().get(seat.student());
            assertEquals(List.of(start(seat.exam()), end(student, seat.exam())), List.of(seat.start(), seat.end()));
            assertTrue(maySit(student, seat.exam(), problem.getRooms().get(seat.room()), seat.number()), "its room");
            for (Seat other : seated) {
                boolean overlap = seat.start().isBefore(other.end()) && other.start().isBefore(seat.end());
                if (other != seat && overlap && other.room() == seat.room()) {
                    assertTrue(other.number() != seat.number() && !student.getNeeds().contains("own"), "shared");
                }
                if (other.student() == seat.student() && other.member() == seat.member()
                        && !other.start().isBefore(seat.end())) {
                    assertFalse(seat.end().plusMinutes(journey(seat.room(), other.room())).isAfter(other.start()));
                }
            }
        }
    }

    /** Students were made in the order of their codes. */
    void checkRanges(SeatPlan plan) {
        for (int exam = 0; exam < placements.size(); exam++) {
            List<Integer> rooms = plan.ofExam(exam).stream().filter(seat -> seat.isSeated()
                    && problem.getStudents().get(seat.student()).getNeeds().isEmpty()
                    && problem.getStudents().get(seat.student()).getExtraTime().isEmpty())
                    .sorted(Comparator.comparingInt(Seat::student).thenComparingInt(Seat::member)).map(Seat::room)
                    .toList();
            assertEquals(rooms.stream().sorted(Comparator.comparingInt(rooms::indexOf)).toList(), rooms);
        }
    }

    /** By matching each head to a seat, which is exact while nobody travels or sits alone. */
    int mostSeated() {
        Map<List<Object>, Head> holders = new HashMap<>();
        IntStream.range(0, placements.size()).boxed().flatMap(exam -> heads(exam).stream())
                .forEach(head -> match(head, holders, new HashSet<>()));
        return holders.size();
    }

    private boolean match(Head head, Map<List<Object>, Head> holders, Set<List<Object>> seen) {
        for (Room room : problem.getRooms()) {
            for (int number = 1; number <= room.getSeats(); number++) {
                List<Object> seat = List.of(start(head.exam()), room, number);
                if (!seen.contains(seat) && maySit(head.student(), head.exam(), room, number) && seen.add(seat)) {
                    Head holder = holders.get(seat);
                    if (holder == null || match(holder, holders, seen)) {
                        holders.put(seat, head);
                        return true;
                    }
                }
            }
        }
        return false;
    }

    private int needed(Sitting sitting) {
        int students = sitting.seats().size();
        return Math.min(students, Math.max(problem.getLeastInvigilators(),
                (int) Math.ceil(students / (double) problem.getStudentsPerInvigilator())));
    }

    private static LocalDateTime lastEnd(Sitting sitting) {
        return sitting.seats().stream().map(Seat::end).max(Comparator.naturalOrder()).orElseThrow();
    }

    private boolean mayDo(Staff person, List<Sitting> duties) {
        return duties.stream().allMatch(one -> person.getShare() > 0
                && !meets(person.getUnavailable(), one.start(), lastEnd(one))
                && (person.getDutiesADay() == 0 || person.getDutiesADay() >= duties.stream()
                        .filter(other -> other.start().toLocalDate().equals(one.start().toLocalDate())).count())
                && duties.stream().filter(other -> !other.start().isBefore(one.start()) && lastEnd(one)
                        .plusMinutes(journey(one.room(), other.room())).isAfter(other.start())).count() == 1);
    }

    private static List<Sitting> dutiesOf(Rota rota, int staff) {
        return rota.duties().stream().filter(duty -> duty.staff() == staff).map(Duty::sitting).toList();
    }

    LongSummaryStatistics minutes(Rota rota) {
        return IntStream.range(0, problem.getStaff().size()).mapToLong(person -> dutiesOf(rota, person).stream()
                .mapToLong(one -> Duration.between(one.start(), lastEnd(one)).toMinutes()).sum()).summaryStatistics();
    }

    void checkRota(Allocation allocation) {
        Rota rota = allocation.rota();
        List<Staff> staff = problem.getStaff();
        for (int person = 0; person < staff.size(); person++) {
            assertTrue(mayDo(staff.get(person), dutiesOf(rota, person)), "the duties of " + person);
        }
        for (Sitting sitting : allocation.seats().sittings()) {
            List<Duty> team = rota.duties().stream().filter(duty -> duty.sitting() == sitting).toList();
            boolean hasSenior = team.stream().anyMatch(duty -> staff.get(duty.staff()).isSenior());
            boolean lacksSenior = !hasSenior && staff.stream().anyMatch(Staff::isSenior);
            assertEquals(new Cover(sitting, needed(sitting), team.size(), lacksSenior), rota.cover(sitting));
            assertEquals(hasSenior ? 1 : 0, team.stream().filter(duty -> duty.role() == Duty.Role.SENIOR).count());
            assertTrue(team.size() <= needed(sitting), "no more than are needed");
            for (int person = 0; person < staff.size(); person++) {
                boolean wanted = team.size() < needed(sitting) || lacksSenior && staff.get(person).isSenior();
                assertFalse(wanted && mayDo(staff.get(person),
                        Stream.concat(dutiesOf(rota, person).stream(), Stream.of(sitting)).toList()), "someone idle");
            }
        }
    }

    /** By trying every set of duties for every person, a day at a time. */
    int mostDuties(List<Sitting> sittings) {
        int total = 0;
        for (List<Sitting> day : sittings.stream().collect(Collectors.groupingBy(one -> one.start().toLocalDate()))
                .values()) {
            Set<List<Integer>> reached = Set.of(Collections.nCopies(day.size(), 0));
            for (Staff person : problem.getStaff()) {
                List<List<Sitting>> choices = IntStream.range(0, 1 << day.size())
                        .filter(set -> Integer.bitCount(set) < 4)
                        .mapToObj(set -> day.stream().filter(one -> (set >> day.indexOf(one) & 1) == 1).toList())
                        .filter(duties -> mayDo(person, duties)).toList();
                reached = reached.stream().flatMap(given -> choices.stream().map(duties -> IntStream
                        .range(0, day.size()).mapToObj(at -> Math.min(needed(day.get(at)),
                                given.get(at) + (duties.contains(day.get(at)) ? 1 : 0))).toList()))
                        .collect(Collectors.toSet());
            }
            total += reached.stream().mapToInt(given -> given.stream().mapToInt(Integer::intValue).sum()).max()
                    .orElseThrow();
        }
        return total;
    }
}
