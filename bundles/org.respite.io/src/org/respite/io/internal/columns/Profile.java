package org.respite.io.internal.columns;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;

import org.respite.io.TextFiles.Row;
import org.respite.io.internal.text.Words;

/** The values of one column of a sample, and how they repeat. */
public final class Profile {

    /** So many values, evenly spread, are enough to say what a column's values look like. */
    private static final int JUDGED = 300;

    private final List<String> values = new ArrayList<>();
    private final Map<String, Integer> numbers = new HashMap<>();
    /** For each row, the number of its value among the distinct ones; -1 for an empty cell. */
    private final int[] ofRow;
    private int mostRepeats;

    Profile(List<Row> rows, int position) {
        ofRow = new int[rows.size()];
        int[] repeats = new int[rows.size()];
        for (int at = 0; at < ofRow.length; at++) {
            String value = rows.get(at).cell(position);
            ofRow[at] = value.isEmpty() ? -1 : numbers.computeIfAbsent(Words.fold(value), key -> numbers.size());
            if (!value.isEmpty()) {
                values.add(value);
                mostRepeats = Math.max(mostRepeats, ++repeats[ofRow[at]]);
            }
        }
    }

    /** The cells that hold something, in order. */
    public List<String> values() {
        return values;
    }

    public int filled() {
        return values.size();
    }

    public int distinct() {
        return numbers.size();
    }

    /** How often the commonest value comes. */
    int mostRepeats() {
        return mostRepeats;
    }

    public boolean isUnique() {
        return mostRepeats == 1;
    }

    /** Whether nearly every row has a value. */
    boolean isFull() {
        return filled() > 0 && 10 * filled() >= 7 * ofRow.length;
    }

    public boolean contains(String value) {
        return numbers.containsKey(Words.fold(value));
    }

    /** The part of its values that pass a test; 0 when it has none. */
    public double share(Predicate<String> test) {
        int judged = Math.min(JUDGED, filled());
        return IntStream.range(0, judged).filter(at -> test.test(values.get((int) ((long) at * filled() / judged))))
                .count() / Math.max(1.0, judged);
    }

    /** Whether it has values, and all but a stray few pass a test. */
    public boolean mostly(Predicate<String> test) {
        return share(test) >= 0.8;
    }

    /** Whether it only numbers the rows, from 0 or 1, perhaps with some since deleted. */
    boolean isSerial() {
        int last = -1;
        for (String value : values) {
            if (!Words.isDigits(value) || value.length() > 7 || Integer.parseInt(value) <= last
                    || value.length() > 1 && value.startsWith("0")) {
                return false;
            }
            last = Integer.parseInt(value);
        }
        return filled() > 1 && last <= filled() + filled() / 4;
    }

    /** How many different pairs the rows make of this column and another, where both hold something. */
    int pairsWith(Profile other) {
        return (int) IntStream.range(0, ofRow.length).filter(at -> ofRow[at] >= 0 && other.ofRow[at] >= 0)
                .mapToLong(at -> (long) ofRow[at] << 32 | other.ofRow[at]).distinct().count();
    }

    /** Whether each of its values always has the same one beside it in another column, but for a stray few. */
    boolean determines(Profile other) {
        return pairsWith(other) <= distinct() + distinct() / 20;
    }
}
