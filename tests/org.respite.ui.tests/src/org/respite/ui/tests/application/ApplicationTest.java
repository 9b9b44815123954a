package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.ILog;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Tree;
import org.junit.jupiter.api.Test;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.problem.ProblemFactory;
import org.respite.ui.Workspace;
import org.respite.ui.tests.driver.PlatformLog;
import org.respite.ui.tests.driver.UiTest;

class ApplicationTest extends UiTest {
    @Test
    void theMenusHoldNothingForProgrammers() {
        List<String> menus = ui.menuLabels(workbench.shell());
        assertEquals(List.of("File", "Edit", "Timetable", "View", "Help"), menus);
        for (String menu : menus) {
            for (String item : ui.menuLabels(workbench.shell(), menu)) {
                assertFalse(item.matches("(?i).*(debug|project|breakpoint|delimiter|annotation|assist).*"), item);
            }
        }
    }

    @Test
    void solvingWithNoSessionSaysHowToGetOne() {
        ui.clickTool(workbench.shell(), "Solve");
        ui.awaitText(ui.shell("Nothing to solve"), "Import enrolments or open the example");
        ui.screenshot("nothing-to-solve");
    }

    @Test
    void aFolderCopiedIntoTheWorkspaceBecomesASessionThatCanBeDeleted() throws IOException, InputException {
        Path folder = Files.createDirectory(Workspace.path(ResourcesPlugin.getWorkspace().getRoot()).resolve("Resits"));
        NativeFiles.save(ProblemFactory.eINSTANCE.createProblem(), folder.resolve("Resits.problem"));
        workbench.menu("Help", "About");
        ui.click(ui.button(ui.shell("About"), "Close"));

        Tree sessions = ui.find(workbench.shell(), Tree.class, tree -> tree.getColumnCount() == 0);
        ui.click(ui.item(sessions, "Resits"));
        ui.press("Delete");
        Shell question = ui.shell("Delete Session");
        assertTrue(Files.exists(folder));
        ui.click(ui.button(question, "Delete"));
        ui.await("the session to go", () -> sessions.getItemCount() == 0 && !Files.exists(folder));
    }

    @Test
    void anErrorInThePlatformLogWouldFailATest() {
        ILog.of(getClass()).error("Logged on purpose, to show that the log is watched");
        assertThrows(AssertionError.class, PlatformLog::assertNoErrors);
    }
}
