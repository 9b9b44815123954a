package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicBoolean;

import org.junit.jupiter.api.Test;
import org.respite.ui.Latest;
import org.respite.ui.tests.driver.PlatformLog;
import org.respite.ui.tests.driver.UiTest;

class FailedWorkTest extends UiTest {

    @Test
    void aFailureIsShownAboveTheEditorUntilTheWorkSucceeds() {
        EditorPage editor = new EditorPage(ui,
                workbench.open(SmallSession.save(SmallSession.problem(), workbench.path("small.problem"))));
        editor.awaitCard("Exams", "4");
        AtomicBoolean failed = new AtomicBoolean();
        AtomicBoolean answered = new AtomicBoolean();
        ui.run(() -> new Latest(editor.editor.getActivePageInstance().getPartControl(), "Counting").compute(() -> {
            if (!failed.getAndSet(true)) {
                throw new IllegalStateException("on purpose");
            }
            return true;
        }, answered::set));
        try {
            editor.awaitText("Counting failed");
        } finally {
            assertThrows(AssertionError.class, PlatformLog::assertNoErrors, "The failure is logged too");
        }
        editor.follow("Try again");
        ui.await("the answer", answered::get);
        editor.awaitNoText("Counting failed");
    }
}
