package org.respite.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;

import org.eclipse.swt.SWT;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/** One column of a {@link RowTable}. Its functions may be called off the UI thread, to sort and search. */
public final class Column<T> {

    private static final int MOST_WIDE_SCORES = 7;

    final String title;
    final int width;
    final Function<T, String> text;
    Function<T, Comparable<?>> sortKey;
    int alignment = SWT.LEFT;
    BiConsumer<T, String> setter;
    Predicate<T> editableWhen = row -> true;
    List<String> choices = List.of();
    Function<T, Theme> colour = row -> null;
    boolean isColoured;
    String header;
    String tip;
    BooleanSupplier shown = () -> true;
    Function<T, Icons> icon = row -> null;

    private Column(String title, int width, Function<T, String> text) {
        this.title = title;
        header = title;
        this.width = width;
        this.text = text;
        sortKey = row -> new NaturalKey(text.apply(row));
    }

    /** The width is the least, in pixels; spare room is shared in proportion to it. */
    public static <T> Column<T> text(String title, int width, Function<T, String> text) {
        return new Column<>(title, width, text);
    }

    public static <T> Column<T> number(String title, int width, ToLongFunction<T> value) {
        return Column.<T>text(title, width, row -> Words.number(value.applyAsLong(row))).sortedBy(value).right();
    }

    /** A criterion's value, in a column as wide as its name. Among many criteria the name takes two lines. */
    public static <T> Column<T> score(Criterion criterion, int among, Function<T, Scores> scores) {
        String name = criterion.name();
        boolean narrow = among > MOST_WIDE_SCORES;
        String folded = narrow ? folded(name) : name;
        int letters = folded.lines().mapToInt(String::length).max().orElse(0);
        Column<T> column = Column.<T>text(name, narrow ? 22 + 8 * letters : 40 + 6 * letters,
                row -> Words.value(scores.apply(row).get(criterion)))
                .sortedBy(row -> scores.apply(row).steps(criterion)).right()
                .withTip(name + ": " + criterion.meaning());
        // Only GTK's headers can have two lines. Elsewhere the name is cut short, and the tip gives all of it.
        column.header = "gtk".equals(SWT.getPlatform()) ? folded : name;
        return column;
    }

    /** Broken at the space nearest its middle, if it has one. */
    private static String folded(String name) {
        return IntStream.range(0, name.length()).filter(index -> name.charAt(index) == ' ').boxed()
                .min(Comparator.comparingInt(index -> Math.abs(2 * index + 1 - name.length())))
                .map(index -> name.substring(0, index) + "\n" + name.substring(index + 1)).orElse(name);
    }

    public Column<T> sortedBy(ToLongFunction<T> key) {
        sortKey = row -> Long.valueOf(key.applyAsLong(row));
        return this;
    }

    public Column<T> right() {
        alignment = SWT.RIGHT;
        return this;
    }

    /** The setter refuses text by an IllegalArgumentException, whose message the table shows. */
    public Column<T> editable(BiConsumer<T, String> newSetter) {
        setter = newSetter;
        return this;
    }

    /** Edited by picking from a list. */
    public Column<T> choice(List<String> values, BiConsumer<T, String> newSetter) {
        choices = List.copyOf(values);
        return editable(newSetter);
    }

    public Column<T> onlyWhen(Predicate<T> editable) {
        editableWhen = editable;
        return this;
    }

    /** Explains the title. */
    public Column<T> withTip(String explanation) {
        tip = explanation;
        return this;
    }

    /** Asked on the UI thread whenever the table is given rows. The first column must always be shown. */
    public Column<T> shownWhen(BooleanSupplier wanted) {
        shown = wanted;
        return this;
    }

    /** The function gives null for the usual colour. */
    public Column<T> coloured(Function<T, Theme> foreground) {
        colour = foreground;
        isColoured = true;
        return this;
    }

    /** The function gives null for no icon. */
    public Column<T> withIcon(Function<T, Icons> rowIcon) {
        icon = rowIcon;
        return this;
    }
}
