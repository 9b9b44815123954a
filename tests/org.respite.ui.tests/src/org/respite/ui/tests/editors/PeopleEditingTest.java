package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.runtime.Platform;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.respite.example.Example;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.application.ConsolePage;
import org.respite.ui.tests.driver.UiTest;

/** Arrangements, staff, sites and wishes in the problem editor. */
class PeopleEditingTest extends UiTest {

    private EditorPage open(Problem problem) {
        return new EditorPage(ui, workbench.open(SmallSession.save(problem, workbench.path("small.problem"))));
    }

    private Problem saved() throws InputException {
        workbench.save();
        return NativeFiles.load(workbench.path("small.problem"), Problem.class);
    }

    private void assertAllCanBeUndone() {
        ui.run(() -> {
            ModelEditor<?> editor = (ModelEditor<?>) workbench.page().getActiveEditor();
            while (editor.getEditingDomain().getCommandStack().canUndo()) {
                editor.getEditingDomain().getCommandStack().undo();
            }
            assertTrue(EcoreUtil.equals(SmallSession.problem(), editor.model()));
        });
    }

    private void more(EditorPage editor, String mnemonic) {
        editor.press("More...");
        ui.press(mnemonic);
    }

    @Test
    void columnsComeWithTheirValuesOrWhenAskedFor() throws InputException {
        EditorPage editor = open(SmallSession.problem());
        TablePart students = editor.page("Students").table("Head count");
        students.awaitTitles("Student", "Exams", "Head count");
        students.paste("Student\tExtra time\ns2\t25%\n");
        students.awaitColumn("Extra time", "", "25%", "", "", "", "", "");
        workbench.menu("Edit", "Undo");
        students.awaitTitles("Student", "Exams", "Head count");

        more(editor, "t");
        students.awaitTitles("Student", "Exams", "Head count", "Extra time", "Needs", "Unavailable");
        students.edit(0, "Extra time", "2500%");
        editor.awaitText("For a quarter more time");
        students.edit(0, "Needs", "quiet");
        editor.awaitText("No room has the feature quiet");
        TablePart rooms = editor.page("Rooms").table("Seats");
        rooms.edit(1, "Features", "quiet");
        rooms.edit(0, "Closed", "tuesday; 1");
        rooms.awaitColumn("Closed", "1; Tue", "");
        editor.page("Students");
        students.edit(0, "Needs", "quiet");
        students.edit(0, "Unavailable", "monday 9am-11am");
        students.awaitColumn("Unavailable", "Mon 09:00-11:00", "", "", "", "", "", "");
        assertEquals(List.of("quiet"), saved().getStudents().get(0).getNeeds());
        assertAllCanBeUndone();
    }

    @Test
    void staffAndSitesGetTheirPages() throws InputException {
        EditorPage editor = open(SmallSession.problem());
        editor.awaitCard("Enrolments", "11");
        more(editor, "s");
        editor.table("Senior").paste("T1\t\t\tyes\n");
        editor.type("Students for each", "30");
        editor.page("Exams").table("Title").edit(0, "Instructors", "t1; T2");
        editor.page("Staff").table("Senior").awaitColumn("Share", "1", "0");

        editor.page("Rooms").table("Seats").paste("Room\tSeats\tSite\nHall\t10\tNorth\nLab\t4\tSouth\n");
        editor.table("Seats").awaitColumn("Site", "North", "South");
        TablePart travel = editor.page("Travel").table("From");
        travel.press("Add");
        travel.typeInCell("North");
        travel.edit(0, "Minutes", "45");
        travel.awaitColumn("Minutes", "45");
        Problem saved = saved();
        assertEquals(List.of(30, 2, 45), List.of(saved.getStudentsPerInvigilator(),
                saved.getExams().get(0).getInstructors().size(), saved.getTravel().get(0).getMinutes()));
        assertAllCanBeUndone();
    }

