package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.respite.core.Assessment;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.explain.SlotOption;
import org.respite.io.InputException;
import org.respite.solver.criteria.Criteria;
import org.respite.ui.Words;
import org.respite.ui.tests.editors.EditorPage;
import org.respite.ui.tests.editors.TimetablePage;

/** From the start page to an adjusted timetable, as a new user would go. */
class JourneyTest extends ExampleSession {
    private record Move(int exam, int slot) {
    }

    @Test
    void fromTheExampleToAnAdjustedTimetable() throws InputException {
        editUndoSaveAndReopen();
        runAndStopEarly();
        moveAnExamPinItAndSolveTheRest();
    }

    private void editUndoSaveAndReopen() throws InputException {
        EditorPage editor = openExample();
        ui.screenshot("journey-problem");
        editor.page("Exams").table("Title").edit(0, "Title", "A mistake");
        ui.await("the edit", editor::isDirty);
        workbench.menu("Edit", "Undo");
        ui.await("the undo", () -> !editor.isDirty());
        editor.table("Title").edit(1, "Title", "Renamed");
        workbench.save();
        workbench.closeEditors();

        EditorPage again = openExample();
        again.page("Exams").table("Title").search("Renamed");
        again.table("Title").awaitColumn("Title", "Renamed");
        assertFalse(problem().getExams().stream().anyMatch(exam -> exam.getTitle().equals("A mistake")));
    }

    private void runAndStopEarly() throws InputException {
        RunDialog dialog = new RunDialog(ui, workbench).create("Overnight run").tab("Settings");
        dialog.type("Time limit", "ages").awaitRefusal("The time limit is \"ages\"");
        dialog.type("Time limit", "600").choose("Method", "The published tabu search");
        dialog.tab("Output").tick("Open the timetable", false).run();

        ConsolePage console = console(1);
        console.awaitMatch("Time +Iteration +back +day +days +Overnight");
        console.awaitMatch("(?s)(\\ds( +[\\d,.]+){5,}\n +now( +[\\d,.]+){4,} +\\w+[^\n]* tenure \\d+.*){3}");
        ui.awaitText(workbench.shell(), " s left");
        console.stop();
        console.awaitMatch("Stopped, keeping the best so far");
        assertTrue(timetable("Example").getRun().isStopped());
        assertEquals(PROBLEM_EDITOR, ui.get(() -> workbench.page().getActiveEditor().getSite().getId()));
        console.followLink();
    }

    private void moveAnExamPinItAndSolveTheRest() throws InputException {
        TimetablePage page = new TimetablePage(ui, workbench.awaitEditor(TIMETABLE_EDITOR));
        Session session = Session.of(problem());
        Schedule solved = schedule(session, "Example");
        assertTrue(Assessment.of(session, solved).feasible());
        Move move = allowedMove(session, solved);
        String code = session.exams().get(move.exam()).code();

        page.drag(code, move.slot() + 1);
        page.awaitSlot(code, move.slot() + 1);
        Schedule moved = SlotOption.of(session, solved, move.exam(), move.slot()).result();
        page.awaitCard("Adjacent days",
                Words.value(Assessment.of(session, moved).scores().get(Criteria.ADJACENT_DAYS)));
        ui.press("p");
        workbench.save();

        page.press("Solve again");
        ConsolePage console = console(2);
        console.awaitMatch("Spreading exams");
        console.stop();
        Schedule resolved = schedule(session, "Example 2");
        assertEquals(move.slot(), resolved.slot(move.exam()));
        assertNotEquals(moved.assignment(), resolved.assignment());
        assertEquals(move.slot(), schedule(session, "Example").slot(move.exam()), "the earlier result is kept");
        ui.await("the new result to open", () -> workbench.page().getActiveEditor().getTitle().contains("Example 2"));
    }

    private static Move allowedMove(Session session, Schedule schedule) {
        for (int exam = 0; exam < session.exams().size(); exam++) {
            for (int slot = 0; slot < session.slots().size(); slot++) {
                if (slot != schedule.slot(exam) && SlotOption.of(session, schedule, exam, slot).allowed()) {
                    return new Move(exam, slot);
                }
            }
        }
        throw new AssertionError("No exam of the example can move");
    }
}
