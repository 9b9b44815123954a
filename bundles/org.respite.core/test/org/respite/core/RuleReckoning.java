package org.respite.core;

import java.time.LocalDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;

/** The part of {@link Reckoning} that counts how often each kind of rule is missed. */
record RuleReckoning(Problem problem, Map<Exam, Slot> slotOf, Map<Exam, List<Room>> roomsOf, MainBodies bodies) {
    long misses(Rule rule) {
        List<Exam> exams = rule.getExams();
        return switch (rule.getKind()) {
            case SAME_SLOT -> inTurn(exams, (a, b) -> a != b);
            case SAME_DAY -> inTurn(exams, (a, b) -> days(a, b) > 0);
            case BEFORE -> inTurn(exams, (a, b) -> closes(a).isAfter(Clock.start(b)));
            case IMMEDIATELY_BEFORE -> inTurn(exams, (a, b) -> days(a, b) > 0 || !problem.getSlots().stream()
                    .map(Clock::start).filter(next -> !closes(a).isAfter(next)).findFirst()
                    .equals(Optional.of(Clock.start(b))));
            case DIFFERENT_SLOT -> pairs(exams, this::atOnce);
            case DIFFERENT_DAY -> pairs(exams, (a, b) -> days(slotOf.get(a), slotOf.get(b)) == 0);
            case DAYS_APART -> pairs(exams, (a, b) -> days(slotOf.get(a), slotOf.get(b)) < rule.getDays());
            case INSTRUCTORS_APART -> instructorsAtOnce();
            case ONLY_SLOTS -> exams.stream().filter(exam -> !Clock.isNamed(rule, slotOf.get(exam), exam)).count();
            case NEVER_SLOTS -> exams.stream().filter(exam -> Clock.isNamed(rule, slotOf.get(exam), exam)).count();
            case LARGE_FIRST -> rule.getWhen().isEmpty() ? 0
                    : large(rule).stream().filter(exam -> !Clock.isNamed(rule, slotOf.get(exam), exam)).count();
            case ONLY_ROOMS -> exams.stream().filter(exam -> !bodies.couldBeIn(exam, rule.getRooms())).count();
            case OWN_ROOM -> exams.stream().mapToLong(exam -> roomsOf.get(exam).stream()
                    .filter(room -> bodies.mayUse(exam, room))
                    .filter(room -> problem.getExams().stream().anyMatch(other -> other != exam
                            && !bodies.isUnderSameRoom(List.of(exam, other))
                            && slotOf.get(other) == slotOf.get(exam) && roomsOf.get(other).contains(room))).count())
                    .sum();
            case SAME_ROOM -> pairs(exams, (a, b) -> !roomsOf.get(a).isEmpty() && !roomsOf.get(b).isEmpty()
                    && Stream.concat(roomsOf.get(a).stream(), roomsOf.get(b).stream()).map(List::of)
                            .noneMatch(room -> bodies.couldBeIn(a, room) && bodies.couldBeIn(b, room)));
            case MIN_GAP -> problem.getStudents().stream()
                    .filter(student -> Clock.isFor(student, rule.getProgrammes(), rule.getStudents()))
                    .mapToLong(student -> student.getHeadCount() * pairs(student.getExams(),
                            (a, b) -> isTooSoon(student, a, b, rule) || isTooSoon(student, b, a, rule))).sum();
            case SEAT_LIMIT -> problem.getSlots().stream().map(Clock::start).distinct().mapToLong(moment -> over(rule,
                    slot -> !Clock.start(slot).isAfter(moment) && closes(slot).isAfter(moment))).sum();
            case DAILY_SEAT_LIMIT -> problem.getSlots().stream().map(Slot::getDate).distinct()
                    .mapToLong(day -> over(rule, slot -> slot.getDate().equals(day))).sum();
            case EARLY, NO_ROOM, ACCEPT_CLASH -> 0;
        };
    }

    long instructorsAtOnce() {
        return pairs(problem.getExams(),
                (a, b) -> atOnce(a, b) && !Collections.disjoint(a.getInstructors(), b.getInstructors()));
    }

    List<Exam> large(Rule rule) {
        return problem.getExams().stream().filter(exam -> size(exam) > rule.getAmount()).toList();
    }

    private boolean isTooSoon(Student student, Exam first, Exam second, Rule rule) {
        LocalDateTime next = Clock.start(slotOf.get(second));
        return !closes(slotOf.get(first)).isAfter(next)
                && Clock.end(slotOf.get(first), first, student).plusMinutes(rule.getAmount()).isAfter(next);
    }

    private long over(Rule cap, Predicate<Slot> counted) {
        return Math.max(0, problem.getExams().stream().filter(exam -> counted.test(slotOf.get(exam))
                && problem.getRules().stream()
                        .noneMatch(rule -> rule.getKind() == RuleKind.NO_ROOM && rule.getExams().contains(exam)))
                .mapToInt(this::size).sum() - cap.getAmount());
    }

    private int size(Exam exam) {
        return problem.getStudents().stream().filter(student -> student.getExams().contains(exam))
                .mapToInt(Student::getHeadCount).sum();
    }

    private long inTurn(List<Exam> exams, BiPredicate<Slot, Slot> missed) {
        return IntStream.range(1, exams.size())
                .filter(at -> missed.test(slotOf.get(exams.get(at - 1)), slotOf.get(exams.get(at)))).count();
    }

    private static long pairs(List<Exam> exams, BiPredicate<Exam, Exam> missed) {
        return IntStream.range(0, exams.size()).mapToLong(at -> exams.subList(0, at).stream()
                .filter(other -> missed.test(other, exams.get(at))).count()).sum();
    }

    private boolean atOnce(Exam a, Exam b) {
        return Clock.start(slotOf.get(a)).isBefore(closes(slotOf.get(b)))
                && Clock.start(slotOf.get(b)).isBefore(closes(slotOf.get(a)));
    }

    private static long days(Slot a, Slot b) {
        return Math.abs(ChronoUnit.DAYS.between(a.getDate(), b.getDate()));
    }

    private static LocalDateTime closes(Slot slot) {
        return Clock.start(slot).plusMinutes(slot.getMinutes());
    }
}
