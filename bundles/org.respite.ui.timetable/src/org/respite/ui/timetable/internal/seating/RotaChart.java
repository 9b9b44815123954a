package org.respite.ui.timetable.internal.seating;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.respite.core.People;
import org.respite.core.Session;
import org.respite.core.seating.Amendment;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Duty;
import org.respite.core.seating.Rota;
import org.respite.core.seating.Sitting;
import org.respite.ui.Theme;
import org.respite.ui.Words;
import org.respite.ui.timetable.internal.PinMark;

/** Staff down, each with their load, and slots across. */
public final class RotaChart extends CellGrid {

    private static final String IN_CHARGE = "\u2605 ";
    private static final int NAME_LETTERS = 18;
    private static final int LOAD_LETTERS = 19;

    private final Allocator allocator;
    private Rota rota;
    private Session session;
    private List<Integer> slots = List.of();
    private Map<Integer, List<Cover>> bySlot = Map.of();
    private double heaviest;
    private Point held;

    RotaChart(Composite parent, Allocator allocator, Runnable moved) {
        super(parent, moved);
        this.allocator = allocator;
        Menu menu = new Menu(this);
        menu.addListener(SWT.Show, event -> fillMenu());
        setMenu(menu);
        addListener(SWT.MouseDoubleClick, event -> chooseRoom());
    }

    void show(Rota shown) {
        letGo();
        rota = shown;
        session = shown.session();
        bySlot = shown.needs().stream().collect(Collectors.groupingBy(cover -> cover.sitting().slot()));
        slots = bySlot.keySet().stream().sorted().toList();
        heaviest = Math.max(1, shown.loads().getMax());
        Point letter = letter();
        reshape(new Dimensions(slots.size(), session.people().staff().size(),
                new Point(14 * letter.x + 10, letter.y + 8),
                new Point((NAME_LETTERS + LOAD_LETTERS) * letter.x, 2 * letter.y + 6)));
    }

    void showSlot(int slot) {
        moveTo(new Point(slots.indexOf(slot), cursor().y));
    }

    /** Goes to the first duty of the person with this code, or else of the next with this in their name. */
    boolean showPerson(String text) {
        int count = session.people().staff().size();
        List<Integer> rows = IntStream.rangeClosed(1, count).mapToObj(step -> (cursor().y + step) % count).toList();
        Optional<Integer> found = rows.stream().filter(row -> person(row).code().equalsIgnoreCase(text)).findFirst()
                .or(() -> rows.stream().filter(row -> name(row).toLowerCase(Locale.ROOT)
                        .contains(text.toLowerCase(Locale.ROOT))).findFirst());
        found.ifPresent(row -> moveTo(new Point(rota.of(row).isEmpty() ? cursor().x
                : slots.indexOf(rota.of(row).get(0).sitting().slot()), row)));
        return found.isPresent();
    }

    Optional<Duty> dutyAtCursor() {
        return exists(cursor()) ? duty(cursor()) : Optional.empty();
    }

    void togglePin() {
        dutyAtCursor().ifPresent(duty -> allocator.amend(duty.pinned() ? "Unpin Duty" : "Pin Duty",
                Amendment.pinDuty(duty.staff(), duty.sitting().slot(), !duty.pinned())));
    }

    void chooseRoom() {
        if (exists(cursor())) {
            letGo();
            Rectangle place = reveal(cursor());
            getMenu().setLocation(toDisplay(place.x, place.y + place.height));
            getMenu().setVisible(true);
        }
    }

    private void release() {
        dutyAtCursor().ifPresent(
                duty -> allocator.amend("Remove Duty", Amendment.release(duty.staff(), duty.sitting().slot())));
    }

    private void fillMenu() {
        Stream.of(getMenu().getItems()).forEach(MenuItem::dispose);
        if (exists(cursor())) {
            int staff = cursor().y;
            for (Cover cover : covers(cursor().x)) {
                Sitting sitting = cover.sitting();
                Optional<String> objection = rota.objection(staff, sitting);
                addItem(room(sitting) + objection.map(why -> " (" + why + ")")
                        .orElse(cover.missing() > 0 ? " (needs " + cover.shortage() + ")" : ""), objection.isEmpty(),
                        () -> allocator.amend("Assign Duty", Amendment.assign(staff, sitting.slot(), sitting.room())));
            }
            new MenuItem(getMenu(), SWT.SEPARATOR);
            addItem("No duty", dutyAtCursor().isPresent(), this::release);
        }
    }

    private void addItem(String text, boolean enabled, Runnable action) {
        MenuItem item = new MenuItem(getMenu(), SWT.PUSH);
        item.setText(Words.literal(text));
        item.setEnabled(enabled);
        item.addListener(SWT.Selection, event -> action.run());
    }

    private List<Cover> covers(int column) {
        return bySlot.get(slots.get(column));
    }

    private Optional<Duty> duty(Point cell) {
        return rota.of(cell.y).stream().filter(duty -> duty.sitting().slot() == slots.get(cell.x)).findFirst();
    }

