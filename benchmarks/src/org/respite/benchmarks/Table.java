package org.respite.benchmarks;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

/** A Markdown table. The first column is aligned left and the others right. */
public final class Table {

    private final List<String> lines = new ArrayList<>();

    public Table(String... headings) {
        add((Object[]) headings);
        lines.add("|---|" + String.join("", Collections.nCopies(headings.length - 1, "---:|")));
    }

    /** Whole numbers get thousands separators; anything else is printed as it is. */
    public void add(Object... cells) {
        lines.add("| " + String.join(" | ", Arrays.stream(cells).map(cell -> cell instanceof Long
                || cell instanceof Integer ? "%,d".formatted(cell) : String.valueOf(cell)).toList()) + " |");
    }

    public void print() {
        lines.forEach(System.out::println);
        System.out.println();
    }
}
