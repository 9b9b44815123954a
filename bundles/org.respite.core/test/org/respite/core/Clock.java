package org.respite.core;

import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.respite.model.problem.Exam;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;

/** What the oracles know of times, for the few ways in which the random problems write them. */
final class Clock {
    static final List<String> TIMES = List.of("Mon", "Tue", "09:00-10:00", "10:45-13:30", "Mon 12:00-16:00");
    static final List<String> EXTRA_TIMES = List.of("25%", "100%", "45", "40 an hour");

    private Clock() {
    }

    static LocalDateTime start(Slot slot) {
        return slot.getDate().atTime(slot.getStart());
    }

    static LocalDateTime end(Slot slot, Exam exam) {
        return start(slot).plusMinutes(exam.getMinutes() > 0 ? exam.getMinutes() : slot.getMinutes());
    }

    static LocalDateTime end(Slot slot, Exam exam, Student student) {
        String extra = student.getExtraTime();
        double length = Duration.between(start(slot), end(slot, exam)).toMinutes();
        double number = extra.isEmpty() ? 0 : Integer.parseInt(extra.replaceAll("\\D", ""));
        return end(slot, exam).plusMinutes((long) Math.ceil(
                extra.endsWith("%") ? number * length / 100 : extra.endsWith("hour") ? number * length / 60 : number));
    }

    static boolean meets(String when, LocalDateTime start, LocalDateTime end) {
        return !when.isEmpty() && Stream.of(when.split(" ")).allMatch(word -> word.contains(":")
                ? start.isBefore(start.with(LocalTime.parse(word.substring(6))))
                        && end.isAfter(start.with(LocalTime.parse(word.substring(0, 5))))
                : start.getDayOfWeek().name().startsWith(word.toUpperCase(Locale.ROOT)));
    }

    static boolean isNamed(Rule rule, Slot slot, Exam exam) {
        return rule.getSlots().contains(slot) || meets(rule.getWhen(), start(slot), end(slot, exam));
    }

    static boolean isFor(Student student, List<String> programmes, List<Student> named) {
        return programmes.isEmpty() && named.isEmpty() || programmes.contains(student.getProgramme())
                || named.contains(student);
    }
}
