package org.respite.ui.timetable.internal.seating;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.RowLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.People;
import org.respite.core.Session;
import org.respite.core.seating.Allocation;
import org.respite.core.seating.Division;
import org.respite.core.seating.Seat;
import org.respite.core.seating.SeatPlan;
import org.respite.core.seating.Sitting;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;
import org.respite.ui.timetable.internal.TimetableEditor;

/** Every room sitting, and the plan of the one that is chosen. */
public final class SeatsPage extends ModelPage<Timetable> {

    private static final int MOST_SHORTFALLS = 3;

    private record Row(Sitting sitting, String when, String room, String exams) {
    }

    private record Listing(SeatPlan plan, List<Row> rows, List<String> shortfalls, boolean hasNames) {
    }

    private final TimetableEditor editor;
    private final Allocator allocator;
    private Latest lister;
    private Listing listing;
    private Button update;
    private Button afresh;
    private Button byName;
    private Text finder;
    private Label note;
    private SashForm content;
    private RowTable<Row> sittings;
    private Label heading;
    private Composite legend;
    private SeatChart chart;
    private Label status;
    private Button pin;
    private Button block;
    private Sitting chosen;
    private Seat found;

    public SeatsPage(TimetableEditor editor, Allocator allocator) {
        super(editor, "seats", "Seats");
        this.editor = editor;
        this.allocator = allocator;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        lister = new Latest(body, "Listing the room sittings");
        Composite bar = toolkit.grid(body, 4);
        GridDataFactory.fillDefaults().applyTo(bar);
        update = Toolkit.button(bar, "", Icons.SOLVE, () -> allocator.allocate("Seat Students", false, all -> all));
        update.setToolTipText("Give a seat to everyone who has none, and move nobody whose seat can stay");
        afresh = Toolkit.button(bar, "Seat afresh", null, () -> seatAfresh(allocator.booked().byName()));
        afresh.setToolTipText("Give out all seats again, but for the pinned ones");
        byName = toolkit.createButton(bar, "In order of name", SWT.CHECK);
        byName.addListener(SWT.Selection, event -> seatAfresh(byName.getSelection()));
        finder = Finder.create(bar, toolkit, "Find a student", this::find);
        Stream.of(afresh, byName).forEach(GridDataFactory.swtDefaults()::applyTo);
        note = toolkit.note(body, "");
        content = new SashForm(body, SWT.HORIZONTAL);
        toolkit.adapt(content);
        content.setSashWidth(10);
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 200).applyTo(content);
        sittings = new RowTable<>(toolkit.grid(content, 1), toolkit, "sitting", List.of(
                Column.text("When", 130, Row::when).sortedBy(row -> row.sitting().slot()),
                Column.text("Room", 115, Row::room), Column.text("Exams", 70, Row::exams)));
        sittings.keyedBy(row -> List.of(row.sitting().slot(), row.room())).searchable("Search sittings")
                .onSelect(this::choose);
        createPlan(toolkit.grid(content, 1), toolkit);
        content.setWeights(1, 2);
    }

    private void createPlan(Composite side, Toolkit toolkit) {
        heading = toolkit.heading(side, "");
        GridDataFactory.fillDefaults().hint(100, SWT.DEFAULT).applyTo(heading);
        legend = toolkit.createComposite(side);
        RowLayoutFactory.fillDefaults().spacing(4).applyTo(legend);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, SWT.DEFAULT).applyTo(legend);
        // Its steps stay on the undo list when a restored version has the pages made anew.
        BlockedSeats blocked = new BlockedSeats(editor, allocator, getPartControl().getParent());
        chart = new SeatChart(side, allocator, blocked, this::showCursor);
        Composite foot = toolkit.grid(side, 3);
        GridDataFactory.fillDefaults().applyTo(foot);
        status = toolkit.note(foot, "");
        pin = toolkit.createButton(foot, "Pinned", SWT.CHECK);
        pin.addListener(SWT.Selection, event -> chart.togglePin());
        block = toolkit.createButton(foot, "Blocked", SWT.CHECK);
        block.setToolTipText("A blocked seat is used in no slot. It is saved in the problem at once");
        block.addListener(SWT.Selection, event -> chart.toggleBlock());
    }

    private void seatAfresh(boolean ofName) {
        allocator.allocate("Seat Afresh", false, all -> all.pinsOnly().withDuties(all.duties()).inOrder(ofName));
    }

    @Override
    protected void refresh() {
        Allocation allocation = allocator.allocation();
        update.setText(allocation == null ? "Seat the students" : "Update seats");
        update.requestLayout();
        Stream.of(afresh, finder, content).forEach(control -> Toolkit.show(control,
                allocation != null && !allocation.seats().sittings().isEmpty()));
        byName.setSelection(allocator.booked().byName());
        if (allocation == null) {
            lister.cancel();
            listing = null;
            Toolkit.show(byName, false);
            say("Nobody has a seat yet. Seats follow each student's needs, and keep neighbours on different papers.");
        } else if (listing == null || listing.plan() != allocation.seats()) {
            lister.compute(() -> list(allocation.seats()), this::show);
        }
    }

    private static Listing list(SeatPlan plan) {
        Session session = plan.session();
        return new Listing(plan, plan.sittings().stream().map(sitting -> new Row(sitting,
                session.slots().get(sitting.slot()).day() + " " + session.slots().get(sitting.slot()).time(),
                session.rooms().get(sitting.room()).name(), sitting.exams().stream()
                        .map(exam -> session.exams().get(exam).code()).collect(Collectors.joining(", ")))).toList(),
                plan.shortfalls(), session.people().students().stream().anyMatch(one -> !one.name().isBlank()));
    }

    private void show(Listing fresh) {
        listing = fresh;
        Toolkit.show(byName, fresh.hasNames());
        int more = fresh.shortfalls().size() - MOST_SHORTFALLS;
        say(fresh.shortfalls().isEmpty() ? "Drag a student to another seat, or press Space on each of the two. "
                + "P pins a student, and B blocks a seat."
                : fresh.shortfalls().stream().limit(MOST_SHORTFALLS).collect(Collectors.joining("\n"))
                        + (more > 0 ? "\nAnd " + more + " more." : ""));
        sittings.setRows(fresh.rows());
        if (chosen == null) {
            sittings.reveal(fresh.rows().stream().limit(1).toList());
        }
        Optional.ofNullable(chosen).flatMap(old -> fresh.plan().sitting(old.slot(), old.room()))
                .or(() -> fresh.plan().sittings().stream().findFirst())
                .ifPresent(this::showPlan);
    }

    private void say(String text) {
        note.setText(Words.literal(text));
        note.requestLayout();
    }

    private void choose(List<Row> rows) {
        if (listing != null && !rows.isEmpty()) {
            Sitting sitting = rows.get(0).sitting();
            listing.plan().sitting(sitting.slot(), sitting.room()).filter(one -> one != chosen)
                    .ifPresent(this::showPlan);
        }
    }

    private void showPlan(Sitting sitting) {
        SeatPlan plan = listing.plan();
        Session session = plan.session();
        chosen = sitting;
        chart.show(plan, sitting);
        heading.setText(Words.literal(sitting.label(session) + ": " + sitting.students() + " of "
                + Words.count(session.rooms().get(sitting.room()).seats(), "seat")));
        Stream.of(legend.getChildren()).forEach(Control::dispose);
        for (int exam : chart.exams()) {
            List<Seat> own = sitting.seats().stream().filter(seat -> seat.exam() == exam).toList();
            Label key = editor.toolkit().createLabel(legend, Words.literal(" " + chart.letterOf(exam) + ": "
                    + session.exams().get(exam).code() + " (" + own.size() + ")" + (!session.isDated() ? ""
                    : " to " + Collections.min(own, Comparator.comparing(Seat::end)).end().toLocalTime())
                    + range(plan, exam, sitting.room()) + " "));
            key.setFont(Theme.small());
            key.setBackground(chart.colourOf(exam));
        }
        // A row layout wraps to the width that it is told, and the page asks for none.
        GridDataFactory.fillDefaults().grab(true, false).hint(100, legend.computeSize(
                Math.max(100, legend.getParent().getSize().x), SWT.DEFAULT).y).applyTo(legend);
        legend.getParent().layout(true, true);
    }

    /** Which students of a split exam its notice sends to a room. */
    private static String range(SeatPlan plan, int exam, int room) {
        List<Division.Range> ranges = plan.division(exam).ranges();
        Function<Seat, String> label = seat -> {
            String name = plan.session().people().students().get(seat.student()).name();
            return plan.byName() && !name.isBlank() ? name : plan.candidate(seat);
        };
        return ranges.stream().filter(range -> ranges.size() > 1 && range.room() == room).findFirst()
                .map(range -> ", for " + label.apply(range.first()) + " \u2013 " + label.apply(range.last()))
                .orElse("");
    }

    private void showCursor() {
        status.setText(Words.literal(!chart.exists(chart.cursor()) ? "" : chart.describe(chart.cursor())
                + (chart.isCarrying() ? ". Space puts the student here, and Esc lets go." : "")));
        status.requestLayout();
        pin.setEnabled(chart.seatAtCursor().isPresent());
        pin.setSelection(chart.seatAtCursor().filter(Seat::pinned).isPresent());
        block.setSelection(chart.isCursorBlocked());
    }

    /** Goes to the next seat of the student with this code, or else of those with this in their name. */
    private void find(String text) {
        if (listing == null) {
            return;
        }
        SeatPlan plan = listing.plan();
        Seat last = found;
        String wanted = text.toLowerCase(Locale.ROOT);
        lister.compute(() -> {
            List<People.StudentInfo> all = plan.session().people().students();
            int[] byCode = IntStream.range(0, all.size()).filter(one -> all.get(one).code().equalsIgnoreCase(wanted))
                    .toArray();
            List<Seat> seats = (byCode.length > 0 ? IntStream.of(byCode) : IntStream.range(0, all.size())
                    .filter(one -> all.get(one).name().toLowerCase(Locale.ROOT).contains(wanted))).boxed()
                    .flatMap(one -> plan.ofStudent(one).stream()).filter(Seat::isSeated).toList();
            return seats.isEmpty() ? Optional.<Seat>empty()
                    : Optional.of(seats.get(last == null ? 0 : (seats.indexOf(last) + 1) % seats.size()));
        }, seat -> seat.ifPresentOrElse(this::goTo, () -> status.setText("No such student has a seat.")));
    }

    private void goTo(Seat seat) {
        found = seat;
        listing.plan().sitting(seat.slot(), seat.room()).ifPresent(this::showPlan);
        sittings.reveal(listing.rows().stream().filter(row -> row.sitting() == chosen).toList());
        chart.moveTo(chart.cellOf(seat.number()));
        refresh();
    }
}
