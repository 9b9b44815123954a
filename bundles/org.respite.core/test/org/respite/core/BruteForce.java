package org.respite.core;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;

/** Decides by exhaustion which timetables of a tiny problem are sound. It reads the model and shares no logic. */
final class BruteForce {

    private final Problem problem;
    private final List<Exam> exams;
    private final List<Slot> slots;
    private final List<Room> rooms;
    private final int[] sizes;

    /** The slots must be listed in time order. */
    BruteForce(Problem problem) {
        this.problem = problem;
        exams = problem.getExams();
        slots = problem.getSlots();
        rooms = problem.getRooms();
        sizes = exams.stream().mapToInt(exam -> problem.getStudents().stream()
                .filter(student -> student.getExams().contains(exam)).mapToInt(Student::getHeadCount).sum()).toArray();
    }

    /** Every way to give the exams slots for which rooms can be found too. */
    List<int[]> timetables() {
        List<int[]> sound = new ArrayList<>();
        extend(new int[0], sound);
        return sound;
    }

    private void extend(int[] partial, List<int[]> sound) {
        if (!slotsAreSound(partial)) {
            return;
        }
        if (partial.length < exams.size()) {
            for (int slot = 0; slot < slots.size(); slot++) {
                extend(append(partial, slot), sound);
            }
        } else if (rooms.isEmpty() || canSeat(partial, new int[0])) {
            sound.add(partial);
        }
    }

    private static int[] append(int[] values, int last) {
        int[] longer = Arrays.copyOf(values, values.length + 1);
        longer[values.length] = last;
        return longer;
    }

    private boolean canSeat(int[] slotOf, int[] roomSets) {
        return roomsAreSound(slotOf, roomSets) && (roomSets.length == exams.size()
                || IntStream.range(0, 1 << rooms.size()).anyMatch(set -> canSeat(slotOf, append(roomSets, set))));
    }

    /** Of the first so many exams. */
    boolean slotsAreSound(int[] slotOf) {
        for (int a = 0; a < slotOf.length; a++) {
            Slot slot = slots.get(slotOf[a]);
            int sitting = IntStream.range(0, slotOf.length).filter(other -> overlap(slots.get(slotOf[other]), slot)
                    && !begins(slots.get(slotOf[other])).isAfter(begins(slot))).map(this::seats).sum();
            int thatDay = IntStream.range(0, slotOf.length)
                    .filter(other -> slots.get(slotOf[other]).getDate().equals(slot.getDate())).map(this::seats).sum();
            if (exceeds(RuleKind.SEAT_LIMIT, sitting) || exceeds(RuleKind.DAILY_SEAT_LIMIT, thatDay)
                    || !instructorsCanCome(a, slotOf) || exams.get(a).getMinutes() > slot.getMinutes()
                    || problem.getSeatLimit() > 0 && sitting > problem.getSeatLimit()) {
                return false;
            }
            for (int b = 0; b < a; b++) {
                List<Exam> pair = List.of(exams.get(a), exams.get(b));
                if (overlap(slot, slots.get(slotOf[b])) && !has(RuleKind.ACCEPT_CLASH, pair)
                        && problem.getStudents().stream().anyMatch(student -> student.getExams().containsAll(pair))) {
                    return false;
                }
            }
        }
        return hard().allMatch(rule -> keeps(rule, slotOf)) && studentsCanCome(slotOf) && problem.getWorkloadLimits()
                .stream().filter(WorkloadLimit::isHard).allMatch(limit -> keeps(limit, slotOf));
    }

    private Stream<Rule> hard() {
        return problem.getRules().stream().filter(rule -> rule.getWeight() == 0);
    }

    private boolean exceeds(RuleKind kind, int seats) {
        return hard().anyMatch(rule -> rule.getKind() == kind && seats > rule.getAmount());
    }

    boolean needsRoom(int exam) {
        return !has(RuleKind.NO_ROOM, List.of(exams.get(exam)));
    }

    private int seats(int exam) {
        return needsRoom(exam) ? sizes[exam] : 0;
    }

    private boolean instructorsCanCome(int exam, int[] slotOf) {
        Slot slot = slots.get(slotOf[exam]);
        List<Staff> own = exams.get(exam).getInstructors();
        return own.stream().noneMatch(person -> Clock.meets(person.getUnavailable(), begins(slot),
                Clock.end(slot, exams.get(exam))))
                && (!has(RuleKind.INSTRUCTORS_APART, List.of()) || IntStream.range(0, exam).noneMatch(other ->
                        overlap(slot, slots.get(slotOf[other]))
                                && !Collections.disjoint(own, exams.get(other).getInstructors())));
    }

