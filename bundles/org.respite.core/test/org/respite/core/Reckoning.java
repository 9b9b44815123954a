package org.respite.core;

import java.time.Duration;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleBiFunction;
import java.util.function.ToIntFunction;
import java.util.function.ToLongFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;
import org.respite.model.problem.WorkloadLimit;
import org.respite.solver.instance.Assignment;

/**
 * Works out every criterion and wish of a timetable from the model, by the calendar and the clock. It calls nothing in
 * the solver, and takes no definition from it.
 */
final class Reckoning {
    private final Problem problem;
    private final MainBodies bodies;
    private final Map<Exam, Slot> slotOf = new HashMap<>();
    private final Map<Exam, List<Room>> roomsOf = new HashMap<>();

    /** The slots must be listed in time order, and every exam placed. */
    Reckoning(Problem problem, Assignment assignment) {
        this.problem = problem;
        bodies = new MainBodies(problem, assignment);
        for (int index = 0; index < problem.getExams().size(); index++) {
            Exam exam = problem.getExams().get(index);
            slotOf.put(exam, problem.getSlots().get(assignment.slot(index)));
            roomsOf.put(exam, assignment.seats(index).stream().map(part -> problem.getRooms().get(part.room()))
                    .toList());
        }
    }

    /** What {@link RandomSessions#STRAIN} says, in plain arithmetic. */
    static double strain(double gapHours, double lengthHours) {
        return (1 - Math.min(gapHours, 30) / 30) * (2 + 5 * (Math.max(1, Math.min(3, lengthHours)) - 1) / 2);
    }

    Map<String, Double> criteria() {
        Map<String, Double> figures = new HashMap<>();
        figures.put("backToBack", overPairs((a, b) -> nights(a, b) == 0 && inARow(a, b) ? 1 : 0));
        figures.put("sameDay", overPairs((a, b) -> nights(a, b) == 0 ? 1 : 0));
        figures.put("adjacentDays", overPairs((a, b) -> nights(a, b) == 1 ? 1 : 0));
        figures.put("overnight", overPairs((a, b) -> nights(a, b) == 1 && inARow(a, b) ? 1 : 0));
        figures.put("strain", overPairs((a, b) -> strain(hours(end(a), start(b)), hours(start(a), end(a)))));
        figures.put("threeIn24Hours", (double) overStudents(one -> crowdedRuns(one, 2, 24) > 0 ? 1 : 0));
        List<List<Exam>> sittings = problem.getSlots().stream().flatMap(slot -> problem.getRooms().stream()
                .map(room -> problem.getExams().stream()
                        .filter(exam -> slotOf.get(exam) == slot && roomsOf.get(exam).contains(room)).toList()))
                .filter(exams -> !exams.isEmpty()).toList();
        figures.put("roomSittings", (double) sittings.size());
        figures.put("mixedEnds", (double) sittings.stream()
                .filter(exams -> exams.stream().anyMatch(exam -> !end(exam).equals(end(exams.get(0))))).count());
        figures.put("lateRisers", (double) problem.getExams().stream().filter(exam -> start(exam).getHour() < 10)
                .mapToInt(this::size).sum());
        return figures;
    }

    /** How often each wish is missed and its points, for the wishes that are missed at all. */
    List<List<Long>> wishes() {
        List<List<Long>> wishes = new ArrayList<>();
        List<LocalDate> days = problem.getSlots().stream().map(Slot::getDate).distinct().toList();
        RuleReckoning rules = new RuleReckoning(problem, slotOf, roomsOf, bodies);
        for (Rule rule : problem.getRules()) {
            List<Exam> early = rule.getKind() == RuleKind.EARLY ? rule.getExams()
                    : rule.getKind() == RuleKind.LARGE_FIRST && rule.getWhen().isEmpty() ? rules.large(rule)
                    : List.of();
            long missed = rules.misses(rule)
                    + early.stream().mapToInt(exam -> days.indexOf(slotOf.get(exam).getDate())).sum();
            wishes.add(rule.getWeight() > 0 ? List.of(missed, missed * rule.getWeight())
                    : graded(early, exam -> days.indexOf(slotOf.get(exam).getDate()) * (10 + size(exam))));
        }
        if (problem.getRules().stream().noneMatch(rule -> rule.getKind() == RuleKind.INSTRUCTORS_APART)) {
            wishes.add(List.of(rules.instructorsAtOnce(), 200 * rules.instructorsAtOnce()));
        }
        for (WorkloadLimit limit : problem.getWorkloadLimits()) {
            long missed = limit.isHard() ? 0 : excess(limit);
            wishes.add(List.of(missed, (limit.getWeight() > 0 ? limit.getWeight() : 30) * missed));
        }
        wishes.add(graded(problem.getExams(), exam -> slotOf.get(exam).getPenalty()));
        wishes.add(graded(problem.getExams(), exam -> roomsOf.get(exam).stream().mapToInt(Room::getPenalty).sum()));
        long extraRooms = problem.getExams().stream()
                .mapToLong(exam -> Math.max(0, roomsOf.get(exam).size() - bodies.fewestRooms(exam))).sum();
        wishes.add(List.of(extraRooms, 2000 * extraRooms));
        long scattered = problem.getExams().stream()
                .filter(exam -> !roomsOf.get(exam).isEmpty() && roomsOf.get(exam).stream().map(Room::getSite)
                        .noneMatch(site -> bodies.couldBeIn(exam, roomsOf.get(exam).stream()
                                .filter(room -> room.getSite().equals(site)).toList()))).count();
        wishes.add(List.of(scattered, 1000 * scattered));
        return wishes.stream().filter(wish -> wish.get(0) > 0).toList();
    }

