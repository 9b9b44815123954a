package org.respite.core;

import java.time.LocalDateTime;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/**
 * Decides by exhaustion where the students of a tiny problem could sit, given needs, extra time and travel. No exam is
 * split: those of its students who need the same sit in one room. It reads the model and shares no logic.
 */
final class SeatedBruteForce {
    private record Group(Exam exam, Set<String> needs, List<Student> students) {
        int size() {
            return students.stream().mapToInt(Student::getHeadCount).sum();
        }
    }

    private final Problem problem;
    private final List<Group> groups = new ArrayList<>();

    SeatedBruteForce(Problem problem) {
        this.problem = problem;
        for (Exam exam : problem.getExams()) {
            Map<Set<String>, List<Student>> byNeeds = new LinkedHashMap<>();
            for (Student student : problem.getStudents()) {
                Set<String> needs = new HashSet<>(student.getNeeds());
                needs.addAll(exam.getNeeds());
                if (student.getExams().contains(exam) && needs.contains("own")) {
                    groups.add(new Group(exam, needs, List.of(student)));
                } else if (student.getExams().contains(exam)) {
                    byNeeds.computeIfAbsent(needs, key -> new ArrayList<>()).add(student);
                }
            }
            byNeeds.forEach((needs, students) -> groups.add(new Group(exam, needs, students)));
        }
    }

    /** Some way to seat everyone with the exams in these slots, of those that a test accepts. */
    Optional<Assignment> seat(int[] slots, Predicate<Assignment> accepted) {
        return extend(slots, new ArrayList<>(), accepted);
    }

    private Optional<Assignment> extend(int[] slots, List<Room> rooms, Predicate<Assignment> accepted) {
        if (rooms.size() == groups.size()) {
            return Optional.of(assignment(slots, rooms)).filter(accepted);
        }
        for (Room room : problem.getRooms()) {
            rooms.add(room);
            Optional<Assignment> found = lastFits(slots, rooms) ? extend(slots, rooms, accepted) : Optional.empty();
            rooms.remove(rooms.size() - 1);
            if (found.isPresent()) {
                return found;
            }
        }
        return Optional.empty();
    }

    /** With each group in a room drawn at random, whether or not it suits. */
    Assignment anyhow(int[] slots, Random random) {
        return assignment(slots, random.ints(groups.size(), 0, problem.getRooms().size())
                .mapToObj(problem.getRooms()::get).toList());
    }

    private Assignment assignment(int[] slots, List<Room> rooms) {
        return new Assignment(slots, problem.getExams().stream().map(exam -> problem.getRooms().stream()
                .map(room -> new Seats(problem.getRooms().indexOf(room), IntStream.range(0, groups.size())
                        .filter(at -> groups.get(at).exam() == exam && rooms.get(at) == room)
                        .map(at -> groups.get(at).size()).sum()))
                .filter(seats -> seats.count() > 0).toList()).toList());
    }

    private boolean lastFits(int[] slots, List<Room> rooms) {
        Group group = groups.get(rooms.size() - 1);
        Room room = rooms.get(rooms.size() - 1);
        Slot slot = slotOf(group, slots);
        List<String> features = group.needs().stream().filter(need -> !need.equals("own")).toList();
        int seated = 0;
        for (int at = 0; at < rooms.size(); at++) {
            Group other = groups.get(at);
            boolean together = rooms.get(at) == room && slotOf(other, slots) == slot;
            seated += together ? other.size() : 0;
            if (other != group && (together ? group.needs().contains("own") || other.needs().contains("own")
                    : !isClear(group, room, other, rooms.get(at), slots)
                            || !isClear(other, rooms.get(at), group, room, slots))) {
                return false;
            }
        }
        return seated <= room.getSeats() && room.getFeatures().containsAll(features)
                && (!room.isReserved() || !Collections.disjoint(features, room.getFeatures()));
    }

    /** Whether a group that starts no later than another is out of its room, and its students there, in time. */
    private boolean isClear(Group first, Room from, Group second, Room to, int[] slots) {
        Slot slot = slotOf(first, slots);
        LocalDateTime next = Clock.start(slotOf(second, slots));
        if (next.isBefore(Clock.start(slot)) || slot == slotOf(second, slots)) {
            return true;
        }
        int travel = from.getSite().equals(to.getSite()) ? 0 : problem.getTravel().get(0).getMinutes();
        return (from != to || !next.isBefore(Clock.start(slot).plusMinutes(slot.getMinutes())))
                && first.students().stream().allMatch(student -> {
                    LocalDateTime end = Clock.end(slot, first.exam(), student);
                    return (from != to || !end.isAfter(next))
                            && (!second.students().contains(student) || !end.plusMinutes(travel).isAfter(next));
                });
    }

    private Slot slotOf(Group group, int[] slots) {
        return problem.getSlots().get(slots[problem.getExams().indexOf(group.exam())]);
    }
}
