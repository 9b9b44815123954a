package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import org.junit.jupiter.api.Test;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.ui.tests.application.ConsolePage;
import org.respite.ui.tests.driver.UiTest;

/** The console makes way for the timetable, and can be had back. */
class ConsoleRoomTest extends UiTest {
    @Test
    void itFoldsAfterAGoodRunAndStaysAfterAnImpossibleOne() {
        SolverConfiguration brief = Configurations.createDefault();
        brief.setMethod(Method.TABU);
        brief.setSeconds(0);
        brief.setIterations(5);
        SmallSession.save(brief, workbench.path("brief.solver"));
        solve(SmallSession.problem(), "small.problem");
        awaitResult("small.timetable");
        assertTrue(workbench.isConsoleFolded());

        ui.clickTool(workbench.shell(), "Console");
        ui.await("the console to unfold", () -> !workbench.isConsoleFolded());
        ui.screenshot("console-back");
        ui.click(ui.button(workbench.shell(), "Continue the Search"));
        awaitResult("small 2.timetable");
        assertTrue(workbench.isConsoleFolded());

        Problem cramped = SmallSession.problem();
        cramped.getSlots().subList(1, cramped.getSlots().size()).clear();
        solve(cramped, "cramped.problem");
        new ConsolePage(ui, workbench, 3).awaitMatch("(?s)No timetable can exist.*Open cramped");
        assertFalse(workbench.isConsoleFolded());
    }

    private void solve(Problem problem, String name) {
        workbench.open(SmallSession.save(problem, workbench.path(name)));
        workbench.menu("Timetable", "Solve");
    }

    private void awaitResult(String name) {
        ui.await(name + " to open", () -> workbench.page().getActiveEditor().getTitle().equals(name));
    }
}
