package org.respite.io.internal.columns;

import static org.respite.io.Column.BLOCKED;
import static org.respite.io.Column.CLASS_LIST;
import static org.respite.io.Column.CLOSED;
import static org.respite.io.Column.COHORT;
import static org.respite.io.Column.COLUMNS;
import static org.respite.io.Column.DATE;
import static org.respite.io.Column.DEPARTMENT;
import static org.respite.io.Column.DUTIES;
import static org.respite.io.Column.EMAIL;
import static org.respite.io.Column.END;
import static org.respite.io.Column.EXAM;
import static org.respite.io.Column.EXTRA_TIME;
import static org.respite.io.Column.FEATURES;
import static org.respite.io.Column.FOR;
import static org.respite.io.Column.FROM;
import static org.respite.io.Column.GRID;
import static org.respite.io.Column.HEAD_COUNT;
import static org.respite.io.Column.INSTRUCTORS;
import static org.respite.io.Column.LAST_STUDENT;
import static org.respite.io.Column.MINUTES;
import static org.respite.io.Column.NAME;
import static org.respite.io.Column.NEEDS;
import static org.respite.io.Column.NOTE;
import static org.respite.io.Column.NUMBER;
import static org.respite.io.Column.PENALTY;
import static org.respite.io.Column.PINNED;
import static org.respite.io.Column.PROGRAMME;
import static org.respite.io.Column.RESERVED;
import static org.respite.io.Column.ROOM;
import static org.respite.io.Column.RULE;
import static org.respite.io.Column.SEATS;
import static org.respite.io.Column.SENIOR;
import static org.respite.io.Column.SHARE;
import static org.respite.io.Column.SHARED;
import static org.respite.io.Column.SITE;
import static org.respite.io.Column.SITTING;
import static org.respite.io.Column.SLOT;
import static org.respite.io.Column.STAFF;
import static org.respite.io.Column.START;
import static org.respite.io.Column.STATUS;
import static org.respite.io.Column.STUDENT;
import static org.respite.io.Column.SUBJECT;
import static org.respite.io.Column.TICK;
import static org.respite.io.Column.TITLE;
import static org.respite.io.Column.TO;
import static org.respite.io.Column.UNAVAILABLE;
import static org.respite.io.Column.VALUE;
import static org.respite.io.Column.WEIGHT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.io.Column;
import org.respite.io.TableKind;

/** The declaration of a kind of table: what it is called, its columns with their headers, and which it needs. */
public final class Schema {

    private static final int LAST_RESORT = 1000;
    private static final Map<TableKind, Schema> ALL = Stream.of(TableKind.values())
            .collect(Collectors.toMap(kind -> kind, Schema::declare, (a, b) -> a, TreeMap::new));

    private final List<String> names;
    private final Topic topic;
    private final Map<Column, List<String>> headers = new LinkedHashMap<>();
    private final Set<String> spelt = new HashSet<>();
    /** For each need, the columns of which any one meets it. */
    private final List<List<Column>> needs = new ArrayList<>();

    /**
     * @param names what its file is called; under the first, a file is such a table whatever it holds
     * @param topic what the name of its file speaks of in other languages
     */
    private Schema(String names, Topic topic) {
        this.names = Headers.words(names);
        this.topic = topic;
    }

