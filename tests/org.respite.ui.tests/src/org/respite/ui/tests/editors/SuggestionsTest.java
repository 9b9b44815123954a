package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.util.List;
import java.util.Optional;

import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.timetable.internal.grid.TimetableGrid;

class SuggestionsTest extends UiTest {

    private TimetablePage editor;

    @BeforeEach
    void open() {
        editor = new TimetablePage(ui, workbench.open(SmallSession.saveTimetable(workbench)));
    }

    /** The slots, from 1, of MATH and PHYS in what the grid previews. */
    private Optional<List<Integer>> previewed() {
        TimetableGrid grid = ui.find(editor.root(), TimetableGrid.class);
        return ui.get(() -> grid.focus().preview()
                .map(preview -> List.of(preview.after().slot(0) + 1, preview.after().slot(1) + 1)));
    }

    private void awaitWays(int count) {
        Table ways = ui.find(editor.root(), Table.class);
        ui.await(count + " ways", () -> ways.getItemCount() == count);
    }

    @Test
    void aDropOnARedSlotLeadsToAWayThatIsPreviewedAndUndoneInOneStep() {
        editor.drag("PHYS", 1);
        awaitWays(5);
        editor.awaitText("What moves:\nPHYS to Mon 10 May 09:00\nMATH to Wed");
        editor.awaitText("Who gains:\ns4, s5 and s6");
        List<Integer> best = previewed().orElseThrow();
        assertEquals(1, best.get(1));
        assertFalse(editor.isDirty());

        editor.press("Apply");
        editor.awaitSlot("PHYS", 1);
        editor.awaitSlot("MATH", best.get(0));
        editor.awaitCard("Broken rules", "None");
        assertEquals(Optional.empty(), previewed());
        ui.press("ctrl+z");
        editor.awaitSlot("PHYS", 2);
        editor.awaitSlot("MATH", 1);
        assertFalse(editor.isDirty());
    }

    @Test
    void aPinInTheWayIsNamedAndTheKeyboardFindsAnotherSlot() {
        editor.click("MATH");
        ui.press("p");
        editor.drag("PHYS", 1);
        editor.awaitText("MATH is pinned");
        ui.press("Escape");
        editor.awaitText("Not here: a clash");
        ui.press("Escape", "s");
        editor.awaitText("The best slots for PHYS");
        awaitWays(4);
        ui.press("Down");
        editor.awaitText("PHYS to Wed 12 May 14:00");
        ui.press("Return");
        editor.awaitSlot("PHYS", 6);
    }

    @Test
    void aStudentIsHelpedFromTheirPageAndClosingEndsThePreview() {
        TablePart students = editor.page("Students").table("Clashes");
        students.awaitRows(7);
        students.select(0);
        students.press("Suggest help");
        editor.awaitText("Ways to help s4");
        editor.awaitText("For this student:\nBack to back -1");
        editor.press("Close");
        editor.awaitNoText("Ways to help");
        assertEquals(Optional.empty(), previewed());
        assertFalse(editor.isDirty());
    }
}
