package org.respite.ui.rulebase.internal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.ToDoubleFunction;

import org.eclipse.swt.widgets.Composite;
import org.respite.fuzzy.FuzzySystem;
import org.respite.model.rulebase.RuleBase;
import org.respite.ui.Banner;
import org.respite.ui.Latest;
import org.respite.ui.Toolkit;
import org.respite.ui.Words;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.editor.ModelPage;
import org.respite.ui.plot.Axis;
import org.respite.ui.rulebase.internal.design.Disc;
import org.respite.ui.rulebase.internal.design.Rests;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** The students behind the discs of a strain rule base's map, each with the two exams and their strain. */
final class StudentsPage extends ModelPage<RuleBase> {
    private record Listing(List<Rests.Row> rows, String description) {
    }

    private final ModelEditor<RuleBase> editor;
    private final Draft draft;
    private final TimetableInView timetable;
    private Optional<Disc> chosen = Optional.empty();
    private Banner scope;
    private RowTable<Rests.Row> table;
    private Latest lister;

    StudentsPage(ModelEditor<RuleBase> editor, Draft draft) {
        super(editor, "students", "Students");
        this.editor = editor;
        this.draft = draft;
        timetable = new TimetableInView(editor);
    }

    /** Keeps the students' discs on a map, and has a click on one list them here. */
    void overlay(MapPanel map) {
        Latest summariser = new Latest(map.control(), "Adding up the strain");
        Runnable update = () -> {
            FuzzySystem system = draft.system();
            TimetableInView.Reading reading = timetable.reading();
            reading.rests().ifPresentOrElse(
                    rests -> summariser.compute(() -> rests.summary(system), summary -> show(map, rests, summary)),
                    () -> {
                        summariser.cancel();
                        map.show("Students: " + reading.reason(), reading.reason(), List.of());
                    });
        };
        timetable.onChange(map.control(), update);
        draft.onSystem(map.control(), update);
        map.onPick(disc -> {
            choose(Optional.of(disc));
            editor.setActivePage(getId());
        });
    }

    private static void show(MapPanel map, Rests rests, Rests.Summary summary) {
        String total = Words.number(Math.round(summary.strain()));
        map.show("Students of " + rests.source() + ": strain " + total,
                "Under these rules the strain of the whole timetable is " + total + ".\n"
                        + "The larger a disc, the more students have two exams there. Click one to list them.\n"
                        + "Exams further apart than the map reaches have no disc.",
                summary.discs());
    }

    private void choose(Optional<Disc> disc) {
        chosen = disc;
        if (table != null) {
            table.setRows(List.of());
            refresh();
        }
    }

    @Override
    protected void createBody(Composite body, Toolkit toolkit) {
        scope = new Banner(body);
        table = new RowTable<>(body, toolkit, "pair", List.of(
                Column.<Rests.Row>text("Student", 150, row -> row.student()
                        + (row.heads() == 1 ? "" : " (" + Words.count(row.heads(), "student") + ")")),
                Column.text("First exam", 220, Rests.Row::first),
                Column.text("Second exam", 220, Rests.Row::second),
                decimal("Gap (hours)", row -> row.point().gap()),
                decimal("Length (hours)", row -> row.point().length()),
                decimal("Strain", Rests.Row::strain)));
        table.whenEmpty("The pairs of exams that are hardest on students are listed here, once the session has a "
                + "timetable.");
        table.searchable("Student or exam");
        lister = new Latest(table, "Listing the students");
        timetable.onChange(table, this::refresh);
    }

    private static Column<Rests.Row> decimal(String title, ToDoubleFunction<Rests.Row> value) {
        return Column.<Rests.Row>text(title, 100, row -> String.format(Locale.UK, "%.2f", value.applyAsDouble(row)))
                .right().sortedBy(row -> Math.round(1000 * value.applyAsDouble(row)));
    }

    @Override
    protected void refresh() {
        FuzzySystem system = draft.stored();
        Optional<Disc> disc = chosen;
        Optional<Rests> rests = timetable.reading().rests();
        if (rests.isEmpty()) {
            lister.cancel();
            table.setRows(List.of());
            scope.show(Banner.Tone.INFO, "No students to list: " + timetable.reading().reason() + ".");
            return;
        }
        String source = rests.get().source();
        lister.compute(() -> {
            List<Rests.Row> rows = rests.get().rows(system, disc);
            return new Listing(rows, describe(source, rows, disc.isPresent()));
        }, this::show);
    }

    private void show(Listing listing) {
        table.setRows(listing.rows());
        scope.show(Banner.Tone.INFO, listing.description(), chosen.stream()
                .map(disc -> new Banner.Choice("Show all with strain", () -> choose(Optional.empty())))
                .toArray(Banner.Choice[]::new));
    }

    private static String describe(String source, List<Rests.Row> rows, boolean underDisc) {
        if (!underDisc) {
            return "Each pair of a student's exams in " + source + " that has strain, the worst first.";
        }
        return rows.isEmpty() ? "No student of " + source + " is at that place on the map any more."
                : "Students of " + source + " with a gap of " + hours(rows, Rests.Point::gap) + " after an exam of "
                        + hours(rows, Rests.Point::length) + ".";
    }

    /** "1 to 2.5 hours". */
    private static String hours(List<Rests.Row> rows, ToDoubleFunction<Rests.Point> value) {
        DoubleSummaryStatistics range = rows.stream().map(Rests.Row::point).mapToDouble(value).summaryStatistics();
        return (range.getMin() < range.getMax() ? Axis.format(range.getMin()) + " to " : "")
                + Axis.format(range.getMax()) + (range.getMax() == 1 ? " hour" : " hours");
    }
}
