package org.respite.ui.tests.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.io.ImportOptions;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;

class ImportWizardTest extends UiTest {

    private static final String EXPORT = """
            Registry extract

            Person;SUBJECT;CATALOG_NBR;Status;Fee
            001;MATH;101;E;0
            001;PHYS;101;E;0
            001;PHYS;101;E;0
            002;MATH;101;X;0
            003;;;E;0
            """;

    @TempDir
    Path folder;

    @Test
    void anExportIsMappedGivenACalendarAndRememberedForNextTime() throws Exception {
        ImportDialog dialog = ImportDialog.importing(ui, workbench, write("summer.csv", EXPORT));
        dialog.awaitText("Choose \"Student\"");
        assertFalse(dialog.isEnabled("Next >"));
        assertEquals("Code: subject", dialog.role("SUBJECT"));
        dialog.setRole("Person", "Student");
        dialog.press("X (1)");
        dialog.next();
        dialog.awaitText("there need be no clash");
        assertFalse(dialog.isEnabled("Finish"));
        dialog.next();
        dialog.awaitText("Read 2 exams, 1 student, 2 enrolments");
        assertTrue(dialog.report().contains("Merged 1 duplicate"), dialog.report());
        assertTrue(dialog.report().contains("there is no exam (line 8)"), dialog.report());
        dialog.finish();

        Problem problem = openProblem();
        assertEquals(List.of("MATH 101", "PHYS 101"), examsOfFirstStudent(problem));
        assertTrue(problem.isDated() && problem.getSlots().size() >= 2);
        assertTrue(Files.exists(workbench.session("summer").getFile("summer.problem").getLocation().toPath()));

        dialog = ImportDialog.importing(ui, workbench, write("autumn.csv", EXPORT.replace("PHYS", "CHEM")));
        dialog.awaitText("as they were the last time");
        assertEquals("Student", dialog.role("Person"));
        assertFalse(dialog.isTicked("X (1)"));
        dialog.next();
        dialog.press("No dates yet, only a number of slots");
        dialog.setSlots(1);
        dialog.awaitText("1 slot cannot be enough");
        dialog.setSlots(4);
        dialog.next();
        dialog.awaitText("2 enrolments, 4 slots");
    }

    @Test
    void aWorkbookIsReadOffTheUiThread() throws Exception {
        ImportDialog dialog = ImportDialog.importing(ui, workbench, Path.of(System.getProperty("respite.root"),
                "bundles/org.respite.io/test/org/respite/io/samples/workbooks/uncalculated-session.xlsx"));
        dialog.next();
        dialog.finish();
        assertEquals(180, openProblem().getExams().get(0).getMinutes());
    }

    @Test
    void anAmbiguousDateIsSettledOnTheFirstPage() throws Exception {
        write("enrolments.csv", "student,exam\n1,A\n");
        write("slots.csv", "date,start,minutes\n03/04/2027,9:00,120\n");
        ImportDialog dialog = ImportDialog.importing(ui, workbench, folder);
        dialog.next();
        dialog.awaitText("could be 3 April or 4 March");
        dialog.setOption("Date order:", "Month first");
        dialog.next();
        dialog.finish();
        assertEquals(LocalDate.of(2027, 3, 4), openProblem().getSlots().get(0).getDate());
    }

    @Test
    void freshEnrolmentsKeepTheRulesAndCanBeUndone() throws Exception {
        write("enrolments.csv", "student,exam\n1,A\n1,B\n");
        write("rules.csv", "rule,exams,value\nonly-slots,B,2\n");
        Path file = workbench.path("late.problem");
        NativeFiles.save(ProblemFiles.read(folder, ImportOptions.defaults().withSlots(3, 3), null).problem(), file);
        workbench.open(file);
        Problem problem = openProblem();

        ImportDialog dialog = ImportDialog.refreshing(ui, workbench, write("late.csv", "student,exam\n1,A\n1,C\n"));
        dialog.next();
        dialog.awaitText("1 enrolment added and 1 dropped");
        assertTrue(dialog.report().contains("Student 1 added C and dropped B."), dialog.report());
        dialog.finish();
        assertEquals(List.of("A", "C"), examsOfFirstStudent(problem));

        workbench.menu("Edit", "Undo");
        ui.await("the undo", () -> problem.getExams().size() == 2);
        assertEquals(List.of("A", "B"), examsOfFirstStudent(problem));
        workbench.menu("Edit", "Redo");
        ui.await("the redo", () -> problem.getExams().size() == 3);
        workbench.save();
        Problem saved = NativeFiles.load(file, Problem.class);
        assertEquals(List.of("A", "C"), examsOfFirstStudent(saved));
        assertEquals("B", saved.getRules().get(0).getExams().get(0).getCode());
        assertEquals(3, saved.getSlots().size());
    }

    private Problem openProblem() {
        ModelEditor<?> editor = (ModelEditor<?>) workbench.awaitEditor("org.respite.ui.problem.editor");
        return (Problem) ui.await("the problem", editor::model);
    }

    private List<String> examsOfFirstStudent(Problem problem) {
        return ui.get(() -> problem.getStudents().get(0).getExams().stream().map(Exam::getCode).toList());
    }

    private Path write(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }
}
