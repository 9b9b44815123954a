package org.respite.ui.timetable.internal.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.respite.solver.instance.Seats;
import org.respite.ui.timetable.internal.Preview;

/** One day, with its slots across and the rooms down. Every exam has a line, and the slots' heads stay in sight. */
final class DayGeometry implements GridGeometry {

    private static final int NAME_LINES = 8;

    private final GridModel model;
    private final Metrics metrics;
    private final int line;
    private final IntSupplier scrolled;
    private final Map<Integer, Rectangle> columns = new LinkedHashMap<>();
    private final Map<Integer, Rectangle> rows = new LinkedHashMap<>();
    private final Map<Integer, List<Chip>> chips = new HashMap<>();
    private final Point least;

    /** The supplier tells how far down the window has been scrolled. */
    DayGeometry(GridModel model, Point size, Metrics metrics, IntSupplier scrolled) {
        this.model = model;
        this.metrics = metrics;
        this.scrolled = scrolled;
        line = metrics.line();
        List<Integer> slots = new ArrayList<>(model.days().slots(model.outlook().day()));
        if (!model.exams(GridModel.TRAY).isEmpty()) {
            slots.add(0, GridModel.TRAY);
        }
        int rooms = model.plan().session().rooms().size();
        int names = rooms == 0 ? 0 : NAME_LINES * line;
        int leastWidth = names + slots.size() * (metrics.chipWidth() + 3 * line);
        int step = (Math.max(size.x, leastWidth) - names + GAP) / slots.size();
        Map<Integer, Map<Integer, List<Integer>>> byRoom = examsByRoomAndSlot(slots);
        slots.forEach(slot -> chips.put(slot, new ArrayList<>()));
        int y = headHeight();
        for (int room : IntStream.concat(IntStream.range(0, rooms), IntStream.of(NO_ROOM)).toArray()) {
            Map<Integer, List<Integer>> held = byRoom.getOrDefault(room, Map.of());
            if (held.isEmpty() && !showsEmpty(room)) {
                continue;
            }
            int height = line * Math.max(1, held.values().stream().mapToInt(List::size).max().orElse(0)) + BAR + 2;
            rows.put(room, new Rectangle(0, y, names, height));
            for (int column = 0; column < slots.size(); column++) {
                int slot = slots.get(column);
                List<Integer> exams = held.getOrDefault(slot, List.of());
                for (int index = 0; index < exams.size(); index++) {
                    chips.get(slot).add(new Chip(exams.get(index), slot, room, new Rectangle(names + column * step
                            + PADDING, y + 2 + index * line, step - GAP - 2 * PADDING, line - 1)));
                }
            }
            y += height + 1;
        }
        least = new Point(leastWidth, y);
        for (int slot : slots) {
            columns.put(slot, new Rectangle(names + columns.size() * step, 0, step - GAP, Math.max(y, size.y)));
        }
    }

    private boolean showsEmpty(int room) {
        return room != NO_ROOM && model.outlook().filter().map(filter -> filter.includesRoom(room)).orElse(true);
    }

    private Map<Integer, Map<Integer, List<Integer>>> examsByRoomAndSlot(List<Integer> slots) {
        Map<Integer, Map<Integer, List<Integer>>> byRoom = new HashMap<>();
        for (int slot : slots) {
            for (int exam : model.exams(slot)) {
                List<Integer> rooms = Stream.concat(Stream.of(model.plan().schedule()),
                        model.preview().map(Preview::after).stream()).filter(schedule -> schedule.slot(exam) == slot)
                        .flatMap(schedule -> schedule.seats(exam).stream()).map(Seats::room).distinct().toList();
                for (int room : rooms.isEmpty() ? List.of(NO_ROOM) : rooms) {
                    byRoom.computeIfAbsent(room, first -> new HashMap<>())
                            .computeIfAbsent(slot, first -> new ArrayList<>()).add(exam);
                }
            }
        }
        return byRoom;
    }

    @Override
    public GridModel model() {
        return model;
    }

    @Override
    public Metrics metrics() {
        return metrics;
    }

    @Override
    public Point leastSize() {
        return least;
    }

    @Override
    public Set<Integer> slots() {
        return columns.keySet();
    }

    /** The whole column. */
    @Override
    public Rectangle cell(int slot) {
        return columns.get(slot);
    }

    int headHeight() {
        return 2 * line + BAR + GAP;
    }

    /** A slot's caption and figures, at the top of the window. */
    Rectangle head(int slot) {
        return new Rectangle(cell(slot).x, scrolled.getAsInt(), cell(slot).width, headHeight() - GAP);
    }

    @Override
    public Rectangle caption(int slot) {
        Rectangle head = head(slot);
        return new Rectangle(head.x + PADDING, head.y, head.width - 2 * PADDING, line);
    }

    /** Where each room in sight is named, from the top. */
    Map<Integer, Rectangle> rows() {
        return rows;
    }

    Rectangle cell(int slot, int room) {
        return new Rectangle(cell(slot).x, rows.get(room).y, cell(slot).width, rows.get(room).height);
    }

    int roomAt(int y) {
        return isUnderHeads(y) ? NO_ROOM : rows.entrySet().stream()
                .filter(row -> y >= row.getValue().y && y <= row.getValue().y + row.getValue().height)
                .map(Map.Entry::getKey).findFirst().orElse(NO_ROOM);
    }

    @Override
    public List<Chip> chips(int slot) {
        return chips.get(slot);
    }

    @Override
    public Optional<Chip> chipAt(int x, int y) {
        return isUnderHeads(y) ? Optional.empty() : GridGeometry.super.chipAt(x, y);
    }

    /** Of an exam in several rooms, the first that is not scrolled past, so that a click does not scroll back. */
    @Override
    public Rectangle turnTo(int exam) {
        List<Rectangle> places = chips(model.plan().schedule().slot(exam)).stream().filter(chip -> chip.exam() == exam)
                .map(Chip::place).toList();
        return places.stream().filter(place -> !isUnderHeads(place.y + place.height)).findFirst()
                .orElse(places.get(0));
    }

    private boolean isUnderHeads(int y) {
        return y < scrolled.getAsInt() + headHeight();
    }
}
