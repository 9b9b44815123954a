package org.respite.ui.table;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/**
 * Which rows a table shows, and in what order.
 *
 * @param sortColumn null for the order given
 */
record RowQuery<T>(List<Column<T>> columns, String search, Column<T> sortColumn, boolean descending) {

    private record Keyed<T>(T row, Comparable<Object> key) {
    }

    boolean changesNothing() {
        return search.isBlank() && sortColumn == null;
    }

    /** A row matches when each word of the search is somewhere in it. */
    List<T> apply(List<T> rows) {
        if (changesNothing()) {
            return rows;
        }
        List<String> words = List.of(NaturalKey.fold(search).strip().split("\\s+"));
        Stream<T> found = search.isBlank() ? rows.stream() : rows.stream().filter(row -> matches(row, words));
        if (sortColumn == null) {
            return found.toList();
        }
        Comparator<Keyed<T>> order = (first, second) -> first.key().compareTo(second.key());
        return found.map(this::keyed).sorted(descending ? order.reversed() : order).map(Keyed::row).toList();
    }

    @SuppressWarnings("unchecked")
    private Keyed<T> keyed(T row) {
        return new Keyed<>(row, (Comparable<Object>) sortColumn.sortKey.apply(row));
    }

    private boolean matches(T row, List<String> words) {
        StringBuilder text = new StringBuilder();
        columns.forEach(column -> text.append(column.text.apply(row)).append('\t'));
        return words.stream().allMatch(NaturalKey.fold(text.toString())::contains);
    }
}
