package org.respite.io.internal.importing;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;

import org.respite.io.Column;
import org.respite.io.TextFiles.Row;
import org.respite.io.internal.columns.Mapping;
import org.respite.io.internal.columns.Shapes;

/** Finds a footer or a total among enrolments, in whatever language: it alone has no id, and no code of an exam. */
final class Misfits {

    private static final int FEWEST_ROWS = 8;

    private Misfits() {
    }

    /** Such rows among the first of a table. */
    static List<Row> of(Mapping mapping) {
        List<Row> rows = mapping.sample().rows();
        if (rows.size() < FEWEST_ROWS || mapping.positions(Column.STUDENT).size() != 1
                || mapping.positions(Column.EXAM).size() != 1) {
            return List.of();
        }
        Map<String, Long> students = shapes(mapping, Column.STUDENT);
        Map<String, Long> exams = shapes(mapping, Column.EXAM);
        if (!isRegular(students, rows.size()) && !isRegular(exams, rows.size())) {
            return List.of();
        }
        return rows.stream().filter(row -> isAlone(row.cell(mapping.position(Column.STUDENT)), students)
                && isAlone(row.cell(mapping.position(Column.EXAM)), exams)).toList();
    }

    private static Map<String, Long> shapes(Mapping mapping, Column column) {
        return mapping.values(column).values().stream()
                .collect(Collectors.groupingBy(Shapes::of, Collectors.counting()));
    }

    private static boolean isRegular(Map<String, Long> shapes, int rows) {
        return !shapes.isEmpty() && 4 * Collections.max(shapes.values()) > 3L * rows;
    }

    private static boolean isAlone(String cell, Map<String, Long> shapes) {
        return shapes.getOrDefault(Shapes.of(cell), 0L) == 1;
    }
}
