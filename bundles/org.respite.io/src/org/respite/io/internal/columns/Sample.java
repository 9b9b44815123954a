package org.respite.io.internal.columns;

import java.util.HashMap;
import java.util.List;
import java.util.Map;

import org.respite.io.TextFiles.Row;

/** The first rows of data under a header, by which its columns are judged. */
public final class Sample {

    private final Row header;
    private final List<Row> rows;
    private final int width;
    private final Map<Integer, Profile> profiles = new HashMap<>();

    Sample(Row header, List<Row> all) {
        this.header = header;
        rows = all.stream().filter(row -> row.line() > header.line() && !Rows.repeats(header, row)
                && !Rows.isTotal(row) && !Rows.isRuledLine(row)).toList();
        width = Math.max(header.cells().size(), rows.stream().mapToInt(row -> row.cells().size()).max().orElse(0));
    }

    Row header() {
        return header;
    }

    public List<Row> rows() {
        return rows;
    }

    public int width() {
        return width;
    }

    public Profile column(int position) {
        return profiles.computeIfAbsent(position, at -> new Profile(rows, at));
    }
}
