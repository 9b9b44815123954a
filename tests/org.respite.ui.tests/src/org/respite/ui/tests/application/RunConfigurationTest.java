package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;

import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.respite.core.Assessment;
import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.launch.SolverRun;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Student;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;

class RunConfigurationTest extends ExampleSession {
    @Test
    void twoRunsGoAtOnceAndWriteAFileEach() throws InputException {
        openExample();
        Tree sessions = ui.find(workbench.shell(), Tree.class, tree -> tree.getItemCount() == 1
                && tree.getItem(0).getText().equals("Example"));
        ui.click(ui.item(sessions, "Example.problem"));
        ui.contextMenu(sessions, "Run As", "1 Exam Timetable");
        console(1).awaitMatch("Spreading exams|Calibrating");
        workbench.menu("Timetable", "Run History", "1 Example");
        console(2).awaitMatch("Spreading exams|Calibrating");
        assertEquals(2, Job.getJobManager().find(SolverRun.FAMILY).length);

        workbench.menu("Timetable", "Stop All Runs");
        console(1).awaitEnd();
        console(2).awaitEnd();
        Session session = Session.of(problem());
        assertTrue(Assessment.of(session, schedule(session, "Example")).feasible());
        assertTrue(Assessment.of(session, schedule(session, "Example 2")).feasible());
    }

    @Test
    void unsavedChangesAreOfferedForSavingFirst() throws InputException {
        openExample().type("Name", "Resits");
        ui.await("the edit", () -> workbench.page().getActiveEditor().isDirty());
        workbench.menu("Timetable", "Run As", "1 Exam Timetable");
        ui.click(ui.button(ui.shell("Save Resource"), "Save"));
        console(1).awaitMatch("exams to place");
        assertEquals("Resits", problem().getName());
    }

    @Test
    void aSharedSweepKeepsItsResultsAsAlternatives() throws InputException, IOException {
        openExample();
        RunDialog dialog = new RunDialog(ui, workbench);
        ui.screenshot("run-problem");
        dialog.tab("Settings").type("Time limit", "0.3");
        ui.screenshot("run-settings");
        dialog.tab("Sweep").type("Weights", "1, 1, 1").awaitRefusal("is not four weights");
        dialog.press("Use the Paper's Five").type("Seeds", "4").awaitText("solved 5 times");
        ui.screenshot("run-sweep");
        dialog.tab("Output").tick("Keep this configuration", true);
        ui.screenshot("run-output");
        dialog.run();

        console(1).awaitMatch("Run 5 of 5");
        console(1).awaitEnd();
        Timetable timetable = timetable("Example");
        assertFalse(timetable.getAlternatives().isEmpty());
        assertTrue(timetable.getAlternatives().stream().allMatch(each -> each.getLabel().endsWith("seed 4")));
        String shared = Files.readString(file("Example.launch"));
        assertTrue(shared.contains("value=\"Example/Example.problem\""), shared);
    }

    @Test
    void aLateEnrolmentIsRepairedAndThenImproved() throws InputException {
        openExample();
        SolverConfiguration brief = Configurations.createDefault();
        brief.setSeconds(0.7);
        NativeFiles.save(brief, file("Example.solver"));
        ui.clickTool(workbench.shell(), "Solve");
        workbench.awaitEditor(TIMETABLE_EDITOR);
        workbench.closeEditors();
        Session session = enrolOneStudentInTwoSimultaneousExams();
        Schedule before = schedule(session, "Example");
        assertFalse(Assessment.of(session, before).feasible());

        workbench.open(file("Example.timetable"));
        workbench.menu("Timetable", "Repair");
        console(2).awaitMatch("\\d exams? moved");
        Schedule repaired = schedule(session, "Example 2");
        assertTrue(Assessment.of(session, repaired).feasible());
        assertTrue(Comparison.of(session, before, repaired).moved().size() <= 3);

        ui.await("the repair to open", () -> workbench.page().getActiveEditor().getTitle().contains("Example 2"));
        workbench.menu("Timetable", "Improve");
        console(3).awaitEnd();
        Comparison improvement = Comparison.of(session, repaired, schedule(session, "Example 3"));
        assertTrue(improvement.after().noWorseThan(improvement.before()));
    }

    @Test
    void anImpossibleSessionIsExplainedAndNothingIsWritten() throws InputException {
        openExample();
        workbench.closeEditors();
        Problem problem = problem();
        Student keen = ProblemFactory.eINSTANCE.createStudent();
        keen.setCode("keen");
        keen.getExams().addAll(problem.getExams().subList(0, problem.getSlots().size() + 5));
        problem.getStudents().add(keen);
        NativeFiles.save(problem, file("Example.problem"));
        workbench.open(file("Example.problem"));

        workbench.menu("Timetable", "Solve");
        console(1).awaitMatch("(?s)No timetable can exist.*share.*Open Example.problem");
        ui.screenshot("impossible");
        assertFalse(workbench.isConsoleFolded());
        assertFalse(Files.exists(file("Example.timetable")));
    }

    private Session enrolOneStudentInTwoSimultaneousExams() throws InputException {
        Problem problem = problem();
        Schedule solved = schedule(Session.of(problem), "Example");
        Student late = ProblemFactory.eINSTANCE.createStudent();
        late.setCode("late");
        for (int second = 1; late.getExams().isEmpty(); second++) {
            for (int first = 0; first < second && late.getExams().isEmpty(); first++) {
                if (solved.slot(first) == solved.slot(second) && !isInARule(problem, first)) {
                    late.getExams().add(problem.getExams().get(first));
                    late.getExams().add(problem.getExams().get(second));
                }
            }
        }
        problem.getStudents().add(late);
        NativeFiles.save(problem, file("Example.problem"));
        return Session.of(problem);
    }

    private static boolean isInARule(Problem problem, int exam) {
        return problem.getRules().stream().anyMatch(rule -> rule.getExams().contains(problem.getExams().get(exam)));
    }
}
