package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.stream.Stream;

import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.ui.tests.driver.UiTest;

class ProblemEditorTest extends UiTest {

    private EditorPage open(Problem problem) {
        return new EditorPage(ui, workbench.open(SmallSession.save(problem, workbench.path("small.problem"))));
    }

    @Test
    void anEditCanBeUndoneRedoneSavedAndReopened() {
        EditorPage editor = open(SmallSession.problem());
        editor.awaitCard("Enrolments", "11");
        TablePart exams = editor.page("Exams").table("Title");
        exams.edit(1, "Title", "Light & <sound>");
        exams.awaitColumn("Title", "Algebra", "Light & <sound>", "Bonding", "Empires");
        ui.press("ctrl+z");
        exams.awaitColumn("Title", "Algebra", "Optics", "Bonding", "Empires");
        assertFalse(editor.isDirty());
        workbench.menu("Edit", "Redo");
        exams.edit(1, "Exam", "MATH");
        editor.awaitText("MATH is already in use");
        editor.page("Overview").type("Name", "Summer");
        workbench.save();
        workbench.closeEditors();

        EditorPage again = new EditorPage(ui, workbench.open(workbench.path("small.problem")));
        again.awaitText("Summer");
        again.page("Exams").table("Title").awaitColumn("Title", "Algebra", "Light & <sound>", "Bonding", "Empires");
    }

    @Test
    void rowsArePastedSearchedSortedAddedAndDeleted() {
        EditorPage editor = open(SmallSession.problem());
        editor.page("Students").table("Head count").paste("Student ID\tCourse Code\ns1\tMATH\ns8\tART\n");
        editor.awaitText("Added 1 exam, 1 student, 2 enrolments");
        TablePart exams = editor.page("Exams").table("Title");
        exams.awaitColumn("Students", "6", "3", "2", "1", "1");
        exams.sortBy("Exam");
        exams.awaitColumn("Exam", "ART", "CHEM", "HIST", "MATH", "PHYS");
        exams.search("optics");
        exams.awaitColumn("Exam", "PHYS");
        exams.select(0);
        ui.press("Delete");
        exams.awaitColumn("Exam");
        exams.press("Add");
        exams.typeInCell("BIOL");
        exams.awaitColumn("Exam", "ART", "BIOL", "CHEM", "HIST", "MATH");
        editor.page("Overview").awaitCard("Enrolments", "10");
    }

    @Test
    void savingTakesInACellThatIsStillBeingTyped() throws InputException {
        EditorPage editor = open(SmallSession.problem());
        editor.page("Exams").table("Title").select(0);
        ui.press("F2");
        ui.type("M1\tGroups\t1h30");
        ui.press("ctrl+s");
        ui.await("the save", () -> !editor.isDirty());
        Exam saved = NativeFiles.load(workbench.path("small.problem"), Problem.class).getExams().get(0);
        assertEquals(List.of("M1", "Groups", 90), List.of(saved.getCode(), saved.getTitle(), saved.getMinutes()));
    }

    @Test
    void rowsAreCopiedAndMergedAndStudentsEnrolled() {
        EditorPage editor = open(SmallSession.problem());
        TablePart exams = editor.page("Exams").table("Title");
        exams.copy(2);
        ui.press("Delete", "ctrl+v");
        exams.awaitColumn("Title", "Algebra", "Optics", "Empires", "Bonding");
        exams.select(0);
        ui.press("shift+Down");
        exams.press("Merge");
        exams.awaitColumn("Cross-listed as", "PHYS", "", "");
        TablePart students = editor.page("Students").table("Head count");
        students.select(0);
        editor.press("Enrol...");
        Shell dialog = ui.shell("Enrol in exams");
        new TablePart(ui, dialog, "Title").search("bond");
        ui.press("Return", "Return");
        ui.click(ui.button(dialog, "OK"));
        students.awaitColumn("Exams", "HIST; CHEM", "MATH", "MATH", "MATH", "MATH", "MATH", "");
    }

