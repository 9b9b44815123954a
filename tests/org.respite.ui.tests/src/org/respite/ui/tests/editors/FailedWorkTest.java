package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;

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
        AtomicInteger cleared = new AtomicInteger();
        ui.run(() -> new Latest(editor.editor.getActivePageInstance().getPartControl(), "Counting").compute(() -> {
            if (!failed.getAndSet(true)) {
                throw new IllegalStateException("on purpose");
            }
            return true;
        }, answered::set, cleared::incrementAndGet));
        try {
            editor.awaitText("Counting failed");
        } finally {
            assertThrows(AssertionError.class, PlatformLog::assertNoErrors, "The failure is logged too");
        }
        assertEquals(1, cleared.get(), "The stale answer is taken off the screen");
        editor.follow("Try again");
        ui.await("the answer", answered::get);
        editor.awaitNoText("Counting failed");
        assertEquals(1, cleared.get());
    }
}
