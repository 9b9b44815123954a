package org.respite.ui.tests.decisions;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.NullProgressMonitor;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.respite.core.Assessment;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.core.Words;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Criteria;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;

class WhatIfTest extends UiTest {
    @AfterEach
    void closeTheView() {
        ui.run(() -> workbench.page().hideView(workbench.page().findView("org.respite.ui.alternatives.whatIfView")));
    }

    @Test
    void anAnswerIsComparedAdoptedAndUndone() throws InputException, IOException {
        Path problemFile = Fixtures.exampleProblem(workbench);
        String problemText = Files.readString(problemFile);
        Path file = workbench.path("May.timetable");
        new SolveOperation(SolveRequest.of(Example.create(), Fixtures.repeatable(5)).withOut(file)
                .withProblemFile(problemFile)).run(RunListener.NONE, new NullProgressMonitor());
        Timetable before = NativeFiles.load(file, Timetable.class);
        int slots = Example.create().getSlots().size();
        ModelEditor<?> editor = (ModelEditor<?>) workbench.open(file);
        ui.await("the problem", () -> slotsOf(editor) == slots);

        workbench.menu("Timetable", "What If...");
        Shell dialog = ui.shell("Ask What If");
        List.of("Fewer days", "Another room, with seats for").forEach(label -> ui.click(ui.button(dialog, label)));
        ui.click(ui.button(dialog, "Ask"));
        Shell shell = workbench.shell();
        Table table = ui.find(shell, Table.class,
                each -> each.getColumnCount() > 0 && each.getColumn(0).getText().equals("What if"));
        assertEquals(List.of("The present timetable", "No change, searched on", "A day more"),
                ui.rows(table).stream().map(row -> row.get(0)).limit(3).toList());
        String adjacentDays = ui.rows(table).get(2).get(4).replaceAll("\\h", "");

        ui.click(ui.cell(table, 2, 0));
        ui.click(ui.button(shell, "Compare..."));
        Shell comparison = ui.shell("to: A day more");
        ui.awaitText(comparison, " to " + adjacentDays);
        ui.click(ui.button(comparison, "Close"));
        ui.awaitClosed(comparison);

        ui.click(ui.button(shell, "Adopt"));
        ui.awaitText(shell, "Adopted.");
        ui.await("the longer calendar", () -> slotsOf(editor) > slots);
        Session longer = Session.of(NativeFiles.load(workbench.path("Example - a day more.problem"), Problem.class));
        Timetables.Binding adopted = ui.get(() -> Timetables.bind(longer, (Timetable) editor.model()));
        Assessment assessment = Assessment.of(longer, adopted.schedule());
        assertEquals(List.of(), adopted.outOfDate());
        assertTrue(assessment.feasible());
        assertEquals(adjacentDays, Words.number(assessment.scores().steps(Criteria.ADJACENT_DAYS)));
        assertEquals(problemText, Files.readString(problemFile));
        assertTrue(EcoreUtil.equals(before,
                NativeFiles.load(workbench.path("May - before a day more.timetable"), Timetable.class)));

        ui.run(() -> workbench.page().activate(editor));
        workbench.menu("Edit", "Undo Adopt A day more");
        ui.await("the old calendar", () -> slotsOf(editor) == slots);
        assertTrue(ui.get(() -> EcoreUtil.equals(before, editor.model())));
    }

    private static int slotsOf(ModelEditor<?> editor) {
        Session session = editor.getAdapter(Session.class);
        return session == null ? 0 : session.slots().size();
    }
}
