package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;
import static org.respite.ui.tests.editors.StallMeter.measure;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.stream.Stream;

import org.eclipse.core.runtime.jobs.Job;
import org.junit.jupiter.api.Test;
import org.respite.core.Timetables;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.ProblemFiles;
import org.respite.io.TimetableFiles;
import org.respite.launch.SolverRun;
import org.respite.model.Slots;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.ui.tests.driver.UiTest;

/**
 * How quickly the editors open pur-s-93, and how long they ever keep the UI thread, also while it is being solved.
 * The first rows open a tiny session, to show what loading the editors' classes costs whatever the size.
 */
class EditorsBenchmark extends UiTest {

    private static final int SLOTS = 42;
    private static final Duration SOLVING = Duration.ofSeconds(15);

    private EditorPage problem;
    private TimetablePage timetable;
    private int students;

    @Test
    void largestPublicSession() throws InputException {
        Path data = Path.of(System.getProperty("respite.shared", "../shared"), "data");
        assumeTrue(Files.exists(data), "The public data is not there");
        Problem model = ProblemFiles.read(data.resolve("toronto/pur-s-93.stu"),
                ImportOptions.defaults().withSlots(SLOTS, Slots.DEFAULT_PER_DAY), null).problem();
        students = model.getStudents().size();
        Path problemFile = SmallSession.save(model, workbench.path("pur.problem"));
        Timetable published = TimetableFiles.read(data.resolve("toronto-solutions/pur-s-93.sol"), model);
        Path timetableFile = workbench.path("published.timetable");
        Timetables.setProblem(published, timetableFile, problemFile);
        SmallSession.save(published, timetableFile);
        Path small = SmallSession.saveTimetable(workbench);

        System.out.println(StallMeter.HEADER);
        measure("First problem opened (4 exams)",
                () -> new EditorPage(ui, workbench.open(workbench.path("small.problem"))).awaitCard("Exams", "4"));
        measure("First timetable opened (4 exams)", () -> new TimetablePage(ui, workbench.open(small)));
        workbench.closeEditors();
        measure("Open the problem", () -> {
            problem = new EditorPage(ui, workbench.open(problemFile));
            problem.awaitCard("Exams", "2,419");
            ui.settle();
        });
        editProblem();
        measure("Open the timetable", () -> {
            timetable = new TimetablePage(ui, workbench.open(timetableFile));
            ui.settle();
        });
        editTimetable();
        workbench.open(problemFile);
        solve();
    }

    private void editProblem() {
        measure("Show the exams", () -> problem.page("Exams").table("Title").awaitRows(2419));
        measure("Edit a cell", () -> problem.table("Title").edit(0, "Title", "Algebra"));
        measure("Show the students", () -> problem.page("Students").table("Head count").awaitRows(students));
        TablePart table = problem.table("Head count");
        measure("Sort the students", () -> {
            table.sortBy("Exams");
            table.awaitRows(students);
        });
        measure("Search the students, and clear the search", () -> {
            table.search("nobody");
            table.awaitRows(0);
            table.search("");
            table.awaitRows(students);
        });
        measure("Delete a student, and undo", () -> {
            table.select(0);
            table.press("Delete");
            table.awaitRows(students - 1);
            workbench.menu("Edit", "Undo");
            table.awaitRows(students);
        });
        measure("Save the problem", workbench::save);
    }

    private void editTimetable() {
        measure("Drag an exam over every slot's colours", () -> {
            timetable.hold("0001", SLOTS);
            timetable.verdicts();
            ui.drop();
        });
        measure("Zoom to a day, and back", () -> {
            timetable.zoom("Day");
            timetable.zoom("Session");
        });
        measure("Filter by shared students, and clear the filter", () -> {
            timetable.filter("Shares students with", "0001");
            timetable.awaitText("of 2,419 exams");
            timetable.clearFilter();
        });
        measure("Pin every exam, and undo", () -> {
            timetable.click("0001");
            ui.press("ctrl+a", "p");
            timetable.awaitSpoken("Pinned");
            ui.press("ctrl+z");
            timetable.awaitPinned();
            timetable.click("0001");
        });
        measure("Take an exam out, and score", () -> {
            ui.press("Delete");
            timetable.awaitSlot("0001", 0);
        });
        measure("List the pairs behind a measure", () -> {
            timetable.clickCard("Adjacent days");
            timetable.table("Then").awaitFilled();
        });
        measure("List the students, worst off first",
                () -> timetable.page("Students").table("Clashes").awaitRows(students));
        measure("Save the timetable", workbench::save);
    }

    private void solve() {
        measure("Start solving", () -> {
            problem.press("Solve");
            ui.await("the run to start", () -> Job.getJobManager().find(SolverRun.FAMILY).length > 0);
            ui.settle();
        });
        long end = System.nanoTime() + SOLVING.toNanos();
        measure("Turn the pages while solving", () -> {
            while (System.nanoTime() < end) {
                Stream.of("Overview", "Exams", "Students").forEach(problem::page);
            }
        });
        assertTrue(Job.getJobManager().find(SolverRun.FAMILY).length > 0, "The run ended before the measurement did");
    }
}
