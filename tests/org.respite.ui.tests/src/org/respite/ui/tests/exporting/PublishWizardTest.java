package org.respite.ui.tests.exporting;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.Test;
import org.respite.core.Session;
import org.respite.io.ImportOptions;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.io.TimetableFiles;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.publish.PackOperation;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;

class PublishWizardTest extends UiTest {

    private ModelEditor<?> openTimetable() throws Exception {
        Path tables = workbench.write("enrolments.csv",
                "student,exam\nS001,MAT101\nS002,MAT101\nS001,PHY102\nS003,PHY102\n").getParent();
        workbench.write("slots.csv", "date,start,minutes\n2027-05-10,09:30,120\n2027-05-11,09:30,120\n");
        workbench.write("rooms.csv", "room,seats\nGreat Hall,20\nGym,20\n");
        workbench.write("staff.csv", "staff\nP1\n");
        Problem problem = ProblemFiles.read(tables, ImportOptions.defaults(), null).problem();
        NativeFiles.save(problem, workbench.path("May.problem"));
        Timetable timetable = TimetableFiles.read(
                workbench.write("t.csv", "exam,slot,rooms\nMAT101,1,Great Hall\nPHY102,2,Great Hall\n"), problem);
        timetable.setProblem("May.problem");
        NativeFiles.save(timetable, workbench.path("May.timetable"));
        ModelEditor<?> editor = (ModelEditor<?>) workbench.open(workbench.path("May.timetable"));
        ui.await("the timetable to be read", () -> editor.getAdapter(Session.class));
        return editor;
    }

    @Test
    void aSecondPackListsWhoMustBeToldOfAnUnsavedChange() throws Exception {
        ModelEditor<?> editor = openTimetable();
        Shell wizard = openWizard();
        ui.replaceText(ui.labelled(wizard, "Folder", Text.class), "rooms.csv");
        ui.awaitText(wizard, "a pack is a folder");
        ui.replaceText(ui.labelled(wizard, "Folder", Text.class), "Pack");
        close(finish(wizard, "Edition 1, "), wizard);
        assertTrue(workbench.session("Test").getFile("Pack/public/timetable.pdf").exists(), "is shown in the session");
        assertFalse(Files.exists(workbench.path("Pack/staff/changes.csv")));

        ui.run(() -> editor.change("Change rooms",
                () -> ((Timetable) editor.model()).getPlacements().get(1).getSeatings().get(0).setRoom("Gym")));
        wizard = openWizard();
        ui.awaitText(wizard, "is replaced once the new one is whole");
        for (String field : List.of("Since", "Folder")) {
            assertEquals(workbench.path("Pack").toString(), ui.get(ui.labelled(wizard, field, Text.class)::getText));
            ui.replaceText(ui.labelled(wizard, field, Text.class), "Pack");
        }
        ui.screenshot("publish-wizard");
        Shell published = finish(wizard, "2 students and 1 invigilator must be told");
        ui.screenshot("publish-changes");
        List<List<String>> rows = ui.rows(ui.find(published, Table.class));
        assertEquals(List.of("S001", "S003", "P1 (staff)"), rows.stream().map(row -> row.get(0)).toList());
        assertEquals("PHY102 is now Tue 11 May 09:30–11:30, Gym, seat 1. It was Tue 11 May 09:30–11:30, Great Hall,"
                + " seat 1.", rows.get(0).get(1));
        close(published, wizard);
    }

    @Test
    void aPackThatIsChosenIsComparedWithAndThatOfAnotherSessionIsLeftAlone() throws Exception {
        ModelEditor<?> editor = openTimetable();
        Session session = ui.get(() -> editor.getAdapter(Session.class));
        Problem problem = NativeFiles.load(workbench.path("May.problem"), Problem.class);
        Timetable timetable = NativeFiles.load(workbench.path("May.timetable"), Timetable.class);
        new PackOperation(problem, session, timetable, workbench.path("Sent")).run(null);
        problem.setName("Resits");
        new PackOperation(problem, Session.of(problem), timetable, workbench.path("Pack")).run(null);

        Shell wizard = openWizard();
        Text folder = ui.labelled(wizard, "Folder", Text.class);
        Text since = ui.labelled(wizard, "Since", Text.class);
        assertEquals(List.of(workbench.path("Pack 2").toString(), ""),
                ui.get(() -> List.of(folder.getText(), since.getText())));
        ui.replaceText(folder, "Pack");
        ui.awaitText(wizard, "the pack of another session");
        ui.replaceText(folder, "Sent");
        assertEquals(workbench.path("Sent").toString(), ui.get(since::getText));
        assertTrue(ui.get(since::isEnabled));
        ui.click(ui.button(wizard, "Cancel"));
        ui.awaitClosed(wizard);
    }

    private Shell openWizard() {
        workbench.menu("File", "Publish Pack");
        return ui.shell("Publish Pack");
    }

    private Shell finish(Shell wizard, String expected) {
        ui.click(ui.button(wizard, "Finish"));
        Shell published = ui.shell("Published");
        ui.awaitText(published, expected);
        return published;
    }

    private void close(Shell published, Shell wizard) {
        ui.click(ui.button(published, "Close"));
        ui.awaitClosed(wizard);
    }
}
