package org.respite.ui.table;

import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.BooleanSupplier;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToLongFunction;

import org.eclipse.swt.SWT;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Words;

/** One column of a {@link RowTable}. Its functions may be called off the UI thread, to sort and search. */
public final class Column<T> {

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
    String tip;
    BooleanSupplier shown = () -> true;
    Function<T, Icons> icon = row -> null;

    private Column(String title, int width, Function<T, String> text) {
        this.title = title;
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

    /** A criterion's value, in a column as wide as its name. */
    public static <T> Column<T> score(Criterion criterion, Function<T, Scores> scores) {
        return Column.<T>text(criterion.name(), 40 + 6 * criterion.name().length(),
                row -> Words.value(scores.apply(row).get(criterion)))
                .sortedBy(row -> scores.apply(row).steps(criterion)).right();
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
