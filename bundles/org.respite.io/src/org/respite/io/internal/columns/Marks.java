package org.respite.io.internal.columns;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/** The marks of a ticked table: the usual answers, or the one sign or word that its author used for yes. */
public final class Marks {

    private static final int LONGEST = 12;

    private static final Pattern GRADE = Pattern.compile("\\p{Lu}{1,2}[+-]?|(?:[1-9]\\d?|100)(?:[.,]\\d\\d?)?");
    private static final Set<String> CROSSES = Set.of("X", "\u00D7", "\u0425", "\u2715", "\u2717", "\u2718", "\u274C");
    private static final Set<String> TICKS = Set.of("O", "V", "\u25CB", "\u25EF", "\u3007", "\u2713", "\u2714",
            "\u221A", "\u2705");

    private final String ownYes;
    private final String ownNo;
    private final boolean graded;

    /** @param positions the columns that hold marks, or may */
    public Marks(Sample sample, List<Integer> positions) {
        List<Profile> columns = positions.stream().limit(200).map(sample::column)
                .filter(column -> column.filled() > 0 && column.distinct() <= 3).toList();
        Map<String, Long> counts = columns.stream().flatMap(column -> column.values().stream())
                .filter(value -> Numbers.isYes(value) || !Numbers.isAnswer(value))
                .collect(Collectors.groupingBy(Words::fold, TreeMap::new, Collectors.counting()));
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        List<String> pair = pairOf(columns, sample.rows().size());
        ownNo = pair.isEmpty() ? "" : pair.get(1);
        // A value in every row, or in one column alone, describes the students and marks nothing.
        ownYes = !pair.isEmpty() ? pair.get(0) : counts.keySet().stream()
                .filter(value -> 5 * counts.get(value) >= 4 * all && value.length() <= LONGEST
                && !Shapes.hasDigit(value) && columns.stream().filter(column -> column.contains(value)).count() > 1
                && counts.get(value) < (long) columns.size() * sample.rows().size()).findFirst().orElse("");
        graded = ownYes.isEmpty() && areGrades(sample, positions);
    }

    /** What was taken for yes and for no, where the marks do not say. */
    public Optional<String> guess() {
        if (graded) {
            return Optional.of("any grade or mark under an exam was taken for an enrolment in it.");
        }
        return ownNo.isEmpty() ? Optional.empty() : Optional.of("the mark " + Words.quote(ownYes)
                + " was taken for yes, and " + Words.quote(ownNo) + " for no. If that is wrong, write 1 and 0.");
    }

    public boolean isYes(String cell) {
        if (graded) {
            return isGrade(cell);
        }
        return !cell.isEmpty() && !isOwnNo(cell)
                && (Numbers.isYes(cell) || !ownYes.isEmpty() && Words.fold(cell).equals(ownYes));
    }

    public boolean isMark(String cell) {
        return Numbers.isAnswer(cell) || isYes(cell) || isOwnNo(cell);
    }

    /** Whether a column is of marks. A stray one must not cost a whole exam. */
    boolean fill(Profile column) {
        List<String> strays = column.values().stream().filter(value -> !isMark(value)).toList();
        return strays.isEmpty() || strays.size() <= 1 + column.filled() / 5
                && column.values().stream().anyMatch(this::isYes)
                && strays.stream().filter(Words::isDigits).count() <= 1 + column.filled() / 50 && !column.isSerial();
    }

    private static boolean isGrade(String cell) {
        return GRADE.matcher(cell).matches();
    }

    /** Under the codes of exams, and beside a column of something else, grades with gaps among them. */
    private static boolean areGrades(Sample sample, List<Integer> positions) {
        Predicate<String> isExam = header -> Shapes.isCode(header) && header.matches(".*\\d{3}.*");
        List<Integer> exams = positions.stream().limit(200).filter(at -> isExam.test(sample.header().cell(at))
                && sample.column(at).filled() > 0).toList();
        return exams.size() > 2 && !isExam.test(sample.header().cell(0))
                && exams.stream().map(sample::column).allMatch(column -> column.mostly(Marks::isGrade))
                && 2 * exams.stream().filter(at -> sample.column(at).mostly(Numbers::isAnswer)).count() < exams.size()
                && exams.stream().anyMatch(at -> sample.rows().stream().limit(sample.column(at).filled())
                        .anyMatch(row -> row.cell(at).isEmpty()));
    }

    private boolean isOwnNo(String cell) {
        return !ownNo.isEmpty() && Words.fold(cell).equals(ownNo);
    }

    /**
     * Yes and no, where several columns are filled with the same two marks and neither is a known word for no. Beside
     * a tick or a ring, a cross means no. Otherwise yes is the rarer, since a student sits few of all the exams.
     */
    private static List<String> pairOf(List<Profile> columns, int rows) {
        Map<Set<String>, List<Profile>> byMarks = columns.stream()
                .filter(column -> column.distinct() == 2 && 10 * column.filled() >= 9 * rows)
                .collect(Collectors.groupingBy(column -> column.values().stream().map(Words::fold)
                        .collect(Collectors.toSet()), LinkedHashMap::new, Collectors.toList()));
        for (Map.Entry<Set<String>, List<Profile>> alike : byMarks.entrySet()) {
            Set<String> marks = alike.getKey();
            boolean crossed = !Collections.disjoint(marks, CROSSES) && !Collections.disjoint(marks, TICKS);
            if (alike.getValue().size() >= (crossed ? 2 : 3) && marks.stream().noneMatch(mark -> Shapes.hasDigit(mark)
                    || mark.length() > LONGEST || Numbers.isAnswer(mark) && !Numbers.isYes(mark))) {
                Comparator<String> yesFirst = Comparator.comparing(mark -> crossed ? CROSSES.contains(mark)
                        : !Numbers.isYes(mark));
                return !crossed && marks.stream().allMatch(Numbers::isYes) ? List.of() : marks.stream()
                        .sorted(yesFirst.thenComparingDouble(mark -> alike.getValue().stream().mapToDouble(
                                column -> column.share(value -> Words.fold(value).equals(mark))).sum())
                                .thenComparing(Comparator.naturalOrder())).toList();
            }
        }
        return List.of();
    }
}
