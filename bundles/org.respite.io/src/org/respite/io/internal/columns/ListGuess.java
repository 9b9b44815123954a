package org.respite.io.internal.columns;

import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.ROOM;
import static org.respite.io.Column.SEATS;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TITLE;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.internal.text.Words;

/** Finds from their values the columns that the headers did not give, in lists of exams, rooms and rules. */
final class ListGuess {

    private ListGuess() {
    }

    /** The key is the column that the enrolments refer to, whatever the headers suggest. */
    static void completeExams(Mapping mapping, Clues clues) {
        Sample sample = mapping.sample();
        ToDoubleFunction<Integer> matches = at -> sample.column(at).values().stream().filter(clues::isExam).distinct()
                .count();
        int best = IntStream.range(0, sample.width()).boxed().max(Comparator.comparingDouble(matches)).orElse(-1);
        double now = mapping.has(SUBJECT) ? sample.rows().stream().filter(row -> clues.isExam(
                row.cell(mapping.position(SUBJECT)) + row.cell(mapping.position(NUMBER)))).count()
                : matches.applyAsDouble(mapping.position(EXAM));
        double enough = Math.max(2 * now + 1, Math.min(clues.exams().size(), sample.rows().size()) / 2.0);
        if (!mapping.isChosen(EXAM) && !mapping.isChosen(SUBJECT) && matches.applyAsDouble(best) >= enough) {
            Stream.of(SUBJECT, NUMBER, mapping.roles().getOrDefault(best, EXAM)).forEach(mapping::release);
            mapping.guess(EXAM, List.of(best));
            mapping.infer(false, mapping.nameOf(best) + " was taken for the exam, since the enrolments use its codes.");
        } else if (!mapping.has(SUBJECT) && !guessParts(mapping, clues, enough)) {
            guess(mapping, EXAM, at -> sample.column(at).isUnique()
                    && (sample.column(at).mostly(Shapes::isCode) || mapping.header().cells().isEmpty()));
        }
        if (mapping.missing().isEmpty() && !mapping.isEvident()) {
            guess(mapping, MINUTES, at -> !mapping.gloss(at).whole() && sample.column(at).share(Shapes::isDuration) == 1
                    && (mapping.header().cells().isEmpty() || sample.column(at).mostly(value -> value.length() > 1))
                    && sample.column(at).mostly(value -> !Words.isDigits(value) || value.length() <= 3));
            guess(mapping, TITLE, at -> isTitle(mapping, at));
        }
        if (mapping.has(MINUTES) && mapping.header().cells().isEmpty()) {
            guess(mapping, DEPARTMENT, at -> at == mapping.position(MINUTES) + 1 && isTitle(mapping, at));
        }
    }