    /** Headers are written as {@link Headers} describes. An earlier column has the first pick. */
    private static Schema declare(TableKind kind) {
        return switch (kind) {
            case ENROLMENTS -> new Schema("enrolments enrollments enrolment enrollment registrations", Topic.ENROLMENT)
                    .column(STUDENT, Headers.STUDENT).column(EXAM, Headers.EXAM + " code")
                    .column(SUBJECT, Headers.SUBJECT).column(NUMBER, Headers.NUMBER).column(TICK, "")
                    .column(STATUS, Headers.STATUS).column(COHORT, Headers.COHORT)
                    .column(HEAD_COUNT, Headers.HEAD_COUNT).column(TITLE, Headers.TITLE)
                    .column(MINUTES, Headers.MINUTES).column(DEPARTMENT, Headers.DEPARTMENT)
                    .column(LAST_STUDENT, "").column(CLASS_LIST, "")
                    .column(NAME, "").column(EMAIL, "").column(PROGRAMME, "").column(EXTRA_TIME, "")
                    .column(NEEDS, "").column(UNAVAILABLE, "")
                    .needs(STUDENT, HEAD_COUNT, TICK, CLASS_LIST).needs(EXAM, SUBJECT, TICK, CLASS_LIST);
            case EXAMS -> new Schema("exams examinations courses modules papers", Topic.EXAM)
                    .column(EXAM, Headers.SURE_EXAM + " ID " + Headers.WEAK_EXAM + " code id")
                    .column(SUBJECT, Headers.SUBJECT).column(NUMBER, Headers.NUMBER)
                    .column(TITLE, Headers.TITLE + " name description NAME EXAM")
                    .column(MINUTES, Headers.MINUTES).column(DEPARTMENT, Headers.DEPARTMENT)
                    .column(INSTRUCTORS, "instructors instructor STAFF STAFF+ID STAFF+NAME")
                    .column(NEEDS, Headers.NEEDS + " features roomfeatures").needs(EXAM, SUBJECT);
            case SLOTS -> new Schema("slots periods timeslots calendar sessions sittings", Topic.SLOT)
                    .column(DATE, Headers.DATE).column(START, Headers.START).column(END, Headers.END)
                    .column(MINUTES, Headers.MINUTES).column(SITTING, Headers.SITTING)
                    .column(SLOT, Headers.SLOT + " id ID").column(PENALTY, Headers.PENALTY).needs(DATE, START, SLOT);
            case TIMETABLE -> new Schema("byexam timetable schedule", Topic.TIMETABLE)
                    .column(EXAM, Headers.EXAM + " code codes").column(SUBJECT, Headers.SUBJECT)
                    .column(NUMBER, Headers.NUMBER).column(SITTING, Headers.SITTING).column(SLOT, Headers.SLOT)
                    .column(DATE, Headers.DATE).column(START, Headers.START).column(END, Headers.END)
                    .column(ROOM, Headers.ROOM).column(SEATS, "seats").column(HEAD_COUNT, "students")
                    .column(PINNED, "pinned fixed").column(GRID, "")
                    .needs(EXAM, SUBJECT, GRID).needs(SLOT, DATE, START, SITTING);
            case ROOMS -> new Schema("rooms venues halls", Topic.ROOM)
                    .column(SEATS, "examcapacity examseats ~EXAM+SEATS seats capacity size places desks ~SEATS")
                    .column(ROOM, Headers.ROOM + " name code id NAME ID")
                    .column(CLOSED, "closed closedslots closedin unavailable unavailableslots ~CLOSED")
                    .column(SHARED, "shared shareable sharable sharing").column(PENALTY, Headers.PENALTY)
                    .column(SITE, "site campus").column(FEATURES, "features feature roomfeatures facilities equipment")
                    .column(RESERVED, "reserved").column(COLUMNS, "columns seatsinarow seatsperrow COLUMNS")
                    .column(BLOCKED, "blockedseats blocked brokenseats").needs(ROOM).needs(SEATS);
            case TRAVEL -> new Schema("travel traveltimes journeys", Topic.TRAVEL)
                    .column(FROM, "from fromsite fromcampus origin").column(TO, "to tosite tocampus destination")
                    .column(MINUTES, Headers.MINUTES + " travelminutes traveltime travel time")
                    .needs(FROM).needs(TO).needs(MINUTES);
            case STAFF -> new Schema("staff invigilators proctors instructors", Topic.STAFF)
                    .column(STAFF, "staff staffid STAFF+ID id code username ID STAFF STAFF+NAME name fullname NAME")
                    .column(NAME, Headers.NAME + " staffname STAFF+NAME").column(EMAIL, Headers.EMAIL)
                    .column(SENIOR, "senior chief").column(SHARE, "share shareofinvigilation fte")
                    .column(DUTIES, "dutiesaday dutiesperday maxdutiesaday maxdutiesperday")
                    .column(UNAVAILABLE, Headers.UNAVAILABLE).needs(STAFF);
            case STUDENTS -> new Schema("students arrangements accommodations adjustments", Topic.STUDENT)
                    .column(STUDENT, Headers.STUDENT).column(NAME, Headers.NAME + " studentname STUDENT+NAME")
                    .column(EMAIL, Headers.EMAIL).column(PROGRAMME, Headers.PROGRAMME + " COHORT COHORT+NAME")
                    .column(EXTRA_TIME, Headers.EXTRA_TIME).column(NEEDS, Headers.NEEDS)
                    .column(UNAVAILABLE, Headers.UNAVAILABLE).needs(STUDENT);
            case RULES -> new Schema("rules constraints", Topic.RULE)
                    .column(RULE, "rule kind type ruletype constraint RULE").column(EXAM, Headers.EXAM)
                    .column(VALUE, "value values parameter").column(NOTE, "note notes comment comments reason NOTE")
                    .column(WEIGHT, "weight points strength").column(FOR, "for forwhom appliesto").needs(RULE);
        };
    }

    public static Schema of(TableKind kind) {
        return ALL.get(kind);
    }

    /** What a header most often means, when nothing is known of its table. Most sessions have no tables of people. */
    public static Optional<Column> meaningOf(String header) {
        String key = Headers.stem(header);
        return ALL.values().stream().filter(schema -> schema.spells(key))
                .flatMap(schema -> schema.headers.entrySet().stream())
                .filter(column -> column.getValue().contains(key))
                .min(Comparator.comparingInt(column -> column.getValue().indexOf(key)
                        + (column.getKey().compareTo(NAME) >= 0 ? LAST_RESORT : 0))).map(Map.Entry::getKey);
    }

    /** Whether a cell is a header that some table knows, in any language. */
    public static boolean isAnyHeader(String cell) {
        Gloss gloss = Headers.gloss(cell);
        return gloss.whole() && !gloss.topics().isEmpty() && Headers.key(cell).length() > 1
                && Headers.key(cell).equals(Headers.stem(cell)) || meaningOf(cell).isPresent();
    }

    /** What a file or sheet of this kind is called, as keys. */
    public List<String> names() {
        return names;
    }

    public Topic topic() {
        return topic;
    }

    public Set<Column> columns() {
        return headers.keySet();
    }

    List<String> headers(Column column) {
        return headers.getOrDefault(column, List.of());
    }

    /** Whether a key is spelt out among the headers, so that it needs no translating. */
    boolean spells(String key) {
        return spelt.contains(key);
    }

    Optional<Column> missing(Set<Column> found) {
        return needs.stream().filter(need -> Collections.disjoint(need, found)).map(need -> need.get(0)).findFirst();
    }

    private Schema column(Column column, String words) {
        headers.put(column, Headers.words(words));
        spelt.addAll(Headers.words(words));
        return this;
    }

    private Schema needs(Column... anyOf) {
        needs.add(List.of(anyOf));
        return this;
    }
}
