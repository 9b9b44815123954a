package org.respite.io.internal.columns;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;

import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Words;

/** The marks of a ticked table: the usual answers, or the one sign or word that its author used for yes. */
public final class Marks {

    private static final int LONGEST = 12;

    private final String ownYes;

    /** @param positions the columns that hold marks, or may */
    public Marks(Sample sample, List<Integer> positions) {
        List<Profile> columns = positions.stream().limit(200).map(sample::column)
                .filter(column -> column.filled() > 0 && column.distinct() <= 3).toList();
        Map<String, Long> counts = columns.stream().flatMap(column -> column.values().stream())
                .filter(value -> Numbers.isYes(value) || !Numbers.isAnswer(value))
                .collect(Collectors.groupingBy(Words::fold, TreeMap::new, Collectors.counting()));
        long all = counts.values().stream().mapToLong(Long::longValue).sum();
        // A value in every row, or in one column alone, describes the students and marks nothing.
        ownYes = counts.keySet().stream().filter(value -> 5 * counts.get(value) >= 4 * all && value.length() <= LONGEST
                && !Shapes.hasDigit(value) && columns.stream().filter(column -> column.contains(value)).count() > 1
                && counts.get(value) < (long) columns.size() * sample.rows().size()).findFirst().orElse("");
    }

    public boolean isYes(String cell) {
        return !cell.isEmpty() && (Numbers.isYes(cell) || !ownYes.isEmpty() && Words.fold(cell).equals(ownYes));
    }

    public boolean isMark(String cell) {
        return Numbers.isAnswer(cell) || isYes(cell);
    }

    /** Whether a column is of marks. A stray one must not cost a whole exam. */
    boolean fill(Profile column) {
        List<String> strays = column.values().stream().filter(value -> !isMark(value)).toList();
        return strays.isEmpty() || strays.size() <= 1 + column.filled() / 5
                && column.values().stream().anyMatch(this::isYes)
                && strays.stream().filter(Words::isDigits).count() <= 1 + column.filled() / 50 && !column.isSerial();
    }
}
