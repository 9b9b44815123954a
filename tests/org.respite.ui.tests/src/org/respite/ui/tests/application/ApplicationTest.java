package org.respite.ui.tests.application;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.List;

import org.eclipse.core.runtime.ILog;
import org.junit.jupiter.api.Test;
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
    void anErrorInThePlatformLogWouldFailATest() {
        ILog.of(getClass()).error("Logged on purpose, to show that the log is watched");
        assertThrows(AssertionError.class, PlatformLog::assertNoErrors);
    }
}