    private boolean studentsCanCome(int[] slotOf) {
        for (Student student : problem.getStudents()) {
            int gap = hard().filter(rule -> rule.getKind() == RuleKind.MIN_GAP
                    && Clock.isFor(student, rule.getProgrammes(), rule.getStudents())).mapToInt(Rule::getAmount).max()
                    .orElse(0);
            int[] own = student.getExams().stream().mapToInt(exams::indexOf).filter(exam -> exam < slotOf.length)
                    .toArray();
            for (int exam : own) {
                Slot slot = slots.get(slotOf[exam]);
                LocalDateTime end = Clock.end(slot, exams.get(exam), student);
                if (Arrays.stream(own).anyMatch(next -> isAwayInTurn(student, exam, next, slotOf))
                        || Clock.meets(student.getUnavailable(), begins(slot), end) || Arrays.stream(own)
                        .mapToObj(other -> begins(slots.get(slotOf[other])))
                        .anyMatch(next -> !next.isBefore(ends(slot)) && next.isBefore(end.plusMinutes(gap)))) {
                    return false;
                }
            }
        }
        return true;
    }

    /** Of two exams at once, the second starts a quarter of an hour after all who sit both have finished the first. */
    private boolean isAwayInTurn(Student student, int exam, int next, int[] slotOf) {
        Slot slot = slots.get(slotOf[exam]);
        Slot later = slots.get(slotOf[next]);
        if (!overlap(slot, later) || (slot == later ? next <= exam : slotOf[next] < slotOf[exam])) {
            return false;
        }
        LocalDateTime resumes = Stream.concat(Stream.of(begins(later)), problem.getStudents().stream()
                .filter(one -> one.getExams().containsAll(List.of(exams.get(exam), exams.get(next))))
                .map(one -> Clock.end(slot, exams.get(exam), one).plusMinutes(15))).max(LocalDateTime::compareTo).get();
        return Clock.meets(student.getUnavailable(), begins(slot), resumes
                .plusMinutes(ChronoUnit.MINUTES.between(begins(later), Clock.end(later, exams.get(next), student))));
    }

    private List<Slot> slotsOf(List<Exam> some, int[] slotOf) {
        return some.stream().map(exams::indexOf).filter(exam -> exam < slotOf.length)
                .map(exam -> slots.get(slotOf[exam])).toList();
    }

    private boolean keeps(Rule rule, int[] slotOf) {
        List<Slot> own = slotsOf(rule.getExams(), slotOf);
        for (int first = 0; first < own.size() && own.size() == rule.getExams().size(); first++) {
            for (int second = first + 1; second < own.size(); second++) {
                if (!keeps(rule, own.get(first), own.get(second), second == first + 1)) {
                    return false;
                }
            }
        }
        return IntStream.range(0, slotOf.length).filter(exam -> rule.getKind() == RuleKind.LARGE_FIRST
                ? sizes[exam] > rule.getAmount() && !rule.getWhen().isEmpty()
                : rule.getExams().contains(exams.get(exam)))
                .allMatch(exam -> Clock.isNamed(rule, slots.get(slotOf[exam]), exams.get(exam))
                        == (rule.getKind() == RuleKind.ONLY_SLOTS || rule.getKind() == RuleKind.LARGE_FIRST));
    }

    private boolean keeps(Rule rule, Slot a, Slot b, boolean inTurn) {
        return switch (rule.getKind()) {
            case SAME_SLOT -> a == b;
            case DIFFERENT_SLOT -> !overlap(a, b);
            case SAME_DAY -> a.getDate().equals(b.getDate());
            case DIFFERENT_DAY -> !a.getDate().equals(b.getDate());
            case BEFORE -> !ends(a).isAfter(begins(b));
            case IMMEDIATELY_BEFORE -> !inTurn || a.getDate().equals(b.getDate()) && slots.stream()
                    .filter(next -> !ends(a).isAfter(begins(next))).findFirst().filter(b::equals).isPresent();
            case DAYS_APART -> Math.abs(ChronoUnit.DAYS.between(a.getDate(), b.getDate())) >= rule.getDays();
            default -> true;
        };
    }

