package org.respite.ui.problem.internal.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.respite.io.CellValues;
import org.respite.io.Column;

/** Pasted cells. Columns are found by their headers; with no header they are taken to be in the usual order. */
final class Sheet {

    /** One pasted row. */
    final class Row {

        private final List<String> cells;

        private Row(List<String> cells) {
            this.cells = cells;
        }

        /** The cells that are not empty in all the columns of a kind. */
        List<String> all(Column column) {
            return IntStream.range(0, Math.min(cells.size(), columns.size()))
                    .filter(index -> columns.get(index).equals(Optional.of(column))).mapToObj(cells::get)
                    .filter(cell -> !cell.isEmpty()).toList();
        }

        Optional<String> find(Column column) {
            return all(column).stream().findFirst();
        }

        String get(Column column) {
            return find(column).orElseThrow(() -> new IllegalArgumentException(
                    "It has no " + column.label().toLowerCase(Locale.ROOT) + ". Fill that in, or leave the row out."));
        }
    }

    private final List<Optional<Column>> columns = new ArrayList<>();
    private final List<String> headers;
    private final List<Row> rows;

    Sheet(List<List<String>> cells, Column... usual) {
        boolean headed = isHeader(cells.get(0), usual[0]);
        headers = headed ? cells.get(0) : List.of();
        headers.stream().map(CellValues::header).forEach(columns::add);
        if (!headed) {
            Stream.of(usual).map(Optional::of).forEach(columns::add);
        }
        rows = cells.stream().skip(headed ? 1 : 0).map(Row::new).toList();
        if (rows.isEmpty()) {
            throw new IllegalArgumentException("Only the header was copied. Copy the rows below it too.");
        }
    }

    /** A room may well be called Hall, so the only figures that a header may have are those of course1, course2. */
    private static boolean isHeader(List<String> row, Column key) {
        return row.stream().map(CellValues::header).anyMatch(Optional.of(key)::equals)
                && row.stream().filter(cell -> cell.chars().anyMatch(Character::isDigit))
                        .allMatch(cell -> key == Column.STUDENT
                                && CellValues.header(cell).equals(Optional.of(Column.EXAM)));
    }

    boolean has(Column column) {
        return columns.contains(Optional.of(column));
    }

    /** Empty when there is no header. */
    String header(Column column) {
        int index = columns.indexOf(Optional.of(column));
        return index < 0 || headers.isEmpty() ? "" : headers.get(index);
    }

    List<String> cells(Column column) {
        return rows.stream().flatMap(row -> row.all(column).stream()).toList();
    }

    /** Says which row a refusal is about. */
    void forEach(Consumer<Row> reader) {
        for (int index = 0; index < rows.size(); index++) {
            try {
                reader.accept(rows.get(index));
            } catch (IllegalArgumentException e) {
                throw new IllegalArgumentException("Nothing was pasted, because of row "
                        + (index + (headers.isEmpty() ? 1 : 2)) + ". " + e.getMessage(), e);
            }
        }
    }
}
