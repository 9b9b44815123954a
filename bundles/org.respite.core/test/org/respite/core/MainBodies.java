package org.respite.core;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Student;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;

/** The part of {@link Reckoning} that tells those with needs of their own from the main body of an exam. */
record MainBodies(Problem problem, Assignment assignment) {

    /** Whether those with needs are enough to account for every seat outside some rooms. */
    boolean couldBeIn(Exam exam, List<Room> rooms) {
        List<Seats> outside = assignment.seats(problem.getExams().indexOf(exam)).stream()
                .filter(part -> !rooms.contains(problem.getRooms().get(part.room()))).toList();
        return outside.isEmpty() || apart(exam) > 0 && outside.stream().mapToInt(Seats::count).sum() <= apart(exam);
    }

    /** With nobody apart, whoever is in a room is of the main body. */
    boolean mayUse(Exam exam, Room room) {
        return apart(exam) == 0 || suits(room, Set.copyOf(exam.getNeeds()));
    }

    boolean isUnderSameRoom(List<Exam> exams) {
        return problem.getRules().stream().anyMatch(rule -> rule.getKind() == RuleKind.SAME_ROOM
                && rule.getWeight() == 0 && rule.getExams().containsAll(exams));
    }

    /** A room for each who sits alone, and the fewest for each other group. One that no rooms hold counts them all. */
    int fewestRooms(Exam exam) {
        Map<Set<String>, Integer> groups = new HashMap<>();
        int rooms = 0;
        for (Student student : sitters(exam)) {
            Set<String> needs = new HashSet<>(exam.getNeeds());
            needs.addAll(student.getNeeds());
            if (needs.contains("own")) {
                rooms += student.getHeadCount() * fewestRooms(needs, 1, false);
            } else {
                groups.merge(needs, student.getHeadCount(), Integer::sum);
            }
        }
        return rooms + groups.entrySet().stream().mapToInt(group -> fewestRooms(group.getKey(), group.getValue(),
                exam.getNeeds().containsAll(group.getKey()) && isUnderSameRoom(List.of(exam)))).sum();
    }

    private int fewestRooms(Set<String> needs, int size, boolean whole) {
        List<Room> rooms = problem.getRooms().stream().filter(room -> suits(room, needs)).toList();
        return IntStream.range(1, 1 << rooms.size()).filter(set -> IntStream.range(0, rooms.size())
                .map(room -> (set >> room & 1) * rooms.get(room).getSeats()).sum() >= size)
                .map(Integer::bitCount).filter(count -> count == 1 || !whole).min().orElse(problem.getRooms().size());
    }

    private static boolean suits(Room room, Set<String> needs) {
        List<String> features = new ArrayList<>(needs);
        features.remove("own");
        return room.getFeatures().containsAll(features)
                && !(room.isReserved() && Collections.disjoint(features, room.getFeatures()));
    }

    private int apart(Exam exam) {
        return sitters(exam).stream().filter(student -> !exam.getNeeds().containsAll(student.getNeeds()))
                .mapToInt(Student::getHeadCount).sum();
    }

    private List<Student> sitters(Exam exam) {
        return problem.getStudents().stream().filter(student -> student.getExams().contains(exam)).toList();
    }
}
