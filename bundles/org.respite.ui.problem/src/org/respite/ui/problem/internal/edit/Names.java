package org.respite.ui.problem.internal.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.emf.common.util.ECollections;
import org.respite.io.CellValues;
import org.respite.io.DateOrder;
import org.respite.io.Limits;
import org.respite.io.When;
import org.respite.model.Slots;
import org.respite.model.people.Staff;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;
import org.respite.model.problem.Student;

/** Lists of a problem's exams, rooms, times and people as text, and back. Text that names nothing is refused. */
public final class Names {

    /** @param when the dates, weekdays and hours, which follow the calendar */
    public record Times(List<Slot> slots, String when) {
    }

    /** With neither programmes nor students, it is everyone. */
    public record Audience(List<String> programmes, List<Student> students) {
    }

    private static final Pattern NUMBER_FIRST = Pattern.compile(
            "(?is)(?:over )?([^\\s;]*)(?: students)?(?: in )?;?(.*)");

    private final Problem problem;
    private Map<String, Exam> exams;

    /** For use while the problem does not change. */
    public Names(Problem problem) {
        this.problem = problem;
    }

    public static List<String> split(String list) {
        return Stream.of(list.split(";")).map(CellValues::code).filter(name -> !name.isEmpty()).distinct().toList();
    }

    public static String codes(List<Exam> exams) {
        return exams.stream().map(Exam::getCode).collect(Collectors.joining("; "));
    }

    /** "New exam 1", or the first such name that is free. */
    public static String fresh(String stem, Stream<String> taken) {
        Set<String> used = taken.collect(Collectors.toSet());
        return IntStream.iterate(1, number -> number + 1).mapToObj(number -> stem + " " + number)
                .filter(name -> !used.contains(name)).findFirst().orElseThrow();
    }

    /** The name as it is kept, unless it is empty or taken. */
    public static String unique(String text, String what, Stream<String> taken) {
        String name = CellValues.code(text);
        if (name.isEmpty()) {
            throw new IllegalArgumentException("The " + what + " cannot be empty.");
        }
        if (taken.anyMatch(name::equals)) {
            throw new IllegalArgumentException("The " + what + " " + name + " is already in use. Choose another.");
        }
        return name;
    }

    /** By its own or a cross-listed code, in any letter case unless that tells two exams apart. */
    public Optional<Exam> findExam(String code) {
        if (exams == null) {
            exams = new HashMap<>();
            problem.getExams().forEach(this::know);
        }
        return Optional.ofNullable(exams.getOrDefault(code, exams.get(code.toLowerCase(Locale.ROOT))));
    }

    private void know(Exam exam) {
        Stream.concat(Stream.of(exam.getCode()), exam.getOtherCodes().stream()).forEach(code -> {
            exams.put(code, exam);
            exams.putIfAbsent(code.toLowerCase(Locale.ROOT), exam);
        });
    }

    public List<Exam> exams(String list) {
        return split(list).stream().map(code -> findExam(code).orElseThrow(() -> new IllegalArgumentException(
                "There is no exam " + code + ". Separate codes with semicolons, or add it on the Exams page.")))
                .distinct().toList();
    }

    public List<Room> rooms(String list) {
        return split(list).stream().map(name -> problem.getRooms().stream()
                .filter(room -> room.getName().equalsIgnoreCase(name)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException(
                        "There is no room " + name + ". Separate names with semicolons, or add it on the Rooms page.")))
                .distinct().toList();
    }

    public Times times(String list) {
        When when = When.parse(list, DateOrder.AUTO);
        when.slots(problem);
        return new Times(when.numbers().slots(problem), when.times().toString());
    }

    /** "1; 4-6; Fri 12:00-14:00". */
    public String times(List<Slot> slots, String when) {
        return spaced(numbers(slots) + ";" + when);
    }

    /** A list as it is shown. */
    public static String spaced(String list) {
        return String.join("; ", split(list));
    }

    /** A person's absences, which may be typed before there is a calendar. */
    public String absences(String list) {
        When when = When.parse(list, DateOrder.AUTO);
        if (!problem.getSlots().isEmpty()) {
            when.slots(problem);
        }
        return when.toString();
    }

    /** Gives back the needs, if rooms have them. With no rooms, they are met elsewhere. */
    public List<String> offered(List<String> needs) {
        Set<String> features = new TreeSet<>(String.CASE_INSENSITIVE_ORDER);
        problem.getRooms().forEach(room -> features.addAll(room.getFeatures()));
        for (String need : needs) {
            if (!problem.getRooms().isEmpty() && !features.contains(need)) {
                throw new IllegalArgumentException("No room has the feature " + need + ". Give it to one on the Rooms "
                        + "page" + (features.isEmpty() ? "." : ", or use " + String.join(", ", features) + "."));
            }
        }
        return needs;
    }

