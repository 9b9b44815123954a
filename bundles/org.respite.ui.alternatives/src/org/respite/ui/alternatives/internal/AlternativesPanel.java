package org.respite.ui.alternatives.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.ui.IWorkbenchPage;
import org.respite.core.Words;
import org.respite.core.solve.AlternativeRanking;
import org.respite.io.InputException;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Criterion;
import org.respite.ui.Errors;
import org.respite.ui.Icons;
import org.respite.ui.Theme;
import org.respite.ui.Toolkit;
import org.respite.ui.Workspace;
import org.respite.ui.plot.ParallelCoordinates;
import org.respite.ui.settings.ImportanceSlider;
import org.respite.ui.settings.PresetChooser;
import org.respite.ui.settings.SettingsDraft;
import org.respite.ui.table.Column;
import org.respite.ui.table.RowTable;

/** One result's alternatives. The sliders change a copy of the run's settings, so the result itself is untouched. */
final class AlternativesPanel {
    private static final int TABLE_WIDTH = 650;
    private static final int MOST_CONTROLS_IN_A_ROW = 5;

    private final IWorkbenchPage page;
    private final OpenTimetable source;
    private final Timetable result;
    private final Field field;
    private final SettingsDraft draft;
    private final ParallelCoordinates chart;
    private final RowTable<Integer> table;
    private final Label sentence;
    private final Button open;
    private final Button compare;
    /** Best first. The table's rows are indices, so that its selection survives a new ranking. */
    private List<Standing> standings = List.of();

    AlternativesPanel(Composite body, Toolkit toolkit, IWorkbenchPage page, OpenTimetable source, Timetable result,
            Field field) {
        this.field = field;
        this.page = page;
        this.source = source;
        this.result = result;
        draft = new SettingsDraft(EcoreUtil.copy(field.settings()), (label, change) -> change.run());

        List<Criterion> criteria = field.criteria();
        Composite controls = toolkit.grid(body, Toolkit.columnsFor(1 + criteria.size(), MOST_CONTROLS_IN_A_ROW));
        ((GridLayout) controls.getLayout()).horizontalSpacing = 20;
        GridDataFactory.fillDefaults().grab(true, false).applyTo(controls);
        ((GridLayout) controls.getLayout()).makeColumnsEqualWidth = true;
        GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).hint(120, SWT.DEFAULT)
                .applyTo(PresetChooser.create(controls, draft));
        for (int place = 0; place < criteria.size(); place++) {
            ImportanceSlider.create(controls, toolkit, draft, criteria.get(place), place);
        }

        // With more than four scores the table and the chart each need the whole width, and so take turns.
        boolean wide = criteria.size() > Criteria.PAPER.size() || AlternativeRanking.differInWishes(field.entries());
        Composite middle = toolkit.grid(body, wide ? 1 : 2);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(middle);
        table = new RowTable<>(middle, toolkit, "alternative", columns());
        GridDataFactory.fillDefaults().grab(wide, true).hint(TABLE_WIDTH, 150).applyTo(table);
        table.table().addListener(SWT.MouseHover, this::explainRow);
        chart = new ParallelCoordinates(middle, "Alternatives", criteria.stream().map(Criterion::name).toList());
        GridDataFactory.fillDefaults().grab(true, true).hint(400, 150).applyTo(chart.plot());
        chart.setRows(field.scores().stream().map(each -> each.values(criteria)).toList());

        Composite foot = toolkit.grid(body, wide ? 5 : 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(foot);
        sentence = toolkit.createLabel(foot, "", SWT.WRAP);
        GridDataFactory.fillDefaults().grab(true, false).hint(100, 54).applyTo(sentence);
        if (wide) {
            Toolkit.show(chart.plot(), false);
            Button turn = toolkit.createButton(foot, "As a chart", SWT.CHECK);
            turn.addListener(SWT.Selection, event -> {
                Toolkit.show(chart.plot(), turn.getSelection());
                Toolkit.show(table, !turn.getSelection());
            });
        }
        Toolkit.button(foot, "Reset Sliders", null, () -> draft.reset(EcoreUtil.copy(field.settings())))
                .setToolTipText("Go back to the preferences of the run");
        compare = Toolkit.button(foot, "Compare\u2026", null, this::compare);
        open = Toolkit.button(foot, "Open", Icons.TIMETABLE, () -> open(table.selection().get(0)));

        table.onOpen(this::open).onSelect(selection -> showSelection());
        chart.onPick(index -> table.reveal(List.of(index)));
        draft.onChange(body, this::rank);
    }

