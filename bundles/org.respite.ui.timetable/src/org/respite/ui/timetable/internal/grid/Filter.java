package org.respite.ui.timetable.internal.grid;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.core.Session;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.Plan;

/**
 * The exams that the grid is to show. One of rooms follows the exams as they move.
 *
 * @param matches the values that fit what was asked for
 * @param members their exams, or their rooms
 */
record Filter(Session session, Facet facet, List<Facet.Value> matches, Set<Integer> members) {

    /** The value with that code or label, or else all whose labels hold every word. Not for the UI thread. */
    static Filter of(Session session, Facet facet, List<Facet.Value> values, String asked) {
        List<String> words = List.of(asked.toLowerCase(Locale.ROOT).split("\\s+"));
        List<Facet.Value> matches = Stream.<Predicate<Facet.Value>>of(
                value -> value.code().equals(asked) || value.label().equals(asked),
                value -> value.code().equalsIgnoreCase(asked),
                value -> words.stream().allMatch(value.label().toLowerCase(Locale.ROOT)::contains))
                .map(fits -> values.stream().filter(fits).toList()).filter(found -> !found.isEmpty()).findFirst()
                .orElse(List.of());
        return new Filter(session, facet, matches,
                matches.stream().flatMap(value -> value.members().get().boxed()).collect(Collectors.toSet()));
    }

    boolean admits(Plan plan, int exam) {
        return facet.isOfRooms() ? plan.schedule().seats(exam).stream().anyMatch(seats -> includesRoom(seats.room()))
                : members.contains(exam);
    }

    boolean includesRoom(int room) {
        return facet.isOfRooms() && members.contains(room);
    }

    /** "6 of 800 exams: Ann Example (s3)". */
    String summary(Plan plan) {
        if (matches.isEmpty()) {
            return "No " + facet.noun() + " matches";
        }
        int all = session.exams().size();
        return Words.number(IntStream.range(0, all).filter(exam -> admits(plan, exam)).count()) + " of "
                + Words.count(all, "exam") + ": "
                + (matches.size() == 1 ? matches.get(0).label() : Words.count(matches.size(), facet.noun()) + " match");
    }
}