    @Test
    void aRuleTakesTimesAStrengthAndWhomItIsFor() {
        EditorPage editor = open(SmallSession.problem());
        editor.page("Rules").table("Rule").press("Add...");
        Shell dialog = ui.shell("Add a rule");
        ui.choose(ui.labelled(dialog, "Rule", Combo.class), "Least gap");
        ui.replaceText(ui.labelled(dialog, "For", Text.class), "s9");
        ui.awaitText(dialog, "no programme or student s9");
        ui.replaceText(ui.labelled(dialog, "For", Text.class), "s4");
        ui.choose(ui.labelled(dialog, "Strength", Combo.class), "Strongly");
        ui.screenshot("rule-gap");
        ui.click(ui.button(dialog, "OK"));
        TablePart rules = editor.table("Rule");
        rules.awaitColumn("For", "s4");

        rules.press("Add...");
        dialog = ui.shell("Add a rule");
        ui.choose(ui.labelled(dialog, "Rule", Combo.class), "Large exams first");
        ui.replaceText(ui.labelled(dialog, "Times", Text.class), "Mon");
        ui.screenshot("rule-large");
        ui.click(ui.button(dialog, "OK"));
        rules.awaitColumn("Value", "60 minutes", "over 200 in Mon");
        rules.awaitColumn("Strength", "Strongly", "Must");

        editor.page("Students").table("Head count").select(3);
        ui.press("Delete");
        editor.awaitText("That also deleted 1 rule");
        editor.page("Rules");
        rules.awaitColumn("Rule", "Large exams first");
        assertAllCanBeUndone();
    }

    @Test
    void aBlamedRuleBecomesAWishFromTheOverviewOrTheConsole() {
        Problem problem = SmallSession.problem();
        Rule rule = ProblemFactory.eINSTANCE.createRule();
        rule.getExams().addAll(problem.getExams().subList(0, 2));
        problem.getRules().add(rule);
        EditorPage editor = open(problem);
        editor.awaitText("Why no timetable can exist");
        ui.screenshot("blamed");
        editor.follow("Rule 1");
        editor.awaitText("Ready to solve");
        workbench.menu("Edit", "Undo");
        editor.awaitText("Why no timetable can exist");

        workbench.menu("Timetable", "Solve");
        ConsolePage console = new ConsolePage(ui, workbench, 1);
        console.awaitEnd();
        ui.screenshot("blamed-console");
        console.follow("Make rule 1 a wish");
        editor.table("Rule").awaitColumn("Strength", "Strongly");
    }

    @Test
    void whoeverRulesOutATimetableIsNamedOnScreenAndInNoLog() throws IOException {
        Problem problem = SmallSession.problem();
        problem.getStudents().get(3).setCode("pupil7");
        problem.getStudents().get(3).setUnavailable("08:05-20:00");
        open(problem).awaitText("Student pupil7 sits 2 exams");
        workbench.menu("Timetable", "Solve");
        ConsolePage console = new ConsolePage(ui, workbench, 1);
        console.awaitEnd();
        console.follow("Show who");
        ui.awaitText(ui.shell("Who is concerned"), "Student pupil7 sits 2 exams");
        ui.screenshot("blamed-person");
        Path log = Platform.getLogFileLocation().toFile().toPath();
        String logged = console.text() + (Files.exists(log) ? Files.readString(log) : "");
        assertFalse(logged.contains("pupil7") || logged.contains("08:05"), logged);
    }

    @Test
    void theExampleFillsEveryPage() {
        EditorPage editor = open(Example.create());
        editor.awaitText("Ready to solve");
        ui.screenshot("example-overview");
        for (String pair : List.of("Exams:Instructors", "Students:Unavailable", "Calendar:Penalty", "Rooms:Reserved",
                "Rules:Strength", "Staff:Senior", "Travel:From")) {
            TablePart table = editor.page(pair.split(":")[0]).table(pair.split(":")[1]);
            table.awaitFilled();
            table.select(0);
            ui.screenshot("example-" + pair.split(":")[0]);
        }
    }
}
