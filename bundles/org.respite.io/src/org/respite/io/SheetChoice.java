package org.respite.io;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.TreeMap;
import java.util.function.Consumer;

/** What the user says about one sheet. Whatever it leaves open is worked out. Immutable. */
public final class SheetChoice {

    private static final SheetChoice AUTOMATIC = new SheetChoice();

    private Optional<TableKind> kind = Optional.empty();
    private boolean ignored;
    private OptionalInt headerRow = OptionalInt.empty();
    private Optional<Layout> layout = Optional.empty();
    private Optional<Map<Integer, Column>> columns = Optional.empty();

    private SheetChoice() {
    }

    public static SheetChoice automatic() {
        return AUTOMATIC;
    }

    /** Leaves the sheet out, with no warning. */
    public static SheetChoice ignore() {
        return AUTOMATIC.with(copy -> copy.ignored = true);
    }

    public static SheetChoice of(TableKind kind) {
        return AUTOMATIC.with(copy -> copy.kind = Optional.of(kind));
    }

    /** The line of the header, counted from 1; 0 when there is none. */
    public SheetChoice withHeaderRow(int line) {
        return with(copy -> copy.headerRow = OptionalInt.of(line));
    }

    public SheetChoice withLayout(Layout chosen) {
        return with(copy -> copy.layout = Optional.of(chosen));
    }

    /** The role of every column that is to be used, by its position from 0. No other column is. */
    public SheetChoice withColumns(Map<Integer, Column> roles) {
        return with(copy -> copy.columns = Optional.of(Collections.unmodifiableMap(new TreeMap<>(roles))));
    }

    public Optional<TableKind> kind() {
        return kind;
    }

    public boolean isIgnored() {
        return ignored;
    }

    public OptionalInt headerRow() {
        return headerRow;
    }

    public Optional<Layout> layout() {
        return layout;
    }

    public Optional<Map<Integer, Column>> columns() {
        return columns;
    }

    private SheetChoice with(Consumer<SheetChoice> change) {
        SheetChoice copy = new SheetChoice();
        copy.kind = kind;
        copy.ignored = ignored;
        copy.headerRow = headerRow;
        copy.layout = layout;
        copy.columns = columns;
        change.accept(copy);
        return copy;
    }
}