    public List<String> sites() {
        return List.copyOf(problem.getRooms().stream().map(Room::getSite).filter(site -> !site.isBlank())
                .collect(Collectors.toCollection(() -> new TreeSet<>(String.CASE_INSENSITIVE_ORDER))));
    }

    public String site(String name) {
        return sites().stream().filter(name::equalsIgnoreCase).findFirst().orElseThrow(
                () -> new IllegalArgumentException("No room is on the site " + name + ". Give it to one on the Rooms "
                        + "page" + (sites().isEmpty() ? "." : ", or use " + String.join(", ", sites()) + ".")));
    }

    /** By id, or else by name. */
    public Optional<Staff> findStaff(String name) {
        return Stream.<Function<Staff, String>>of(Staff::getCode, Staff::getName).flatMap(key -> problem.getStaff()
                .stream().filter(person -> key.apply(person).equalsIgnoreCase(name))).findFirst();
    }

    public Audience audience(String list) {
        Audience audience = new Audience(new ArrayList<>(), new ArrayList<>());
        for (String name : split(list)) {
            boolean isId = problem.getStudents().stream().anyMatch(one -> one.getCode().equalsIgnoreCase(name));
            problem.getStudents().stream().map(Student::getProgramme).distinct().filter(one -> isId
                    ? one.equalsIgnoreCase(name) : CellValues.programme(one).equals(CellValues.programme(name)))
                    .findFirst()
                    .ifPresentOrElse(audience.programmes()::add, () -> audience.students().add(student(name)));
        }
        return new Audience(audience.programmes().stream().distinct().toList(),
                audience.students().stream().distinct().toList());
    }

    public static String audience(List<String> programmes, List<Student> students) {
        return Stream.concat(programmes.stream(), students.stream().map(Student::getCode))
                .collect(Collectors.joining("; "));
    }

    private Student student(String code) {
        return problem.getStudents().stream().filter(student -> student.getCode().equalsIgnoreCase(code)).findFirst()
                .orElseThrow(() -> new IllegalArgumentException("There is no programme or student " + code
                        + ". Separate them with semicolons, or look on the Students page."));
    }

    /** "1; 4-6". */
    public String numbers(List<Slot> slots) {
        List<Slot> inOrder = slots.isEmpty() ? List.of() : Slots.inOrder(problem);
        return runs(slots.stream().map(slot -> inOrder.indexOf(slot) + 1).toList());
    }

    /** Numbers from 1, with those that follow each other as a range. */
    public static String runs(List<Integer> all) {
        BitSet numbers = new BitSet();
        all.stream().filter(number -> number > 0 && number <= Limits.STUDENTS).forEach(numbers::set);
        List<String> runs = new ArrayList<>();
        for (int first = numbers.nextSetBit(1); first > 0; first = numbers.nextSetBit(numbers.nextClearBit(first))) {
            int last = numbers.nextClearBit(first) - 1;
            runs.add(last == first ? String.valueOf(first) : first + "-" + last);
        }
        return String.join("; ", runs);
    }

    /** A rule's value, as its kind requires and as a table of rules has it. */
    public String detail(Rule rule) {
        RuleForm form = RuleForm.of(rule.getKind());
        String times = times(rule.getSlots(), rule.getWhen());
        return switch (form.detail()) {
            case NONE -> "";
            case SLOTS -> times;
            case ROOMS -> rule.getRooms().stream().map(Room::getName).collect(Collectors.joining("; "));
            case DAYS, SEATS -> String.valueOf(form.number(rule));
            case MINUTES -> rule.getAmount() + " minutes";
            case SIZE -> "over " + rule.getAmount() + (times.isEmpty() ? "" : " in " + times);
        };
    }

    /** The reverse of {@link #detail}, for a rule that is in no problem yet. */
    public void setDetail(Rule draft, String text) {
        RuleForm form = RuleForm.of(draft.getKind());
        switch (form.detail()) {
            case SLOTS -> setTimes(draft, text);
            case ROOMS -> ECollections.setEList(draft.getRooms(), rooms(text));
            case DAYS, SEATS -> form.setNumber(draft, CellValues.whole(text, "The value", 1, form.detail().most()));
            case MINUTES -> draft.setAmount(CellValues.whole(String.valueOf(CellValues.minutes(text, "minutes")),
                    "The gap in minutes", 1, form.detail().most()));
            case SIZE -> {
                MatchResult parts = NUMBER_FIRST.matcher(text).results().findFirst().orElseThrow();
                draft.setAmount(CellValues.whole(parts.group(1), "The size of a large exam", 1, form.detail().most()));
                setTimes(draft, parts.group(2));
            }
            default -> {
                if (!text.isEmpty()) {
                    throw new IllegalArgumentException("A rule of this kind takes no value. Leave it empty.");
                }
            }
        }
    }

    private void setTimes(Rule draft, String list) {
        Times times = times(list);
        ECollections.setEList(draft.getSlots(), times.slots());
        draft.setWhen(times.when());
    }
}
