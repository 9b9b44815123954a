package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.core.Session.SlotInfo;
import org.respite.solver.instance.Assignment;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.Preview;

/** Which slot is in which cell of the grid, and which exams it holds. Days are columns; a day's slots go down. */
final class GridModel {

    /** The strip of exams that have no slot. */
    static final int TRAY = Assignment.UNPLACED;

    private final Plan plan;
    private final Optional<Preview> preview;
    private final List<List<Integer>> days = new ArrayList<>();
    private final int[] columns;
    private final Map<Integer, List<Integer>> exams = new HashMap<>();

    GridModel(Plan plan, Optional<Preview> preview) {
        this.preview = preview;
        this.plan = plan;
        List<SlotInfo> slots = plan.session().slots();
        columns = new int[slots.size()];
        for (int slot = 0; slot < slots.size(); slot++) {
            if (slot == 0 || !slots.get(slot).date().equals(slots.get(slot - 1).date())) {
                days.add(new ArrayList<>());
            }
            days.get(days.size() - 1).add(slot);
            columns[slot] = days.size() - 1;
        }
        // What needs attention comes first, since a crowded cell shows only its first exams.
        IntStream.range(0, plan.session().exams().size()).boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(exam -> !plan.isTroubled(exam))
                        .thenComparingInt(exam -> -plan.exam(exam).students()))
                .forEach(exam -> exams.computeIfAbsent(plan.schedule().slot(exam), slot -> new ArrayList<>())
                        .add(exam));
        preview.ifPresent(other -> {
            IntStream.range(0, plan.session().exams().size()).filter(other::moves).forEach(
                    exam -> exams.computeIfAbsent(other.after().slot(exam), slot -> new ArrayList<>()).add(exam));
            exams.values().forEach(list -> list.sort(Comparator.comparing(exam -> !other.changes(exam))));
        });
    }

    Optional<Preview> preview() {
        return preview;
    }

    Plan plan() {
        return plan;
    }

    int slotCount() {
        return columns.length;
    }

    int columnCount() {
        return days.size();
    }

    int rowCount() {
        return days.stream().mapToInt(List::size).max().orElse(0);
    }

    int column(int slot) {
        return columns[slot];
    }

    int row(int slot) {
        return slot - days.get(columns[slot]).get(0);
    }

    SlotInfo firstOfDay(int column) {
        return plan.session().slots().get(days.get(column).get(0));
    }

    /** Whether days without exams, such as a weekend, come before this column. */
    boolean followsBreak(int column) {
        return column > 0 && !firstOfDay(column - 1).date().plusDays(1).equals(firstOfDay(column).date());
    }

    List<Integer> exams(int slot) {
        return exams.getOrDefault(slot, List.of());
    }

    long students(int slot) {
        return exams(slot).stream().mapToLong(exam -> plan.exam(exam).students()).sum();
    }

    /** The slot at the same height so many days on, or that day's last; the same slot at the edge of the grid. */
    int across(int slot, int step) {
        int column = columns[slot] + step;
        if (column < 0 || column >= days.size()) {
            return slot;
        }
        List<Integer> day = days.get(column);
        return day.get(Math.min(row(slot), day.size() - 1));
    }

    /** The next or previous exam in reading order; the same exam at either end. */
    int along(int exam, int step) {
        List<Integer> order = IntStream.range(TRAY, slotCount()).boxed().flatMap(slot -> exams(slot).stream()).toList();
        return order.get(Math.max(0, Math.min(order.size() - 1, order.indexOf(exam) + step)));
    }

    /** The exam at the same height on the nearest day to one side that has any there. */
    int beside(int exam, int step) {
        int slot = plan.schedule().slot(exam);
        if (slot == TRAY) {
            return along(exam, step);
        }
        int height = exams(slot).indexOf(exam);
        for (int next = across(slot, step); next != slot; next = across(slot, step)) {
            slot = next;
            if (!exams(slot).isEmpty()) {
                return exams(slot).get(Math.min(height, exams(slot).size() - 1));
            }
        }
        return exam;
    }
}
