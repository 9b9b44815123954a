package org.respite.ui.timetable.internal.seating;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.respite.core.Session;
import org.respite.core.seating.Amendment;
import org.respite.core.seating.RoomLayout;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatPlan;
import org.respite.core.seating.Sitting;
import org.respite.ui.Theme;
import org.respite.ui.plot.Palette;
import org.respite.ui.timetable.internal.PinMark;

/** The plan of one room in one slot. Each exam has a colour and a letter. */
public final class SeatChart extends CellGrid {

    private static final int LETTERS = 26;
    private static final int LONGEST_CODE = 14;

    private record Held(int slot, int room, int number) {
    }

    private final Allocator allocator;
    private final BlockedSeats blocking;
    private SeatPlan plan;
    private Sitting sitting;
    private RoomLayout layout;
    private List<Integer> exams = List.of();
    private Map<Integer, List<Seat>> byNumber = Map.of();
    private Held held;

    SeatChart(Composite parent, Allocator allocator, BlockedSeats blocking, Runnable moved) {
        super(parent, moved);
        this.allocator = allocator;
        this.blocking = blocking;
    }

    void show(SeatPlan shown, Sitting chosen) {
        if (plan != shown) {
            letGo();
        }
        plan = shown;
        sitting = chosen;
        layout = RoomLayout.of(plan.session().rooms().get(chosen.room()));
        exams = chosen.exams();
        byNumber = chosen.seats().stream().collect(Collectors.groupingBy(Seat::number));
        Point letter = letter();
        int longest = chosen.seats().stream().mapToInt(seat -> plan.candidate(seat).length()).max().orElse(0);
        reshape(new Dimensions(layout.columns(), layout.rows(),
                new Point(letter.x * Math.max(6, Math.min(LONGEST_CODE, longest)) + 14, 2 * letter.y + 6),
                new Point(3 * letter.x + 8, letter.y + 6)));
    }

    /** Those of the room on show, in the order of their letters. */
    List<Integer> exams() {
        return exams;
    }

    String letterOf(int exam) {
        int index = exams.indexOf(exam);
        return (char) ('A' + index % LETTERS) + (index < LETTERS ? "" : String.valueOf(index / LETTERS + 1));
    }

    Color colourOf(int exam) {
        Color ground = Theme.BACKGROUND.color();
        return Palette.mix(ground, new Palette(ground).series(exams.indexOf(exam)), 0.3);
    }

    public Point cellOf(int number) {
        return new Point(layout.column(number), layout.row(number));
    }

    Optional<Seat> seatAtCursor() {
        return sitting == null ? Optional.empty() : seatsAt(cursor()).stream().findFirst();
    }

    boolean isCursorBlocked() {
        return sitting != null && !layout.isUsable(number(cursor()));
    }

    void togglePin() {
        seatAtCursor().ifPresent(seat -> allocator.amend(seat.pinned() ? "Unpin Seat" : "Pin Seat",
                Amendment.pinSeat(seat.slot(), seat.room(), seat.number(), !seat.pinned())));
    }

    void toggleBlock() {
        if (sitting != null) {
            blocking.set(plan.session().rooms().get(sitting.room()).name(), number(cursor()), !isCursorBlocked());
        }
    }

    private int number(Point cell) {
        return cell.y * layout.columns() + cell.x + 1;
    }

    private List<Seat> seatsAt(Point cell) {
        return byNumber.getOrDefault(number(cell), List.of());
    }

    @Override
    boolean exists(Point cell) {
        return sitting != null && super.exists(cell) && number(cell) <= layout.size();
    }

    @Override
    boolean showsCarried() {
        return sitting != null && held != null && held.slot() == sitting.slot() && held.room() == sitting.room();
    }

    @Override
    String title() {
        return sitting == null ? "Seating plan" : "Seating plan of " + sitting.label(plan.session());
    }

    @Override
    String describe(Point cell) {
        List<Seat> seats = seatsAt(cell);
        String place = "Seat " + number(cell) + ", row " + (cell.y + 1) + ": ";
        if (seats.isEmpty()) {
            return place + (layout.isUsable(number(cell)) ? "empty" : "blocked");
        }
        Session session = plan.session();
        Seat first = seats.get(0);
        return place + (plan.candidate(first) + " " + session.people().students().get(first.student()).name()).strip()
                + ", " + seats.stream().map(seat -> session.exams().get(seat.exam()).code()
                        + (session.isDated() ? " until " + seat.end().toLocalTime() : ""))
                        .collect(Collectors.joining(", then ")) + (first.pinned() ? ", pinned" : "");
    }

    @Override
    boolean pickUp(Point cell) {
        held = new Held(sitting.slot(), sitting.room(), number(cell));
        return !seatsAt(cell).isEmpty();
    }

    @Override
    void putDown(Point cell) {
        if (held.slot() == sitting.slot()) {
            allocator.amend("Swap Seats",
                    Amendment.swap(held.slot(), held.room(), held.number(), sitting.room(), number(cell)));
        } else {
            allocator.refuse("A student can only change seats within the slot of their exam.");
        }
    }

    @Override
    void pressed(int key) {
        if (key == 'p') {
            togglePin();
        } else if (key == 'b') {
            toggleBlock();
        }
    }

    @Override
    void paintCell(GC gc, Point cell, Rectangle place) {
        List<Seat> seats = seatsAt(cell);
        fill(gc, place, seats.isEmpty() ? Theme.SURFACE.color() : colourOf(seats.get(0).exam()));
        write(gc, String.valueOf(number(cell)), line(place, 0), SWT.LEFT, seats.isEmpty() ? Theme.MUTED : Theme.TEXT);
        if (!layout.isUsable(number(cell))) {
            gc.drawLine(place.x, place.y, place.x + place.width - 1, place.y + place.height - 1);
            gc.drawLine(place.x, place.y + place.height - 1, place.x + place.width - 1, place.y);
        } else if (!seats.isEmpty()) {
            Seat seat = seats.get(0);
            write(gc, plan.candidate(seat), line(place, 1), SWT.LEFT, Theme.TEXT);
            gc.setFont(Theme.font(0.88, SWT.BOLD));
            write(gc, seats.stream().map(one -> letterOf(one.exam())).collect(Collectors.joining("+")), line(place, 0),
                    SWT.RIGHT, Theme.TEXT);
            gc.setFont(Theme.small());
            if (seat.pinned()) {
                PinMark.paint(gc, place.x + place.width / 2 + 4, place.y + place.height / 4 + 2, Theme.TEXT.color());
            }
        }
    }

    @Override
    void paintRowHeader(GC gc, int row, Rectangle place) {
        write(gc, String.valueOf(row + 1), place, SWT.RIGHT, Theme.MUTED);
    }

    @Override
    void paintColumnHeader(GC gc, int column, Rectangle place) {
        if (column == 0 || column == layout.columns() / 2) {
            write(gc, column == 0 ? "Door" : "Front", place, SWT.LEFT, Theme.MUTED);
        }
    }
}
