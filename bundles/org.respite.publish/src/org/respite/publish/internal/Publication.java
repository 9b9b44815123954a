package org.respite.publish.internal;

import java.time.ZoneId;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Collectors;

import org.respite.core.Words;

/**
 * All that a published timetable may say. It holds no student but the one it is for, so no writer can leak another.
 *
 * @param notice a warning to print at the top; empty for a sound timetable
 * @param sittings in time order, with the exams that have no slot last
 */
public record Publication(String session, Optional<String> student, String notice, boolean dated, Edition edition,
        ZoneId zone, List<Sitting> sittings) {

    /** An exam under one of its codes. */
    public record Listing(String code, Sitting sitting) {
    }

    public String title() {
        return session.isBlank() ? "Exam timetable" : session;
    }

    public String subtitle() {
        String exams = Words.count(sittings.size(), "exam");
        String what = student.map(code -> "Exam timetable of " + code + ": ").orElse("Exam timetable: ") + exams;
        List<String> days = sittings.stream().filter(Sitting::placed).map(each -> each.when().day()).distinct()
                .toList();
        if (!dated || days.isEmpty()) {
            return what;
        }
        return what + ", " + days.get(0) + (days.size() == 1 ? "" : " to " + days.get(days.size() - 1));
    }

    public Map<String, List<Sitting>> byDay() {
        return sittings.stream()
                .collect(Collectors.groupingBy(each -> each.when().day(), LinkedHashMap::new, Collectors.toList()));
    }

    /** Every code in order, so that a cross-listed exam is found under each of its codes. */
    public List<Listing> index() {
        return sittings.stream().flatMap(each -> each.codes().stream().map(code -> new Listing(code, each)))
                .sorted(Comparator.comparing(Listing::code, Alphabet.ORDER)).toList();
    }

    public boolean hasTitles() {
        return any(each -> !each.title().isEmpty());
    }

    public boolean hasRooms() {
        return any(each -> !each.rooms().isEmpty());
    }

    public boolean hasDepartments() {
        return any(each -> !each.department().isEmpty());
    }

    private boolean any(Predicate<Sitting> test) {
        return sittings.stream().anyMatch(test);
    }
}
