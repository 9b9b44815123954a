package org.respite.ui.timetable.internal.seating;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.respite.core.Session;
import org.respite.core.seating.Cover;
import org.respite.core.seating.Duty;
import org.respite.core.seating.Rota;
import org.respite.core.seating.Sitting;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Icons;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;
import org.respite.ui.timetable.internal.TimetableEditor;

/** Who invigilates where, and which rooms are short. With no staff list, how many invigilators each room needs. */
public final class RotaPage extends ModelPage<Timetable> {

    private static final int SHORTAGES_IN_SIGHT = 3;
    private static final int HEADER_LINES = 2;

    private record Row(Cover cover, String when, String room, int students, String shortage) {
    }

    private final Allocator allocator;
    private Latest lister;
    private Rota shown;
    private Button update;
    private Button afresh;
    private Text finder;
    private Label note;
    private RotaChart chart;
    private Composite foot;
    private Label status;
    private Button pin;
    private RowTable<Row> needs;

    public RotaPage(TimetableEditor editor, Allocator allocator) {
        super(editor, "rota", "Rota");
        this.allocator = allocator;
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        lister = new Latest(body, "Listing the needs");
        Composite bar = toolkit.grid(body, 3);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        update = Toolkit.button(bar, "", Icons.SOLVE, () -> allocator.allocate("Make Rota", true, all -> all));
        update.setToolTipText("Seat the students if need be, fill every empty post, and move no duty that can stay");
        afresh = Toolkit.button(bar, "Share afresh", null,
                () -> allocator.allocate("Share Afresh", true, all -> all.withDuties(all.pinsOnly().duties())));
        afresh.setToolTipText("Share out all duties again, but for the pinned ones");
        GridDataFactory.swtDefaults().applyTo(afresh);
        finder = Finder.create(bar, toolkit, "Find a person", this::find);
        note = toolkit.note(body, "");
        chart = new RotaChart(body, allocator, this::showCursor);
        foot = toolkit.grid(body, 3);
        GridDataFactory.fillDefaults().applyTo(foot);
        status = toolkit.note(foot, "");
        pin = toolkit.createButton(foot, "Pinned", SWT.CHECK);
        pin.addListener(SWT.Selection, event -> chart.togglePin());
        Toolkit.button(foot, "Choose room\u2026", null, chart::chooseRoom);
        needs = new RowTable<>(body, toolkit, "sitting", List.of(
                Column.text("When", 140, Row::when).sortedBy(row -> row.cover().sitting().slot()),
                Column.text("Room", 150, Row::room), Column.number("Students", 80, Row::students),
                Column.<Row>number("Invigilators", 90, row -> row.cover().needed()),
                Column.text("Still needs", 260, Row::shortage)));
        needs.keyedBy(row -> List.of(row.when(), row.room())).onSelect(rows -> rows.stream().limit(1)
                .forEach(row -> chart.showSlot(row.cover().sitting().slot())));
    }

    @Override
    protected void refresh() {
        Rota rota = allocator.allocation() == null ? null : allocator.allocation().rota();
        boolean hasStaff = allocator.session() != null && !allocator.session().people().staff().isEmpty();
        boolean made = rota != null && hasStaff && !allocator.booked().duties().isEmpty();
        update.setText(!hasStaff ? "Count the invigilators" : made ? "Update the rota" : "Make the rota");
        note.setText(made ? summary(rota) : hasStaff ? "There is no rota yet."
                : "The problem has no staff list, so there is only the number that each room needs.");
        Stream.of(update, note).forEach(Control::requestLayout);
        Stream.of(afresh, finder, chart, foot).forEach(control -> Toolkit.show(control, made));
        Toolkit.show(needs, rota != null && (!made || !rota.shortages().isEmpty()));
        if (rota != null && rota != shown) {
            shown = rota;
            chart.show(rota);
            fitNeeds(made, rota.shortages().size());
            lister.compute(() -> (made ? rota.shortages() : rota.needs()).stream()
                    .map(cover -> row(rota.session(), cover, made)).toList(), needs::setRows);
        }
    }

    /** Under a rota the table takes only a few lines, since the grid is where a shortage is mended. */
    private void fitNeeds(boolean underRota, int shortages) {
        GridData layout = (GridData) needs.getLayoutData();
        layout.grabExcessVerticalSpace = !underRota;
        layout.heightHint = needs.table().getItemHeight() * (Math.min(shortages, SHORTAGES_IN_SIGHT) + HEADER_LINES);
        needs.requestLayout();
        getManagedForm().reflow(true);
    }

    private static String summary(Rota rota) {
        DoubleSummaryStatistics loads = rota.loads();
        return (loads.getCount() == 0 ? "" : "A full share is from " + RotaChart.hours(loads.getMin()) + " to "
                + RotaChart.hours(loads.getMax()) + ". ")
                + "Drag a duty to another person, or press Enter to choose a room. \u2605 is a senior in charge.";
    }

    private static Row row(Session session, Cover cover, boolean made) {
        Sitting sitting = cover.sitting();
        Session.SlotInfo slot = session.slots().get(sitting.slot());
        return new Row(cover, slot.day() + " " + slot.time()
                + (session.isDated() ? "\u2013" + sitting.end().toLocalTime() : ""),
                session.rooms().get(sitting.room()).name(), sitting.students(), made ? cover.shortage() : "");
    }

    private void find(String text) {
        if (!chart.showPerson(text)) {
            status.setText("Nobody on the staff list has that code or name.");
        }
    }

    private void showCursor() {
        status.setText(Words.literal(!chart.exists(chart.cursor()) ? "" : chart.describe(chart.cursor())
                + (chart.isCarrying() ? " Space gives the duty to this person, and Esc lets go." : "")));
        status.requestLayout();
        pin.setEnabled(chart.dutyAtCursor().isPresent());
        pin.setSelection(chart.dutyAtCursor().filter(Duty::pinned).isPresent());
    }
}