    private List<Column<Integer>> columns() {
        List<Column<Integer>> columns = new ArrayList<>();
        columns.add(Column.number("Rank", 45, index -> standing(index).rank()));
        columns.add(Column.text("Timetable", 105, index -> standing(index).name()));
        columns.add(Column.<Integer>text("Ratio", 50,
                index -> String.format(Locale.UK, "%.3f", standing(index).ratio()))
                .sortedBy(index -> -standing(index).rank()).right());
        for (Criterion criterion : field.criteria()) {
            columns.add(Column.<Integer>score(criterion, field.criteria().size(), field.scores()::get)
                    .coloured(index -> against(field.scores().get(index).steps(criterion),
                            standings.get(0).scores().steps(criterion))));
        }
        if (AlternativeRanking.differInWishes(field.entries())) {
            columns.add(Column.<Integer>number("Wishes", 70, this::wishPoints)
                    .coloured(index -> against(wishPoints(index), wishPoints(standings.get(0).index()))));
        }
        return columns;
    }

    private long wishPoints(int index) {
        return field.entries().get(index).wishPoints();
    }

    private void explainRow(Event event) {
        TableItem item = table.table().getItem(new Point(event.x, event.y));
        table.table().setToolTipText(
                item == null ? "" : standing(table.rows().get(table.table().indexOf(item))).tradeOff());
    }

    static Theme against(double count, double first) {
        return count == first ? null : count < first ? Theme.GOOD : Theme.BAD;
    }

    private Standing standing(int index) {
        return standings.stream().filter(standing -> standing.index() == index).findFirst().orElseThrow();
    }

    private void rank() {
        try {
            standings = field.rank(draft.shown());
        } catch (InputException e) {
            throw new IllegalStateException("The sliders keep sound preferences sound", e);
        }
        table.setRows(standings.stream().map(Standing::index).toList());
        showSelection();
    }

    private void showSelection() {
        List<Integer> selection = table.selection();
        Standing first = standings.get(0);
        List<Integer> bold = Stream.concat(Stream.of(first.index()), selection.stream()).distinct().toList();
        chart.emphasise(bold, bold.stream().map(index -> standing(index).name()).toList());
        open.setEnabled(selection.size() == 1);
        compare.setEnabled(standings.size() > 1 && selection.size() <= 2);
        String text = Words.count(standings.size(), "alternative") + " of " + source.file().getFileName()
                + ". Lower counts are better. Move the sliders to rank them your way. "
                + "Choose one to read what it gains and loses against the first.";
        if (!selection.isEmpty()) {
            Standing chosen = standing(selection.get(0));
            text = chosen.name() + (chosen.origin().isEmpty() ? "" : " (" + chosen.origin() + ")")
                    + (chosen.rank() == 1 ? ": " : " against " + first.name() + ": ") + chosen.tradeOff();
        }
        sentence.setText(org.respite.ui.Words.literal(text));
    }

    /** Two that are selected; or else the first against the one selected, or against the second. */
    private void compare() {
        List<Integer> selection = table.selection();
        List<Integer> pair = selection.size() == 2 ? selection
                : Stream.of(List.of(standings.get(0).index()), selection, List.of(standings.get(1).index()))
                        .flatMap(List::stream).distinct().toList();
        CompareDialog.open(page, List.of(source.file()), pair.stream().limit(2)
                .map(index -> Candidate.alternative(source.file(), result, index)).toList());
    }

    private void open(int index) {
        Timetable alternative = Candidate.extract(result, result.getAlternatives().get(index).getPlacements());
        Path resultFile = source.file();
        Display display = table.getDisplay();
        Job.create("Opening " + standing(index).name(), monitor -> {
            try {
                Path file = AlternativeFiles.write(resultFile, index, alternative);
                display.asyncExec(() -> Workspace.open(page, file));
            } catch (InputException e) {
                Errors.show("The alternative could not be opened", e);
            }
        }).schedule();
    }
}
