package org.respite.io.internal.columns;

import static org.respite.io.Column.CLASS_LIST;
import static org.respite.io.Column.COHORT;
import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.GRID;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.TableKind;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Words;

/** Works out what each column holds if a given row is the header: by the user's word, then by the headers. */
final class ColumnFinder {

    private static final Set<String> TITLES_OF_PEOPLE = Set.of("mr", "mrs", "ms", "miss", "mx", "dr");
    private static final Pattern POSITION = Pattern.compile("#?(\\d{1,5})");

    private final TableKind kind;
    private final Schema schema;
    private final Mapping mapping;
    private final Row header;
    private final List<String> keys;
    private final List<String> stems;
    /** The roles that need no more looking for. */
    private final Set<Column> settled = EnumSet.noneOf(Column.class);

    private ColumnFinder(TableKind kind, Row header, List<Row> rows) {
        this.kind = kind;
        this.header = header;
        schema = Schema.of(kind);
        mapping = new Mapping(kind, header, rows);
        keys = header.cells().stream().map(Headers::key).toList();
        stems = header.cells().stream().map(Headers::stem).toList();
    }

    static Mapping find(TableKind kind, Row header, List<Row> rows, Clues clues) {
        ColumnFinder finder = new ColumnFinder(kind, header, rows);
        clues.choice().columns().ifPresentOrElse(finder::takeAll, () -> finder.find(clues.named()));
        return finder.mapping;
    }

    private void takeAll(Map<Integer, Column> roles) {
        for (Column column : schema.columns()) {
            mapping.choose(column, roles.keySet().stream().filter(at -> at >= 0 && roles.get(at) == column).toList());
            mapping.positions(column).forEach(this::countIfHeader);
        }
    }

    private void find(Map<Column, List<String>> named) {
        named.forEach(this::takeNamed);
        if (kind == TableKind.ENROLMENTS) {
            take(STUDENT, schema.headers(STUDENT));
        }
        if (schema.columns().contains(EXAM)) {
            findExams();
        }
        if (kind == TableKind.ENROLMENTS) {
            findCohorts();
        }
        schema.columns().forEach(column -> take(column, schema.headers(column)));
    }

    /** A position, like "none", speaks of the enrolments if they can have the role at all. */
    private void takeNamed(Column column, List<String> names) {
        if (!schema.columns().contains(column)) {
            return;
        }
        boolean isMeant = kind == TableKind.ENROLMENTS || !TableKind.ENROLMENTS.columns().contains(column);
        List<Integer> positions = new ArrayList<>();
        for (String name : names) {
            Matcher position = POSITION.matcher(name);
            List<Integer> columns = position.matches()
                    ? mapping.free(at -> isMeant && at + 1 == Integer.parseInt(position.group(1)))
                    : mapping.free(at -> header.cell(at).equalsIgnoreCase(name)
                            || !Words.key(name).isEmpty() && Words.key(header.cell(at)).equals(Words.key(name)));
            positions.addAll(columns);
            if (columns.isEmpty()) {
                mapping.unmatched().add(name);
            } else if (position.matches()) {
                countIfHeader(columns.get(0));
            } else {
                mapping.countHeader();
            }
        }
        if (!positions.isEmpty() || isMeant && names.isEmpty()) {
            settled.add(column);
            mapping.choose(column, positions);
        }
    }

    private void countIfHeader(int position) {
        if (Schema.isAnyHeader(header.cell(position))) {
            mapping.countHeader();
        }
    }

    /** One column, several that repeat a header or number it, or a subject with a number. */
    private void findExams() {
        boolean chosen = Stream.of(EXAM, TICK, CLASS_LIST, GRID).anyMatch(mapping::has);
        if (!chosen && (mapping.has(SUBJECT) || mapping.has(NUMBER))) {
            take(SUBJECT, schema.headers(SUBJECT));
            take(NUMBER, schema.headers(NUMBER));
        } else if (!chosen && !settled.contains(EXAM)) {
            List<Integer> exams = examColumns();
            int subject = first(SUBJECT, schema.headers(SUBJECT));
            int number = first(NUMBER, schema.headers(NUMBER));
            boolean weak = exams.size() <= 1 && (exams.isEmpty() || exams.contains(subject) || exams.contains(number)
                    || Headers.words(Headers.WEAK_EXAM).contains(stems.get(exams.get(0))));
            // Under "Subject, Course" the course is often only the 101 of MATH 101.
            int course = first(EXAM, List.of("course"));
            if (number < 0 && exams.equals(List.of(course)) && all(course, value -> value.matches("\\d{2,4}\\w?"))) {
                number = course;
                weak = true;
            }
            if (weak && subject >= 0 && number >= 0 && !settled.contains(SUBJECT) && !settled.contains(NUMBER)) {
                mapping.recognise(SUBJECT, List.of(subject));
                mapping.recognise(NUMBER, List.of(number));
            } else {
                mapping.recognise(EXAM, exams);
            }
        }
        settled.addAll(List.of(EXAM, SUBJECT, NUMBER));
    }

