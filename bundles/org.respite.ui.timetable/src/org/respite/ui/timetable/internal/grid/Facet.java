package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.IntStream;

import org.respite.core.People;
import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.core.Session.RoomInfo;

/** Something by which the grid can be filtered. */
enum Facet {
    DEPARTMENT("Department"), PROGRAMME("Programme"), INSTRUCTOR("Instructor"), ROOM("Room"), SITE("Site"),
    STUDENT("Student"), SHARING("Shares students with");

    /**
     * One department, room, student or the like.
     *
     * @param code what picks it alone when it is typed, as its label does
     * @param members its rooms if the facet {@link #isOfRooms}, and otherwise its exams
     */
    record Value(String code, String label, Supplier<IntStream> members) {
    }

    private final String label;

    Facet(String label) {
        this.label = label;
    }

    /** The values of each facet that has any. It reads every student, so it does not belong on the UI thread. */
    static Map<Facet, List<Value>> of(Session session) {
        Map<Facet, List<Value>> offered = new EnumMap<>(Facet.class);
        for (Facet facet : values()) {
            offered.put(facet, facet.valuesIn(session));
        }
        offered.values().removeIf(List::isEmpty);
        return offered;
    }

    String label() {
        return label;
    }

    boolean isOfRooms() {
        return this == ROOM || this == SITE;
    }

    /** Whether a value is always typed, however few there are. */
    boolean isTyped() {
        return this == STUDENT || this == SHARING;
    }

    /** What one value is called. */
    String noun() {
        return this == SHARING ? "exam" : label.toLowerCase(Locale.UK);
    }

    private List<Value> valuesIn(Session session) {
        List<People.StudentInfo> students = session.people().students();
        IntFunction<IntStream> examsOf = student -> Arrays.stream(session.instance().enrolments().examsOf(student));
        return switch (this) {
            case DEPARTMENT -> grouped(session.exams(), ExamInfo::department, IntStream::of);
            case PROGRAMME -> grouped(students, People.StudentInfo::programme, examsOf);
            case ROOM -> grouped(session.rooms(), RoomInfo::name, IntStream::of);
            case SITE -> grouped(session.rooms(), RoomInfo::site, IntStream::of);
            case INSTRUCTOR -> session.people().staff().stream().filter(staff -> !staff.exams().isEmpty())
                    .map(staff -> named(staff.code(), staff.name(), () -> staff.exams().stream().mapToInt(e -> e)))
                    .sorted(Comparator.comparing(Value::label, String.CASE_INSENSITIVE_ORDER)).toList();
            case STUDENT -> IntStream.range(0, students.size()).mapToObj(student -> named(students.get(student).code(),
                    students.get(student).name(), () -> examsOf.apply(student))).toList();
            case SHARING -> IntStream.range(0, session.exams().size()).mapToObj(exam -> named(
                    session.exams().get(exam).code(), session.exams().get(exam).title(),
                    () -> IntStream.concat(IntStream.of(exam),
                            Arrays.stream(session.instance().conflicts().neighbours(exam))))).toList();
        };
    }

    private static Value named(String code, String name, Supplier<IntStream> members) {
        return new Value(code, name.isBlank() || name.equals(code) ? code : name + " (" + code + ")", members);
    }

    private static <T> List<Value> grouped(List<T> items, Function<T, String> key, IntFunction<IntStream> members) {
        Map<String, List<Integer>> groups = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);
        for (int index = 0; index < items.size(); index++) {
            groups.computeIfAbsent(key.apply(items.get(index)).strip(), name -> new ArrayList<>()).add(index);
        }
        groups.remove("");
        return groups.entrySet().stream().map(group -> new Value(group.getKey(), group.getKey(),
                () -> group.getValue().stream().flatMapToInt(members::apply))).toList();
    }
}