    private People.StaffInfo person(int row) {
        return session.people().staff().get(row);
    }

    private boolean isAway(Point cell) {
        return covers(cell.x).stream()
                .allMatch(cover -> person(cell.y).away().meets(cover.sitting().slot(), cover.sitting().minutes()));
    }

    private String room(Sitting sitting) {
        return session.rooms().get(sitting.room()).name();
    }

    private String name(int row) {
        return person(row).name().isBlank() ? person(row).code() : person(row).name();
    }

    private String load(int row) {
        return hours(rota.minutes(row)) + ", " + Words.count(rota.days(row), "day");
    }

    static String hours(double minutes) {
        return "%d h %02d".formatted(Math.round(minutes) / 60, Math.round(minutes) % 60);
    }

    @Override
    String title() {
        return "Rota";
    }

    @Override
    String describe(Point cell) {
        Session.SlotInfo slot = session.slots().get(slots.get(cell.x));
        People.StaffInfo person = person(cell.y);
        return name(cell.y) + (person.senior() ? " (senior)" : "") + ", " + slot.day() + " " + slot.time() + ": "
                + duty(cell).map(duty -> room(duty.sitting())
                        + (session.isDated() ? " until " + duty.sitting().end().toLocalTime() : "")
                        + (duty.role() == Duty.Role.SENIOR ? ", in charge" : "") + (duty.pinned() ? ", pinned" : ""))
                        .orElse(isAway(cell) ? "away" : "free")
                + ". In all " + load(cell.y) + (person.share() == 1 ? "" : ", at a share of " + person.share()) + ".";
    }

    @Override
    boolean pickUp(Point cell) {
        held = cell;
        return duty(cell).isPresent();
    }

    @Override
    void putDown(Point cell) {
        if (cell.x == held.x) {
            allocator.amend("Swap Duties", Amendment.swapDuties(slots.get(cell.x), held.y, cell.y));
        } else {
            allocator.refuse("A duty stays in its slot. Move it up or down, to another person.");
        }
    }

    @Override
    void pressed(int key) {
        switch (key) {
            case 'p' -> togglePin();
            case SWT.DEL, SWT.BS -> release();
            case SWT.CR, SWT.KEYPAD_CR -> chooseRoom();
            default -> redraw();
        }
    }

    @Override
    void paintCell(GC gc, Point cell, Rectangle place) {
        Optional<Duty> duty = duty(cell);
        Rectangle inside = new Rectangle(place.x + 4, place.y, place.width - 6, place.height);
        if (duty.isPresent()) {
            fill(gc, place, Theme.ACCENT_FILL.color());
            if (duty.get().pinned()) {
                PinMark.paint(gc, place.x + place.width - 7, place.y + place.height / 2, Theme.TEXT.color());
                inside.width -= 10;
            }
            write(gc, (duty.get().role() == Duty.Role.SENIOR ? IN_CHARGE : "") + room(duty.get().sitting()), inside,
                    SWT.LEFT, Theme.TEXT);
        } else if (isAway(cell)) {
            write(gc, "away", inside, SWT.CENTER, Theme.MUTED);
        } else {
            fill(gc, place, Theme.SURFACE.color());
        }
    }

    /** The bar is the load for a full share, so that a fair rota has bars of one length. */
    @Override
    void paintRowHeader(GC gc, int row, Rectangle place) {
        int split = place.width * NAME_LETTERS / (NAME_LETTERS + LOAD_LETTERS);
        double share = person(row).share();
        write(gc, (person(row).senior() ? IN_CHARGE : "") + name(row),
                new Rectangle(place.x, place.y, split - 4, place.height), SWT.LEFT, Theme.TEXT);
        Rectangle bar = new Rectangle(place.x + split, place.y, place.width - split, place.height);
        write(gc, load(row), new Rectangle(bar.x, bar.y, bar.width, bar.height - 3), SWT.LEFT, Theme.TEXT);
        write(gc, share == 1 ? "" : "\u00D7" + Words.value(share), new Rectangle(bar.x, bar.y, bar.width,
                bar.height - 3), SWT.RIGHT, Theme.MUTED);
        gc.setBackground(Theme.ACCENT.color());
        gc.fillRectangle(bar.x, bar.y + bar.height - 2,
                share > 0 ? (int) (bar.width * rota.minutes(row) / share / heaviest) : 0, 2);
    }

    @Override
    void paintColumnHeader(GC gc, int column, Rectangle place) {
        Session.SlotInfo slot = session.slots().get(slots.get(column));
        int missing = covers(column).stream().mapToInt(Cover::missing).sum();
        write(gc, slot.day(), line(place, 0), SWT.LEFT, Theme.TEXT);
        write(gc, slot.time() + (missing > 0 ? " needs " + missing : ""), line(place, 1), SWT.LEFT,
                missing > 0 ? Theme.BAD : Theme.MUTED);
    }
}