    static void completeRooms(Mapping mapping) {
        Sample sample = mapping.sample();
        IntPredicate open = at -> sample.column(at).isFull() && !mapping.gloss(at).hasAny(
                Set.of(Topic.BUILDING, Topic.ASIDE, Topic.NEEDS, Topic.NOTE, Topic.STATUS, Topic.DEPARTMENT));
        // Of an id that numbers the rows and a name, people and timetables use the name.
        if (mapping.has(ROOM) && !mapping.isChosen(ROOM) && mapping.values(ROOM).isSerial()) {
            mapping.free(at -> mapping.gloss(at).whole() && mapping.gloss(at).hasAny(Set.of(Topic.NAME, Topic.ROOM))
                    && open.test(at) && sample.column(at).isUnique()
                    && Schema.meaningOf(mapping.header().cell(mapping.position(ROOM))).orElse(STUDENT) != ROOM)
                    .stream().findFirst().ifPresent(at -> mapping.assign(ROOM, List.of(at)));
        }
        List<Integer> sides = Stream.of(Topic.ROWS, Topic.COLUMNS).flatMap(side -> IntStream.range(0, sample.width())
                .filter(at -> (mapping.isFree(at) || at == mapping.position(Column.COLUMNS))
                        && mapping.gloss(at).has(side) && sample.column(at).mostly(Shapes::isWhole)).boxed().limit(1))
                .distinct().toList();
        if (mapping.lacks(SEATS) && sides.size() == 2) {
            mapping.release(Column.COLUMNS);
            mapping.recognise(SEATS, sides);
            mapping.infer(true, "a room was taken to seat its rows times its columns.");
        }
        guess(mapping, ROOM, at -> open.test(at) && mapping.gloss(at).has(Topic.ROOM) && sample.column(at).isUnique());
        guess(mapping, ROOM, at -> open.test(at) && sample.column(at).isUnique()
                && !sample.column(at).mostly(Shapes::isWhole));
        guess(mapping, ROOM, at -> open.test(at) && sample.column(at).isUnique());
        guess(mapping, SEATS, at -> open.test(at) && sample.column(at).mostly(Shapes::isWhole)
                && !mapping.gloss(at).has(Topic.ID) && !sample.column(at).isSerial()
                && sample.column(at).share(value -> value.length() > 1 && value.length() < 5) > 0.5);
        if (mapping.has(ROOM) && !mapping.isChosen(ROOM) && !mapping.values(ROOM).isUnique()) {
            Profile rooms = mapping.values(ROOM);
            mapping.free(at -> mapping.gloss(at).has(Topic.BUILDING)
                    && rooms.pairsWith(sample.column(at)) == rooms.filled()).stream().findFirst().ifPresent(at -> {
                        mapping.assign(ROOM, List.of(at, mapping.position(ROOM)));
                        mapping.infer(false, "rooms share their names, so each is called after "
                                + mapping.namesOf(mapping.positions(ROOM)) + ".");
                    });
        }
    }

    /** With no header, rules and journeys have their columns in the order in which they are documented. */
    static void completeInOrder(Mapping mapping) {
        if (mapping.header().cells().isEmpty()) {
            List<Column> columns = mapping.kind().columns();
            IntStream.range(0, columns.size()).filter(at -> mapping.lacks(columns.get(at)) && mapping.isFree(at))
                    .forEach(at -> mapping.guess(columns.get(at), List.of(at)));
        }
    }

    static boolean isTitle(Mapping mapping, int position) {
        Gloss gloss = mapping.gloss(position);
        return (!gloss.whole() || gloss.hasAny(Set.of(Topic.NAME, Topic.EXAM, Topic.COURSE)))
                && !gloss.hasAny(Set.of(Topic.STAFF, Topic.STUDENT)) && mapping.sample().column(position)
                        .mostly(value -> value.chars().filter(Character::isLetter).count() > value.length() / 2
                                && !Shapes.isCode(value));
    }

    /** Gives a role that is still open to the first free column that passes a test. */
    static void guess(Mapping mapping, Column role, IntPredicate test) {
        if (mapping.lacks(role)) {
            mapping.free(test).stream().findFirst().ifPresent(at -> {
                mapping.guess(role, List.of(at));
                mapping.infer(role != TITLE && role != DEPARTMENT, "the values suggest " + mapping.nameOf(at)
                        + " for the " + role.key() + ". If that is wrong, say which column it is (--column).");
            });
        }
    }

    /** Two columns side by side that together make the codes of the enrolments. */
    private static boolean guessParts(Mapping mapping, Clues clues, double enough) {
        for (int at = 0; at + 1 < mapping.sample().width() && !mapping.isChosen(EXAM); at++) {
            int first = at;
            if (mapping.sample().rows().stream().filter(row -> !row.cell(first).isEmpty()
                    && clues.isExam(row.cell(first) + row.cell(first + 1))).count() >= enough) {
                Stream.of(EXAM, mapping.roles().getOrDefault(at, EXAM), mapping.roles().getOrDefault(at + 1, EXAM))
                        .forEach(mapping::release);
                mapping.guess(SUBJECT, List.of(at));
                mapping.guess(NUMBER, List.of(at + 1));
                mapping.infer(false, mapping.namesOf(List.of(at, at + 1)) + " together make the enrolments' codes.");
                return true;
            }
        }
        return false;
    }
}
