package org.respite.io;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

import org.respite.io.internal.columns.Schema;
import org.respite.io.internal.text.BadValue;
import org.respite.io.internal.text.Dates;
import org.respite.io.internal.text.Details;
import org.respite.io.internal.text.Numbers;
import org.respite.io.internal.text.Times;
import org.respite.io.internal.text.Words;

/**
 * Reads a typed or pasted cell exactly as an imported one is read. A cell that cannot be read raises an
 * IllegalArgumentException whose message is for the user.
 */
public final class CellValues {

    @FunctionalInterface
    interface Reading<T> {
        T get() throws BadValue;
    }

    private CellValues() {
    }

    public static LocalDate date(String cell, DateOrder order) {
        return read(() -> Dates.parse(cell, order));
    }

    /** The order that a column's own dates prove; AUTO when they prove none. */
    public static DateOrder dateOrder(Collection<String> cells) {
        return Dates.orderOf(cells);
    }

    /** A time of day; of a range such as 09:00-12:00, the start. */
    public static LocalTime time(String cell) {
        return read(() -> Times.start(cell));
    }

    /** In minutes; 0 when the cell holds a single time. */
    public static int lengthOfRange(String cell) {
        return read(() -> Times.lengthOfRange(cell));
    }

    public static int between(LocalTime start, LocalTime end) {
        return read(() -> Times.between(start, end));
    }

    /** A duration; 0 for an empty cell. The header may give the unit of a bare number. */
    public static int minutes(String cell, String header) {
        return read(() -> Times.minutes(cell, Times.Unit.of(header)));
    }

    /** @param what names the value at the start of a sentence, as in "The number of seats" */
    public static int whole(String cell, String what, int least, int most) {
        return read(() -> Numbers.whole(Words.trim(cell), what, least, most));
    }

    /** Slot numbers from 1, and ranges of them, such as 1;4-6. */
    public static List<Integer> slots(String cell, int slotCount) {
        return read(() -> Numbers.slots(cell, slotCount));
    }

    public static boolean yes(String cell, boolean whenEmpty) {
        return read(() -> Numbers.yes(Words.trim(cell), whenEmpty));
    }

    /** The form in which an import compares names: letter case, width and spare spaces do not matter. */
    public static String fold(String name) {
        return Words.fold(name);
    }

    /** The form in which programmes are compared. Punctuation does not matter either. */
    public static String programme(String name) {
        return Words.programme(name);
    }

    /** A list of features, each once. */
    public static List<String> features(String cell) {
        return Details.features(cell);
    }

    /** A student's needs: features, and "own" for a room alone. */
    public static List<String> needs(String cell) {
        return Details.needs(cell);
    }

    /** Extra time as a student keeps it; empty for none. */
    public static String extraTime(String cell) {
        return read(() -> Details.extraTime(Words.trim(cell), ""));
    }

    /** The points of a wish, given as a number or in words; empty for a hard rule. */
    public static OptionalInt weight(String cell) {
        return read(() -> Details.weight(Words.trim(cell)));
    }

    /** A share of the invigilation; 1 for an empty cell. */
    public static double share(String cell) {
        return read(() -> Details.share(Words.trim(cell)));
    }

    /** The numbers of some of a room's seats, such as 3;10-12. */
    public static List<Integer> seats(String cell, int seats) {
        return read(() -> Details.seats(cell, seats));
    }

    /** A code as it is kept: trimmed, with single spaces. */
    public static String code(String cell) {
        return Words.code(cell);
    }

    /** What a cell would mean as a header. */
    public static Optional<Column> header(String cell) {
        return Schema.meaningOf(cell);
    }

    static <T> T read(Reading<T> reading) {
        try {
            return reading.get();
        } catch (BadValue e) {
            throw new IllegalArgumentException(e.getMessage() + " " + InputException.withoutOptions(e.fix()), e);
        }
    }
}
