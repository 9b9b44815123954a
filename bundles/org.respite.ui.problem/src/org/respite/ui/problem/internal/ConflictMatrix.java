package org.respite.ui.problem.internal;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;

import org.respite.core.Session;
import org.respite.core.Session.ExamInfo;
import org.respite.solver.instance.Conflicts;

/** The students whom exams share, as a square of cells. In a large session a cell stands for several exams. */
final class ConflictMatrix {

    private static final int MOST_CELLS = 200;

    private final List<ExamInfo> exams;
    private final int size;
    private final long[] shared;
    private final long most;

    /** Exams are in the order of their departments and codes, which brings programmes together as blocks. */
    ConflictMatrix(Session session) {
        List<Integer> order = IntStream.range(0, session.exams().size()).boxed().sorted(Comparator.comparing(
                session.exams()::get, Comparator.comparing(ExamInfo::department).thenComparing(ExamInfo::code)))
                        .toList();
        exams = order.stream().map(session.exams()::get).toList();
        size = Math.min(MOST_CELLS, exams.size());
        shared = new long[size * size];
        int[] cells = new int[exams.size()];
        for (int place = 0; place < cells.length; place++) {
            cells[order.get(place)] = cellOf(place);
        }
        Conflicts conflicts = session.instance().conflicts();
        for (int exam = 0; exam < cells.length; exam++) {
            int[] neighbours = conflicts.neighbours(exam);
            for (int index = 0; index < neighbours.length; index++) {
                shared[cells[exam] * size + cells[neighbours[index]]] += conflicts.shared(exam)[index];
            }
        }
        most = Arrays.stream(shared).max().orElse(0);
    }

    int size() {
        return size;
    }

    /** The exams in the order drawn. */
    List<ExamInfo> exams() {
        return exams;
    }

    long shared(int row, int column) {
        return shared[row * size + column];
    }

    /** From 0 to 1 on a logarithmic scale, so that a single shared student can still be seen. */
    double depth(int row, int column) {
        return shared(row, column) == 0 ? 0 : 0.2 + 0.8 * Math.log1p(shared(row, column)) / Math.log1p(most);
    }

    /** The exam of a row or column, or the first and last of them. */
    String name(int cell) {
        List<ExamInfo> own = IntStream.range(0, exams.size()).filter(place -> cellOf(place) == cell)
                .mapToObj(exams::get)
                .toList();
        return own.size() == 1 ? (own.get(0).code() + " " + own.get(0).title()).strip()
                : own.get(0).code() + " to " + own.get(own.size() - 1).code();
    }

    private int cellOf(int place) {
        return place * size / exams.size();
    }
}
