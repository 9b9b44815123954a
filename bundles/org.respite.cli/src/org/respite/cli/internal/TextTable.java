package org.respite.cli.internal;

import java.util.ArrayList;
import java.util.List;

/** Rows of text in aligned columns. */
final class TextTable {

    private final String alignments;
    private final List<List<String>> rows = new ArrayList<>();

    /** @param alignments a letter for each column: l for left, r for right */
    TextTable(String alignments) {
        this.alignments = alignments;
    }

    void add(String... cells) {
        add(List.of(cells));
    }

    void add(List<String> cells) {
        rows.add(cells);
    }

    void print(Terminal terminal) {
        int[] widths = new int[alignments.length()];
        for (List<String> row : rows) {
            for (int column = 0; column < row.size(); column++) {
                widths[column] = Math.max(widths[column], row.get(column).length());
            }
        }
        for (List<String> row : rows) {
            StringBuilder line = new StringBuilder();
            for (int column = 0; column < row.size(); column++) {
                String cell = row.get(column);
                String padding = " ".repeat(widths[column] - cell.length());
                line.append("  ").append(alignments.charAt(column) == 'r' ? padding + cell : cell + padding);
            }
            terminal.print(line.toString().stripTrailing());
        }
    }
}
