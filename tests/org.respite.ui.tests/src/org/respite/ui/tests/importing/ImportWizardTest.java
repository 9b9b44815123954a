package org.respite.ui.tests.importing;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.eclipse.emf.ecore.util.EcoreUtil;
import org.eclipse.ui.IEditorPart;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.io.ImportOptions;
import org.respite.io.NativeFiles;
import org.respite.io.ProblemFiles;
import org.respite.model.problem.Exam;
import org.respite.model.problem.Problem;
import org.respite.model.problem.Student;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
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
        assertEquals(List.of(), dialog.sheets());
        assertEquals("Code: subject", dialog.role("SUBJECT"));
        dialog.setRole("Person", "Not used");
        dialog.awaitText("Choose \"Student\"");
        assertFalse(dialog.isEnabled("Next >"));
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

    @Test
    void filesAreAddedAndEachIsTakenForWhatTheUserSays() throws Exception {
        Path enrolments = write("export.csv", "student,exam\n1,A\n1,B\n2,B\n");
        Path estate = write("estate.csv", "room,seats,at a push\nHall,100,140\n");
        Path late = write("late.csv", "student,exam\n1,A\n3,B\n");
        ImportDialog dialog = ImportDialog.importing(ui, workbench, enrolments);
        dialog.setSources(enrolments, estate);
        assertEquals(List.of("export.csv: Enrolments", "estate.csv: Rooms"), dialog.sheets());
        assertTrue(dialog.report().contains("at a push"), dialog.report());
        dialog.setRole("at a push", "Seats");
        assertEquals("Not used", dialog.role("seats"));

        dialog.setSources(enrolments, estate, late);
        assertTrue(dialog.report().contains("Warning: Not read: late.csv"), dialog.report());
        dialog.setOption("Read as:", "Enrolments");
        dialog.awaitText("3 students, 4 enrolments");
        dialog.selectSheet("export.csv");
        dialog.setOption("Read as:", "Not read");
        dialog.next();
        dialog.next();
        dialog.finish();
        Problem problem = openProblem();
        assertEquals(List.of("1", "3"), problem.getStudents().stream().map(Student::getCode).toList());
        assertEquals(140, problem.getRooms().get(0).getSeats());
    }

    @Test
    void theUserPicksBetweenRivalReadingsByTheirCounts() throws Exception {
        ImportDialog dialog = ImportDialog.importing(ui, workbench, write("names.csv", """
                Student ID,Student Name,Course
                101,Ann Lee,MATH1
                101,Ann Lee,PHYS1
                102,Ann Lee,CHEM1
                103,Bo Chan,MATH1
                """));
        dialog.awaitText("Read 3 exams, 3 students");
        dialog.pick("2 students");
        dialog.awaitText("Read 3 exams, 2 students");
        dialog.pick("3 students");
        dialog.awaitText("Read 3 exams, 3 students");
    }

    @Test
    void everyColumnOfAWideSheetCanBeReached() throws Exception {
        String header = IntStream.rangeClosed(1, 70).mapToObj(exam -> ",EX" + exam).collect(Collectors.joining());
        ImportDialog dialog = ImportDialog.importing(ui, workbench,
                write("matrix.csv", "student" + header + "\nann" + ",x".repeat(70) + "\nbo" + ",x,".repeat(35)));
        dialog.awaitText("Read 70 exams");
        IntStream.range(0, 3).forEach(page -> dialog.press("Later columns"));
        dialog.awaitText("Columns 61 to 71 of 71");
        dialog.setRole("EX62", "Not used");
        dialog.awaitText("Read 69 exams");
        dialog.press("Same for the 8 columns after it");
        dialog.awaitText("Read 61 exams");
    }

    @Test
    void tablesJoinAnOpenSessionAsOneStep() throws Exception {
        Path file = workbench.path("open.problem");
        NativeFiles.save(ProblemFiles.read(write("enrolments.csv", "student,exam\n1,A\n1,B\n"),
                ImportOptions.defaults(), null).problem(), file);
        workbench.open(file);
        Problem problem = openProblem();
        Problem before = ui.get(() -> EcoreUtil.copy(problem));

        ImportDialog dialog = ImportDialog.adding(ui, workbench, write("a.csv", "room,seats,closed\nHall,100,2\n"),
                write("b.csv", "date,start,minutes\n2027-05-10,9:00,120\n2027-05-11,9:00,120\n"),
                write("c.csv", "exam,title,minutes\nA,Algebra,90\nB,Botany,60\n"));
        assertEquals(List.of("a.csv: Rooms", "b.csv: Slots", "c.csv: Exams"), dialog.sheets());
        dialog.next();
        dialog.awaitText("Adds 2 slots, 1 room");
        dialog.finish();
        assertEquals("Algebra", ui.get(() -> problem.getExams().get(0).getTitle()));
        assertEquals(List.of(problem.getSlots().get(1)), ui.get(() -> problem.getRooms().get(0).getClosed()));

        workbench.menu("Edit", "Undo");
        ui.await("the undo", () -> EcoreUtil.equals(before, problem));
    }

    @Test
    void aTimetableShowsWhatItsTablesLeftUnused() throws Exception {
        write("enrolments.csv", "student,exam\n1,A\n");
        write("rooms.csv", "");
        Timetable timetable = TimetableFactory.eINSTANCE.createTimetable();
        timetable.setProblem(folder.toString());
        timetable.setSlots(2);
        Path file = workbench.path("of-tables.timetable");
        NativeFiles.save(timetable, file);
        workbench.open(file);
        IEditorPart editor = workbench.awaitEditor("org.respite.ui.timetable.editor");
        ui.awaitText(ui.get(() -> editor.getSite().getShell()), "no seat limit applies");
    }

    @Test
    void aProblemPastALimitOpensAndSaysWhatToMend() throws Exception {
        Problem problem = ProblemFiles.read(write("a.csv", "cohort,head count,exams\nYear 1,30,A\n"),
                ImportOptions.defaults().withSlots(2, 2), null).problem();
        problem.getStudents().get(0).setHeadCount(2_027_001);
        Path file = workbench.path("huge.problem");
        NativeFiles.save(problem, file);
        workbench.open(file);
        IEditorPart editor = workbench.awaitEditor("org.respite.ui.problem.editor");
        ui.awaitText(ui.get(() -> editor.getSite().getShell()), "Check the head count of Year 1");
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
