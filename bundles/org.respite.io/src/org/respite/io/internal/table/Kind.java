package org.respite.io.internal.table;

import static java.util.Map.entry;
import static org.respite.io.Column.CLOSED;
import static org.respite.io.Column.COHORT;
import static org.respite.io.Column.DATE;
import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.END;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.NOTE;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.PINNED;
import static org.respite.io.Column.ROOM;
import static org.respite.io.Column.RULE;
import static org.respite.io.Column.SEATS;
import static org.respite.io.Column.SHARED;
import static org.respite.io.Column.SLOT;
import static org.respite.io.Column.START;
import static org.respite.io.Column.STATUS;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;
import static org.respite.io.Column.VALUE;

import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.io.Column;

/** The kinds of table, with the names that each goes by and the headers of its columns, likeliest first. */
public enum Kind {

    ENROLMENTS("enrolments enrollments enrolment enrollment registrations", Map.ofEntries(
            entry(STUDENT, Headers.STUDENT), entry(EXAM, Headers.EXAM + " code"), entry(SUBJECT, Headers.SUBJECT),
            entry(NUMBER, Headers.NUMBER), entry(TICK, ""), entry(STATUS, Headers.STATUS),
            entry(COHORT, Headers.COHORT), entry(HEAD_COUNT, Headers.HEAD_COUNT), entry(TITLE, Headers.TITLE),
            entry(MINUTES, Headers.MINUTES), entry(DEPARTMENT, Headers.DEPARTMENT))),
    EXAMS("exams examinations courses modules papers", Map.of(
            EXAM, Headers.EXAM + " code id", SUBJECT, Headers.SUBJECT, NUMBER, Headers.NUMBER,
            TITLE, Headers.TITLE + " name description", MINUTES, Headers.MINUTES, DEPARTMENT, Headers.DEPARTMENT)),
    SLOTS("slots periods timeslots calendar sessions sittings", Map.of(
            DATE, Headers.DATE, START, Headers.START, END, "end endtime ends finish finishtime to until",
            MINUTES, Headers.MINUTES, SLOT, Headers.SLOT)),
    ROOMS("rooms venues halls", Map.of(
            ROOM, Headers.ROOM + " name code id", SEATS, "seats examcapacity examseats capacity size places desks",
            CLOSED, "closed closedslots closedin unavailable unavailableslots",
            SHARED, "shared shareable sharable sharing")),
    RULES("rules constraints", Map.of(
            RULE, "rule kind type ruletype constraint", EXAM, Headers.EXAM, VALUE, "value values parameter",
            NOTE, "note notes comment comments reason")),
    TIMETABLE("byexam timetable schedule", Map.of(
            EXAM, Headers.EXAM + " code codes", SUBJECT, Headers.SUBJECT, NUMBER, Headers.NUMBER, SLOT, Headers.SLOT,
            DATE, Headers.DATE, START, Headers.START, ROOM, Headers.ROOM, SEATS, "seats", HEAD_COUNT, "students",
            PINNED, "pinned fixed"));

    private final List<String> names;
    private final Map<Column, List<String>> headers = new EnumMap<>(Column.class);

    Kind(String names, Map<Column, String> headers) {
        this.names = Headers.words(names);
        headers.forEach((column, words) -> this.headers.put(column, Headers.words(words)));
    }

    /** What a header most often means, when nothing is known of its table. */
    public static Optional<Column> meaningOf(String header) {
        String key = Headers.stem(header);
        return Stream.of(values()).flatMap(kind -> kind.headers.entrySet().stream())
                .filter(column -> column.getValue().contains(key))
                .min(Comparator.comparingInt(column -> column.getValue().indexOf(key))).map(Map.Entry::getKey);
    }

    static boolean isAnyHeader(String header) {
        return meaningOf(header).isPresent();
    }

    /** What a file or sheet of this kind is called, as keys. */
    public List<String> names() {
        return names;
    }

    Set<Column> columns() {
        return headers.keySet();
    }

    List<String> headers(Column column) {
        return headers.getOrDefault(column, List.of());
    }

    /** A column that a table of this kind needs and that is not among those found. */
    Optional<Column> missing(Set<Column> found) {
        boolean hasExam = found.contains(EXAM) || found.contains(SUBJECT) || found.contains(TICK);
        List<Column> needed = switch (this) {
            case ENROLMENTS -> found.contains(HEAD_COUNT) ? List.of(EXAM)
                    : List.of(found.contains(COHORT) ? HEAD_COUNT : STUDENT, EXAM);
            case EXAMS -> List.of(EXAM);
            case SLOTS -> List.of(found.contains(START) ? START : DATE);
            case ROOMS -> List.of(ROOM, SEATS);
            case RULES -> List.of(RULE);
            case TIMETABLE -> List.of(EXAM, found.contains(DATE) ? DATE : found.contains(START) ? START : SLOT);
        };
        return needed.stream().filter(column -> column == EXAM ? !hasExam : !found.contains(column)).findFirst();
    }
}
