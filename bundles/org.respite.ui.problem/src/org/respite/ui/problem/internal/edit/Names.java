package org.respite.ui.problem.internal.edit;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.CellValues;
import org.respite.model.Slots;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Room;
import org.respite.model.problem.Rule;
import org.respite.model.problem.Slot;

/** Lists of a problem's exams, rooms and slots as text, and back. Text that names nothing is refused. */
public final class Names {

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

    public List<Slot> slots(String numbers) {
        List<Slot> inOrder = Slots.inOrder(problem);
        return CellValues.slots(numbers, inOrder.size()).stream().map(number -> inOrder.get(number - 1)).toList();
    }

    /** "1; 4-6". */
    public String numbers(List<Slot> slots) {
        List<Slot> inOrder = slots.isEmpty() ? List.of() : Slots.inOrder(problem);
        BitSet numbers = new BitSet();
        slots.forEach(slot -> numbers.set(inOrder.indexOf(slot) + 1));
        List<String> runs = new ArrayList<>();
        for (int first = numbers.nextSetBit(1); first > 0; first = numbers.nextSetBit(numbers.nextClearBit(first))) {
            int last = numbers.nextClearBit(first) - 1;
            runs.add(last == first ? String.valueOf(first) : first + "-" + last);
        }
        return String.join("; ", runs);
    }

    /** A rule's slots, rooms or days, as its kind requires. */
    public String detail(Rule rule) {
        return switch (RuleForm.of(rule.getKind()).detail()) {
            case NONE -> "";
            case SLOTS -> numbers(rule.getSlots());
            case ROOMS -> rule.getRooms().stream().map(Room::getName).collect(Collectors.joining("; "));
            case DAYS -> String.valueOf(rule.getDays());
        };
    }

    /** The reverse of {@link #detail}, for a rule that is in no problem yet. */
    public void setDetail(Rule draft, String text) {
        switch (RuleForm.of(draft.getKind()).detail()) {
            case SLOTS -> draft.getSlots().addAll(slots(text));
            case ROOMS -> draft.getRooms().addAll(rooms(text));
            case DAYS -> draft.setDays(CellValues.whole(text, "The number of days", 1, Fields.MOST_DAYS));
            default -> {
                if (!text.isEmpty()) {
                    throw new IllegalArgumentException("A rule of this kind takes no value. Leave it empty.");
                }
            }
        }
    }
}
