package org.respite.ui.tests.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.forms.widgets.ScrolledForm;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.respite.core.Assessment;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.solve.Preset;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SweepOperation;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.timetable.Alternative;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Words;
import org.respite.ui.tests.driver.Canvases;
import org.respite.ui.tests.driver.UiTest;

class AlternativesTest extends UiTest {
    private static final int NAME = 1;
    private static final int ADJACENT_DAYS = 5;

    @AfterEach
    void closeTheView() {
        ui.run(() -> workbench.page().hideView(workbench.page().findView("org.respite.ui.alternatives.view")));
    }

    @Test
    void aSweepIsRerankedComparedAndOpened() throws InputException {
        Path result = workbench.path("Sweep.timetable");
        new SweepOperation(SolveRequest.of(Example.create(), Fixtures.repeatable(150)).withOut(result)
                .withProblemFile(Fixtures.exampleProblem(workbench)),
                Preset.PAPER.stream().map(Preset::weights).toList(), List.of(1L))
                .run(RunListener.NONE, new NullProgressMonitor());
        List<Alternative> kept = NativeFiles.load(result, Timetable.class).getAlternatives();
        workbench.open(result);
        workbench.menu("Timetable", "Show Alternatives");
        Shell shell = workbench.shell();
        Table table = ui.find(shell, Table.class,
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("Rank"));
        List<List<String>> rows = ui.rows(table);
        assertEquals(kept.size(), rows.size());
        assertEquals("Alternative 1", rows.get(0).get(NAME));

        Canvases drawn = ui.get(() -> Canvases.in(Stream.iterate(table.getParent(), Composite::getParent)
                .filter(ScrolledForm.class::isInstance).findFirst().orElseThrow()));
        assertTrue(drawn.kinds().contains("Plot"));
        assertEquals(List.of(), drawn.faults());

        Plots plots = new Plots(ui, shell);
        List.of("Back to back", "Same day", "Overnight").forEach(measure -> plots.slide(measure, 0));
        long fewest = kept.stream().mapToLong(Alternative::getAdjacentDays).min().orElseThrow();
        assertNotEquals(fewest, kept.get(0).getAdjacentDays(), "The sliders would have nothing to change");
        assertEquals(Words.number(fewest), ui.rows(table).get(0).get(ADJACENT_DAYS).replaceAll("\\h", ""));

        ui.click(ui.cell(table, 1, NAME));
        String second = ui.rows(table).get(1).get(NAME);
        Alternative chosen = kept.get(Integer.parseInt(second.replace("Alternative ", "")) - 1);
        ui.awaitText(shell, Words.number(chosen.getAdjacentDays() - fewest) + " more adjacent days");

        ui.click(ui.button(shell, "Compare..."));
        Shell dialog = ui.shell("Compare Timetables");
        ui.awaitText(dialog, "from " + Words.number(fewest) + " to " + Words.number(chosen.getAdjacentDays()));
        assertTrue(ui.get(ui.find(dialog, Table.class)::getItemCount) > 0);
        ui.choose(ui.labelled(dialog, "From", Combo.class), second);
        ui.awaitText(dialog, "The two timetables are the same");
        ui.click(ui.button(dialog, "Close"));
        ui.awaitClosed(dialog);

        ui.click(ui.button(shell, "Open"));
        String name = "Sweep - " + second.replace("Alt", "alt") + ".timetable";
        ui.await(name + " to open", () -> workbench.page().getActivePart().getTitle().equals(name));
        Session session = Session.of(Example.create());
        Timetable opened = NativeFiles.load(workbench.path(name), Timetable.class);
        assertEquals(RunRecords.scores(NativeFiles.load(result, Timetable.class)).get(kept.indexOf(chosen)),
                Assessment.of(session, Timetables.bind(session, opened).schedule()).scores());
    }
}