    long excess(WorkloadLimit limit) {
        return overStudents(student -> !Clock.isFor(student, limit.getProgrammes(), limit.getStudents()) ? 0
                : limit.getHours() > 0 ? crowdedRuns(student, limit.getMaxExams(), limit.getHours())
                : windows(limit.getDays()).stream().mapToLong(window -> Math.max(0, student.getExams().stream()
                        .filter(exam -> window.contains(slotOf.get(exam).getDate())).count() - limit.getMaxExams()))
                        .sum());
    }

    /** The exam days within so many days of each, but for those sets that lie inside another. */
    private List<Set<LocalDate>> windows(int length) {
        List<LocalDate> days = problem.getSlots().stream().map(Slot::getDate).distinct().toList();
        List<Set<LocalDate>> all = days.stream().map(first -> days.stream()
                .filter(day -> !day.isBefore(first) && day.isBefore(first.plusDays(length)))
                .collect(Collectors.toSet())).toList();
        return all.stream().filter(one -> all.stream().noneMatch(other -> other != one && other.containsAll(one)))
                .toList();
    }

    private long crowdedRuns(Student student, int most, int hours) {
        List<Exam> own = student.getExams().stream()
                .sorted(Comparator.comparing(exam -> problem.getSlots().indexOf(slotOf.get(exam)))).toList();
        return IntStream.range(0, own.size()).filter(first -> own.stream().skip(first).filter(exam -> !Clock
                .end(slotOf.get(exam), exam, student).isAfter(start(own.get(first)).plusHours(hours))).count() > most)
                .count();
    }

    private static List<Long> graded(List<Exam> exams, ToIntFunction<Exam> points) {
        return List.of(exams.stream().filter(exam -> points.applyAsInt(exam) > 0).count(),
                (long) exams.stream().mapToInt(points).sum());
    }

    private long overStudents(ToLongFunction<Student> count) {
        return problem.getStudents().stream().mapToLong(student -> student.getHeadCount() * count.applyAsLong(student))
                .sum();
    }

    /** Over each student's pairs of exams, the earlier first, but for those whose slots overlap. */
    private double overPairs(ToDoubleBiFunction<Exam, Exam> cost) {
        double total = 0;
        for (Student student : problem.getStudents()) {
            for (Exam a : student.getExams()) {
                for (Exam b : student.getExams()) {
                    total += closes(slotOf.get(a)).isAfter(start(b)) ? 0
                            : student.getHeadCount() * cost.applyAsDouble(a, b);
                }
            }
        }
        return total;
    }

    private boolean inARow(Exam a, Exam b) {
        return problem.getSlots().stream().noneMatch(slot -> !Clock.start(slot).isBefore(closes(slotOf.get(a)))
                && !closes(slot).isAfter(start(b)));
    }

    private long nights(Exam a, Exam b) {
        return ChronoUnit.DAYS.between(slotOf.get(a).getDate(), slotOf.get(b).getDate());
    }

    private int size(Exam exam) {
        return problem.getStudents().stream().filter(student -> student.getExams().contains(exam))
                .mapToInt(Student::getHeadCount).sum();
    }

    private LocalDateTime start(Exam exam) {
        return Clock.start(slotOf.get(exam));
    }

    private LocalDateTime end(Exam exam) {
        return Clock.end(slotOf.get(exam), exam);
    }

    private static LocalDateTime closes(Slot slot) {
        return Clock.start(slot).plusMinutes(slot.getMinutes());
    }

    private static double hours(LocalDateTime from, LocalDateTime to) {
        return Duration.between(from, to).toMinutes() / 60.0;
    }
}