    @Test
    void roomsAreClosedAndLimitsSet() throws InputException {
        EditorPage editor = open(SmallSession.problem());
        TablePart rooms = editor.page("Rooms").table("Seats");
        rooms.select(1);
        editor.tick(2);
        rooms.awaitColumn("Closed", "", "3");
        editor.type("Most students", "250");
        editor.page("Rules").press("Finish in as few days as possible");
        TablePart limits = editor.table("In any");
        limits.press("Add");
        limits.typeInCell("4");
        limits.edit(0, "In any", "24h");
        limits.awaitColumn("In any", "24 hours");
        limits.edit(0, "Exams", "2");
        limits.edit(0, "In any", "2 days");
        limits.awaitColumn("In any", "2 days");
        ui.press("ctrl+z");
        limits.awaitColumn("In any", "24 hours");
        workbench.save();
        Problem saved = NativeFiles.load(workbench.path("small.problem"), Problem.class);
        assertEquals(List.of(250, true, 2),
                List.of(saved.getSeatLimit(), saved.isFewestDays(), saved.getWorkloadLimits().get(0).getMaxExams()));
    }

    @Test
    void aNewSessionGetsACalendarThatCanBeGeneratedAgain() {
        workbench.menu("File", "New", "Exam Session");
        Shell wizard = ui.shell("New Session");
        ui.replaceText(ui.labelled(wizard, "Name", Text.class), "Resits");
        ui.click(ui.button(wizard, "Finish"));
        EditorPage editor = new EditorPage(ui, workbench.awaitEditor("org.respite.ui.problem.editor"));
        editor.awaitCard("Slots", "20");
        editor.awaitText("Say who sits which exam");
        editor.page("Calendar").type("Each day", "9:00-11:00, 12:00-14:00, 3pm");
        editor.press("Sat");
        editor.awaitText("33 slots on 11 days");
        editor.press("Replace the calendar");
        editor.table("Start").awaitRows(33);
        workbench.menu("Edit", "Undo");
        editor.table("Start").awaitRows(20);
    }

    @Test
    void anImpossibleRuleIsExplainedAndItsClashCanBeAccepted() {
        EditorPage editor = open(SmallSession.problem());
        editor.page("Rules").table("Rule").press("Add...");
        Shell dialog = ui.shell("Add a rule");
        TablePart exams = new TablePart(ui, dialog, "Title");
        exams.open(0);
        exams.open(2);
        ui.click(ui.button(dialog, "OK"));
        editor.table("Rule").awaitColumn("Exams", "MATH; CHEM");
        editor.page("Overview").awaitText("Why no timetable can exist");
        editor.follow("Accept this clash");
        editor.awaitText("Ready to solve");
        editor.page("Rules").table("Rule").awaitColumn("Rule", "Same slot", "Accept a clash");
    }

    @Test
    void aLineInTheProblemsViewLeadsToItsRow() {
        Problem problem = SmallSession.problem();
        SmallSession.exam(problem, "EMPTY", "");
        EditorPage editor = open(problem);
        workbench.showView("org.eclipse.ui.views.ProblemView");
        Tree problems = ui.find(workbench.shell(), Tree.class, tree -> tree.getColumnCount() > 1);
        ui.await("the warning", () -> {
            Stream.of(problems.getItems()).forEach(group -> {
                Event expand = new Event();
                expand.item = group;
                problems.notifyListeners(SWT.Expand, expand);
                group.setExpanded(true);
            });
            // The view lags behind, and may still list the files of an earlier test.
            return Stream.of(problems.getItems())
                    .flatMap(group -> Stream.concat(Stream.of(group), Stream.of(group.getItems())))
                    .anyMatch(line -> line.getText().startsWith("Nobody sits exam EMPTY"));
        });
        ui.doubleClick(ui.item(problems, "Nobody sits exam EMPTY"));
        editor.table("Title").awaitSelected(4);
    }
}