    private boolean keeps(WorkloadLimit limit, int[] slotOf) {
        return problem.getStudents().stream()
                .filter(student -> Clock.isFor(student, limit.getProgrammes(), limit.getStudents()))
                .allMatch(student -> slotsOf(student.getExams(), slotOf).stream().allMatch(first -> student.getExams()
                        .stream().filter(exam -> exams.indexOf(exam) < slotOf.length)
                        .filter(exam -> isWithin(limit, first, slots.get(slotOf[exams.indexOf(exam)]), exam, student))
                        .count() <= limit.getMaxExams()));
    }

    /** Whether a student's exam, in its slot, falls in the span of a limit that opens with the first slot. */
    private static boolean isWithin(WorkloadLimit limit, Slot first, Slot slot, Exam exam, Student student) {
        long days = ChronoUnit.DAYS.between(first.getDate(), slot.getDate());
        return limit.getHours() == 0 ? days >= 0 && days < limit.getDays() : !begins(slot).isBefore(begins(first))
                && !Clock.end(slot, exam, student).isAfter(begins(first).plusHours(limit.getHours()));
    }

    /** Each of the first so many exams has its rooms as a bit mask. Seats suffice by Hall's condition. */
    boolean roomsAreSound(int[] slotOf, int[] roomSets) {
        for (int a = 0; a < roomSets.length; a++) {
            int own = a;
            if (needsRoom(a) == (roomSets[a] == 0) || !problem.isSplitExams() && Integer.bitCount(roomSets[a]) > 1
                    || IntStream.range(0, roomSets.length).anyMatch(other -> other != own && needsRoom(own)
                            && needsRoom(other) && areMates(own, other)
                            && (roomSets[other] != roomSets[own] || Integer.bitCount(roomSets[own]) > 1))) {
                return false;
            }
            for (int room = 0; room < rooms.size(); room++) {
                if ((roomSets[a] >> room & 1) == 1 && !mayUse(a, room, slotOf, roomSets)) {
                    return false;
                }
            }
        }
        return IntStream.range(0, slots.size()).allMatch(slot -> IntStream.range(0, 1 << rooms.size()).allMatch(
                set -> IntStream.range(0, roomSets.length).filter(exam -> slotOf[exam] == slot
                        && (roomSets[exam] & ~set) == 0).map(this::seats).sum()
                        <= IntStream.range(0, rooms.size()).filter(room -> (set >> room & 1) == 1)
                                .map(room -> rooms.get(room).getSeats()).sum()));
    }

    private boolean mayUse(int exam, int index, int[] slotOf, int[] roomSets) {
        Room room = rooms.get(index);
        for (int other = 0; other < roomSets.length; other++) {
            if (other != exam && (roomSets[other] >> index & 1) == 1
                    && overlap(slots.get(slotOf[exam]), slots.get(slotOf[other])) && (slotOf[exam] != slotOf[other]
                            || !room.isShared() || has(RuleKind.OWN_ROOM, List.of(exams.get(exam)))
                                    && !areMates(exam, other))) {
                return false;
            }
        }
        Slot slot = slots.get(slotOf[exam]);
        return !room.getClosed().contains(slot)
                && !Clock.meets(room.getClosedWhen(), begins(slot), Clock.end(slot, exams.get(exam))) && hard()
                .filter(rule -> rule.getKind() == RuleKind.ONLY_ROOMS && rule.getExams().contains(exams.get(exam)))
                .allMatch(rule -> rule.getRooms().contains(room));
    }

    /** No problem has more than one rule for the same room. */
    private boolean areMates(int exam, int other) {
        return has(RuleKind.SAME_ROOM, List.of(exams.get(exam), exams.get(other)));
    }

    private boolean has(RuleKind kind, List<Exam> some) {
        return hard().anyMatch(rule -> rule.getKind() == kind && rule.getExams().containsAll(some));
    }

    private static boolean overlap(Slot a, Slot b) {
        return begins(a).isBefore(ends(b)) && begins(b).isBefore(ends(a));
    }

    private static LocalDateTime begins(Slot slot) {
        return slot.getDate().atTime(slot.getStart());
    }

    private static LocalDateTime ends(Slot slot) {
        return begins(slot).plusMinutes(slot.getMinutes());
    }
}
