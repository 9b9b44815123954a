package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;

import org.respite.solver.instance.Assignment;
import org.respite.ui.timetable.internal.Plan;
import org.respite.ui.timetable.internal.Preview;
import org.respite.ui.timetable.internal.SlotLoad;

/** The days that are in sight, and the exams that each slot shows. Immutable. */
final class GridModel {

    /** The strip of exams that have no slot. */
    static final int TRAY = Assignment.UNPLACED;

    /**
     * All that decides what is shown.
     *
     * @param day one that is to be in sight
     * @param besides exams to show although the filter leaves them out
     */
    record Outlook(Plan plan, Zoom zoom, int day, Optional<Filter> filter, Set<Integer> besides,
            Optional<Preview> preview) {
    }

    private final Outlook outlook;
    private final Plan plan;
    private final Days days;
    private final Zoom zoom;
    private final Map<Integer, List<Integer>> exams = new HashMap<>();
    private final long mostStudents;

    GridModel(Outlook outlook) {
        this.outlook = outlook;
        plan = outlook.plan();
        days = new Days(plan.session());
        mostStudents = IntStream.range(0, days.slotCount()).mapToLong(slot -> plan.load(slot).students()).max()
                .orElse(0);
        zoom = days.count() > 0 && showsWholePreview(outlook.zoom()) ? outlook.zoom() : Zoom.SESSION;
        // What needs attention comes first, since a crowded cell shows only its first exams.
        Comparator<Integer> order = Comparator.<Integer>comparingInt(exam -> zoom == Zoom.DAY ? firstRoom(exam) : 0)
                .thenComparing(exam -> !isPreviewed(exam)).thenComparing(exam -> !plan.isTroubled(exam))
                .thenComparingInt(exam -> -plan.exam(exam).students());
        IntStream.range(0, plan.session().exams().size()).filter(this::isShown).boxed().sorted(order).forEach(exam -> {
            add(exam, plan.schedule().slot(exam));
            preview().filter(other -> other.moves(exam)).ifPresent(other -> add(exam, other.after().slot(exam)));
        });
    }

    Outlook outlook() {
        return outlook;
    }

    Plan plan() {
        return plan;
    }

    Days days() {
        return days;
    }

    /** That of the outlook, but the whole session while a preview reaches further. */
    Zoom zoom() {
        return zoom;
    }

    Optional<Preview> preview() {
        return outlook.preview();
    }

    boolean isFiltered() {
        return outlook.filter().isPresent();
    }

    List<Integer> daysInSight() {
        return days.around(outlook.day(), zoom);
    }

    boolean isInSight(int slot) {
        return slot == TRAY || daysInSight().contains(days.of(slot));
    }

    /** Those that pass the filter, and in a preview those that would come too. */
    List<Integer> exams(int slot) {
        return exams.getOrDefault(slot, List.of());
    }

    boolean isPreviewed(int exam) {
        return preview().isPresent() && preview().get().changes(exam);
    }

    /** The share of its seats that a slot fills; where seats are not counted, its students over the busiest slot's. */
    double fullness(int slot) {
        SlotLoad load = plan.load(slot);
        return load.capacity() > 0 ? (double) load.seated() / load.capacity()
                : (double) load.students() / Math.max(1, mostStudents);
    }

    /** Every exam that passes the filter, in or out of sight, in reading order. */
    List<Integer> inOrder() {
        return IntStream.range(TRAY, days.slotCount()).boxed()
                .flatMap(slot -> exams(slot).stream().filter(exam -> plan.schedule().slot(exam) == slot)).toList();
    }

    /** Those of {@link #inOrder} on the days in sight, or in the tray. */
    List<Integer> inSight() {
        List<Integer> shown = daysInSight();
        return inOrder().stream()
                .filter(exam -> !plan.isPlaced(exam) || shown.contains(days.of(plan.schedule().slot(exam)))).toList();
    }

    /** The exams from one to another in reading order, ending with the second. */
    List<Integer> between(int from, int to) {
        List<Integer> order = inOrder();
        int end = order.indexOf(to);
        int start = order.contains(from) ? order.indexOf(from) : end;
        return IntStream.rangeClosed(0, Math.abs(end - start))
                .mapToObj(step -> order.get(start + step * Integer.signum(end - start))).toList();
    }

    /** The next or previous exam in reading order; the same exam at either end. */
    int along(int exam, int step) {
        List<Integer> order = inOrder();
        return order.get(Math.max(0, Math.min(order.size() - 1, order.indexOf(exam) + step)));
    }

    /** The exam at the same height in the nearest column to one side that has any there. */
    int beside(int exam, int step) {
        int slot = plan.schedule().slot(exam);
        if (slot == TRAY) {
            return along(exam, step);
        }
        int height = Math.max(0, exams(slot).indexOf(exam));
        for (int next = sideways(slot, step); next != slot; next = sideways(slot, step)) {
            slot = next;
            if (!exams(slot).isEmpty()) {
                return exams(slot).get(Math.min(height, exams(slot).size() - 1));
            }
        }
        return exam;
    }

    /** The slot in the next or previous column. Columns are days, but within one day they are its slots. */
    int sideways(int slot, int step) {
        return zoom == Zoom.DAY ? later(slot, step) : days.across(slot, step);
    }

    int later(int slot, int step) {
        return Math.max(0, Math.min(days.slotCount() - 1, slot + step));
    }

    private void add(int exam, int slot) {
        exams.computeIfAbsent(slot, first -> new ArrayList<>()).add(exam);
    }

    private boolean isShown(int exam) {
        return outlook.filter().map(filter -> filter.admits(plan, exam)).orElse(true)
                || outlook.besides().contains(exam) || isPreviewed(exam);
    }

    private int firstRoom(int exam) {
        return plan.schedule().seats(exam).isEmpty() ? Integer.MAX_VALUE : plan.schedule().seats(exam).get(0).room();
    }

    private boolean showsWholePreview(Zoom wanted) {
        List<Integer> shown = days.around(outlook.day(), wanted);
        return preview().stream().flatMapToInt(other -> IntStream.range(0, plan.session().exams().size())
                .filter(other::changes).flatMap(exam -> IntStream.of(other.before().slot(exam),
                        other.after().slot(exam)))).allMatch(slot -> slot == TRAY || shown.contains(days.of(slot)));
    }
}
