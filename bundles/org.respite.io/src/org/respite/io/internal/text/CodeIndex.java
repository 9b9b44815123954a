package org.respite.io.internal.text;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Room;

/** Finds things by their code: as it is spelt, and failing that in any letter case. */
public final class CodeIndex<T extends @NonNull Object> {

    private final Map<String, T> exact = new HashMap<>();
    private final Map<String, T> folded = new HashMap<>();
    private final Map<String, Set<T>> alike = new HashMap<>();

    /** Exams by their own and their cross-listed codes. */
    public static CodeIndex<Exam> ofExams(List<Exam> exams) {
        CodeIndex<Exam> index = new CodeIndex<>();
        exams.forEach(exam -> index.add(exam.getCode(), exam));
        exams.forEach(exam -> exam.getOtherCodes().forEach(code -> index.add(code, exam)));
        return index;
    }

    public static CodeIndex<Room> ofRooms(List<Room> rooms) {
        CodeIndex<Room> index = new CodeIndex<>();
        rooms.forEach(room -> index.add(room.getName(), room));
        return index;
    }

    /** The one thing whose code differs from this only by spaces or hyphens, as one put together from two may. */
    public @Nullable T findAlike(String code) {
        if (alike.isEmpty()) {
            exact.forEach((known, thing) -> alike.computeIfAbsent(likeness(known), key -> new HashSet<>()).add(thing));
        }
        Set<T> things = alike.getOrDefault(likeness(code), Set.of());
        return things.size() == 1 ? things.iterator().next() : null;
    }

    /** The first thing added under a code keeps it. */
    public void add(String code, T thing) {
        alike.clear();
        exact.putIfAbsent(code, thing);
        folded.putIfAbsent(Words.fold(code), thing);
    }

    public @Nullable T findExactly(String code) {
        return exact.get(code);
    }

    public @Nullable T find(String code) {
        @Nullable T thing = exact.get(code);
        return thing != null ? thing : folded.get(Words.fold(code));
    }

    /** As {@link #find}, and also finds 0012 from 12, as a benchmark or a spreadsheet writes it, if only one fits. */
    public @Nullable T findNumerically(String code) {
        @Nullable T thing = find(code);
        if (thing != null || !Words.isDigits(code)) {
            return thing;
        }
        String padded = Words.withoutLeadingZeros(code);
        for (; padded.length() <= 20; padded = "0" + padded) {
            @Nullable T candidate = exact.get(padded);
            if (candidate != null) {
                if (thing != null && thing != candidate) {
                    return null;
                }
                thing = candidate;
            }
        }
        return thing;
    }

    /**
     * The codes in a cell that lists them with semicolons. A known code may itself hold a semicolon, and known codes
     * may be parted by commas, slashes, bars, line breaks or spaces.
     */
    public List<String> split(String cell) {
        if (find(cell) != null) {
            return List.of(cell);
        }
        List<String> parts = Arrays.asList(cell.split(";"));
        List<String> codes = new ArrayList<>();
        int at = 0;
        while (at < parts.size()) {
            int end = Math.min(parts.size(), at + 4);
            while (end > at + 1 && find(String.join(";", parts.subList(at, end))) == null) {
                end--;
            }
            String code = Words.trim(String.join(";", parts.subList(at, end)));
            if (!code.isEmpty()) {
                codes.addAll(find(code) == null ? splitLoosely(code) : List.of(code));
            }
            at = end;
        }
        return codes;
    }

    /** Advice for a code that was not found: the known one that differs by zeros or punctuation, or else the given. */
    public String advice(String code, String otherwise) {
        String likeness = likeness(code);
        return exact.keySet().stream().filter(known -> likeness(known).equals(likeness)).sorted().findFirst()
                .map(known -> "Did you mean " + Words.quote(known) + "?").orElse(otherwise);
    }

    /** Equal for codes that a person would take for the same: 00123 and 123, MATH 101 and MATH-101. */
    public static String likeness(String code) {
        return Words.withoutLeadingZeros(Words.isDigits(code) ? code : withoutStop(Words.fold(code)).replace(" ", "")
                .replace("-", "").replace("_", ""));
    }

    private static String withoutStop(String code) {
        return code.endsWith(".") || code.endsWith(",") ? code.substring(0, code.length() - 1) : code;
    }

    private List<String> splitLoosely(String text) {
        for (String separator : List.of("[,\\n]", "[,/|+&\\n]", "[,\\s]+")) {
            List<String> parts = Arrays.stream(text.split(separator)).map(Words::trim).filter(part -> !part.isEmpty())
                    .toList();
            if (!parts.isEmpty() && parts.stream().allMatch(part -> findNumerically(part) != null)) {
                return parts;
            }
        }
        return List.of(text);
    }
}