    private List<Integer> examColumns() {
        boolean mayBeWide = kind == TableKind.ENROLMENTS;
        int first = first(EXAM, schema.headers(EXAM), mayBeWide ? stems : keys);
        if (!mayBeWide) {
            return first < 0 ? List.of() : List.of(first);
        }
        String best = first < 0 ? "?" : stems.get(first);
        List<String> options = Headers.words(Headers.NUMBERED_EXAM);
        List<Integer> exams = new ArrayList<>(mapping.free(at -> at < keys.size() && (stems.get(at).equals(best)
                || options.contains(stems.get(at)) && !options.contains(keys.get(at)))));
        // A row for each student runs on past a header such as "Exams", or past the last numbered one.
        int last = keys.size() - 1;
        if (exams.contains(last) && (exams.size() > 1 || best.endsWith("s") || !best.equals(keys.get(last)))) {
            exams.addAll(mapping.free(at -> at > last));
        }
        return exams;
    }

    private void findCohorts() {
        int plural = first(STUDENT, List.of("students", "candidates"));
        if (plural >= 0 && mapping.lacks(STUDENT) && first(COHORT, schema.headers(COHORT)) < 0
                && !mapping.has(COHORT)) {
            // "Students" heads both lists of ids and head counts. Short numbers before the exams could be either.
            if (!all(plural, value -> value.matches("0|[1-9]\\d{0,3}"))
                    || plural == keys.size() - 1 && mapping.sample().width() > keys.size()) {
                mapping.recognise(STUDENT, List.of(plural));
            } else if (mapping.roles().keySet().stream().noneMatch(at -> at < plural)) {
                mapping.withhold(plural);
            }
        }
        take(HEAD_COUNT, Headers.words(mapping.has(STUDENT) ? Headers.SURE_HEAD_COUNT : Headers.HEAD_COUNT));
        if (mapping.has(HEAD_COUNT)) {
            take(COHORT, schema.headers(COHORT));
        }
        settled.addAll(List.of(STUDENT, HEAD_COUNT, COHORT));
        int title = first(TITLE, List.of("title"));
        if (title >= 0 && !all(title, value -> !TITLES_OF_PEOPLE.contains(Words.key(value)))) {
            mapping.withhold(title);
        }
        if (mapping.has(TICK) || mapping.positions(EXAM).size() > 1) {
            settled.addAll(List.of(TITLE, MINUTES, DEPARTMENT));
        }
    }

    private void take(Column column, List<String> headers) {
        int position = settled.contains(column) || mapping.has(column) ? -1 : first(column, headers);
        if (position >= 0) {
            mapping.recognise(column, List.of(position));
        }
    }

    private int first(Column column, List<String> headers) {
        return first(column, headers, keys);
    }

    /** The free column with the likeliest of these headers; -1 when there is none. */
    private int first(Column column, List<String> headers, List<String> spellings) {
        List<Integer> known = IntStream.range(0, keys.size()).filter(at -> mapping.isFree(at)
                && (schema.spells(spellings.get(at)) || !mapping.gloss(at).topics().isEmpty())).boxed().toList();
        for (String wanted : headers) {
            for (int at : known) {
                if (schema.spells(spellings.get(at)) ? spellings.get(at).equals(wanted)
                        : spellings.get(at).equals(stems.get(at)) && Headers.translates(mapping.gloss(at), wanted)
                                && fits(column, at)) {
                    return at;
                }
            }
        }
        return -1;
    }

    private boolean fits(Column column, int position) {
        Profile values = mapping.sample().column(position);
        return values.filled() == 0 || values.share(value -> Shapes.fits(column, value)) >= 0.5;
    }

    private boolean all(int position, Predicate<String> test) {
        return mapping.sample().column(position).values().stream().allMatch(test);
    }
}
