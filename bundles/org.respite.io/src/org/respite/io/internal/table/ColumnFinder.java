package org.respite.io.internal.table;

import static org.respite.io.Column.COHORT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.respite.io.Column;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/** Works out what each column holds if a given row is the header: by the user's word, then by headers and values. */
final class ColumnFinder {

    private static final Set<String> TITLES_OF_PEOPLE = Set.of("mr", "mrs", "ms", "miss", "mx", "dr");

    private final Kind kind;
    private final Row header;
    private final List<Row> below;
    private final List<String> keys;
    private final int width;
    private final Map<Column, List<Integer>> found = new EnumMap<>(Column.class);
    /** The columns that the user has spoken for, even if only to say that there is none. */
    private final Set<Column> settled = new HashSet<>();
    private final Set<Integer> taken = new HashSet<>();
    private final List<String> unmatched = new ArrayList<>();
    private int recognised;

    ColumnFinder(Kind kind, Row header, List<Row> below, Map<Column, List<String>> chosen) {
        this.kind = kind;
        this.header = header;
        this.below = below;
        keys = header.cells().stream().map(Headers::key).toList();
        width = Math.max(keys.size(), below.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
        chosen.forEach(this::takeChosen);
        if (kind == Kind.ENROLMENTS) {
            take(STUDENT, kind.headers(STUDENT));
        }
        if (kind.columns().contains(EXAM)) {
            findExams();
        }
        if (kind == Kind.ENROLMENTS) {
            findCohorts();
            findTicks();
        }
        for (Column column : kind.columns()) {
            if (!settled.contains(column)) {
                take(column, kind.headers(column));
            }
        }
        found.values().removeIf(List::isEmpty);
    }

    Row header() {
        return header;
    }

    /** Positions from 0, for each column that was found. */
    Map<Column, List<Integer>> found() {
        return found;
    }

    /** The headers that the user named and that this row lacks. */
    List<String> unmatched() {
        return unmatched;
    }

    /** How much the row looks like a header; 0 when not at all. */
    int score() {
        return recognised == 0 ? 0 : recognised + (kind.missing(found.keySet()).isEmpty() ? 100_000 : 0);
    }

    private void takeChosen(Column column, List<String> names) {
        if (!kind.columns().contains(column)) {
            return;
        }
        List<Integer> positions = new ArrayList<>();
        for (String name : names) {
            List<Integer> named = name.matches("#\\d+") ? List.of() : free(at -> header.cell(at).equalsIgnoreCase(name)
                    || !Words.key(name).isEmpty() && Words.key(header.cell(at)).equals(Words.key(name)));
            int position = name.matches("#?\\d{1,5}") ? Integer.parseInt(name.replace("#", "")) - 1 : -1;
            if (!named.isEmpty()) {
                positions.addAll(named);
                recognised++;
            } else if (kind == Kind.ENROLMENTS && position >= 0 && position < width) {
                positions.add(position);
                recognised += Kind.isAnyHeader(header.cell(position)) ? 1 : 0;
            } else {
                unmatched.add(name);
            }
        }
        if (!positions.isEmpty() || kind == Kind.ENROLMENTS && names.isEmpty()) {
            settled.add(column);
            taken.addAll(positions);
            found.put(column, positions);
        }
    }

    /** One column, several that repeat a header or number it, or a subject with a number. */
    private void findExams() {
        boolean chosen = has(EXAM) || has(TICK);
        if (!chosen && (has(SUBJECT) || has(NUMBER))) {
            take(SUBJECT, kind.headers(SUBJECT));
            take(NUMBER, kind.headers(NUMBER));
        } else if (!chosen && !settled.contains(EXAM)) {
            List<Integer> exams = examColumns();
            int subject = first(kind.headers(SUBJECT));
            int number = first(kind.headers(NUMBER));
            boolean weak = exams.size() <= 1 && (exams.isEmpty()
                    || Headers.words(Headers.WEAK_EXAM).contains(Headers.stem(header.cell(exams.get(0)))));
            // Under "Subject, Course" the course is often only the 101 of MATH 101.
            int course = first(List.of("course"));
            if (number < 0 && exams.equals(List.of(course)) && all(course, value -> value.matches("\\d{2,4}\\w?"))) {
                number = course;
                weak = true;
            }
            if (weak && subject >= 0 && number >= 0 && !settled.contains(SUBJECT) && !settled.contains(NUMBER)) {
                assign(SUBJECT, List.of(subject));
                assign(NUMBER, List.of(number));
            } else {
                assign(EXAM, exams);
            }
        }
        settled.addAll(List.of(EXAM, SUBJECT, NUMBER));
    }

    private List<Integer> examColumns() {
        if (kind != Kind.ENROLMENTS) {
            int position = first(kind.headers(EXAM));
            return position < 0 ? List.of() : List.of(position);
        }
        List<String> stems = header.cells().stream().map(Headers::stem).toList();
        String best = kind.headers(EXAM).stream().filter(stem -> !free(at -> stems.get(at).equals(stem)).isEmpty())
                .findFirst().orElse("?");
        List<String> options = Headers.words(Headers.NUMBERED_EXAM);
        List<Integer> exams = new ArrayList<>(free(at -> stems.get(at).equals(best)
                || options.contains(stems.get(at)) && !options.contains(keys.get(at))));
        // A row for each student runs on past a header such as "Exams", or past the last numbered one.
        int last = keys.size() - 1;
        if (exams.contains(last) && (exams.size() > 1 || best.endsWith("s") || !best.equals(keys.get(last)))) {
            IntStream.range(keys.size(), width).filter(at -> !taken.contains(at)).forEach(exams::add);
        }
        return exams;
    }

    private void findCohorts() {
        int plural = first(List.of("students", "candidates"));
        if (plural >= 0 && !settled.contains(STUDENT) && !has(STUDENT) && first(kind.headers(COHORT)) < 0
                && !has(COHORT)) {
            // "Students" heads both lists of ids and head counts. Short numbers before the exams could be either.
            if (!all(plural, value -> value.matches("0|[1-9]\\d{0,3}"))) {
                assign(STUDENT, List.of(plural));
            } else if (found.values().stream().flatMap(List::stream).noneMatch(at -> at < plural)) {
                taken.add(plural);
            }
        }
        take(HEAD_COUNT, Headers.words(has(STUDENT) ? Headers.SURE_HEAD_COUNT : Headers.HEAD_COUNT));
        if (has(HEAD_COUNT)) {
            take(COHORT, kind.headers(COHORT));
        }
        settled.addAll(List.of(STUDENT, HEAD_COUNT, COHORT));
        int title = first(List.of("title"));
        if (title >= 0 && below.stream().anyMatch(row -> TITLES_OF_PEOPLE.contains(Words.key(row.cell(title))))) {
            taken.add(title);
        }
        if (has(TICK) || found.getOrDefault(EXAM, List.of()).size() > 1) {
            settled.addAll(List.of(TITLE, Column.MINUTES, Column.DEPARTMENT));
        }
    }

    private void findTicks() {
        if (has(EXAM) || has(SUBJECT) || settled.contains(TICK) || !has(STUDENT) && !has(HEAD_COUNT)) {
            return;
        }
        List<Integer> ticks = free(at -> !header.cell(at).isEmpty() && !Kind.isAnyHeader(header.cell(at))
                && all(at, Numbers::isAnswer));
        if (ticks.size() > 1 && below.stream().anyMatch(row -> ticks.stream()
                .anyMatch(at -> !row.cell(at).isEmpty()))) {
            found.put(TICK, ticks);
            taken.addAll(ticks);
        }
    }

    private void take(Column column, List<String> headers) {
        int position = settled.contains(column) || has(column) ? -1 : first(headers);
        if (position >= 0) {
            assign(column, List.of(position));
        }
    }

    private void assign(Column column, List<Integer> positions) {
        found.put(column, positions);
        taken.addAll(positions);
        recognised += positions.isEmpty() ? 0 : 1;
    }

    /** The free column with the likeliest of these headers; -1 when there is none. */
    private int first(List<String> headers) {
        for (String key : headers) {
            for (int at = 0; at < keys.size(); at++) {
                if (keys.get(at).equals(key) && !taken.contains(at)) {
                    return at;
                }
            }
        }
        return -1;
    }

    private List<Integer> free(IntPredicate test) {
        return IntStream.range(0, keys.size()).filter(at -> !taken.contains(at)).filter(test).boxed().toList();
    }

    private boolean has(Column column) {
        return !found.getOrDefault(column, List.of()).isEmpty();
    }

    private boolean all(int position, Predicate<String> test) {
        return below.stream().filter(row -> !row.cells().equals(header.cells())).map(row -> row.cell(position))
                .allMatch(value -> value.isEmpty() || test.test(value));
    }
}
