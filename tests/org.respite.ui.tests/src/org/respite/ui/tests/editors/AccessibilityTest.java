package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;

import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.console.IConsoleConstants;
import org.junit.jupiter.api.Test;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.Canvases;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.tests.driver.Widgets;

/** Walks the pages of every editor, as someone would who has no mouse, or cannot see them. */
class AccessibilityTest extends UiTest {
    private final List<String> faults = new ArrayList<>();
    private final Set<String> kinds = new TreeSet<>();

    @Test
    void everyCanvasHasANameAndTakesTheKeyboard() {
        Path timetable = SmallSession.saveTimetable(workbench);
        Problem problem = SmallSession.problem();
        Staff person = PeopleFactory.eINSTANCE.createStaff();
        person.setCode("ann");
        problem.getStaff().add(person);
        walk("problem", open(SmallSession.save(problem, workbench.path("small.problem"))));

        EditorPage editor = open(timetable);
        editor.page("Seats").press("Seat the students");
        canvas(editor, "Seating plan of");
        editor.page("Rota").press("Make the rota");
        ui.button(editor.root(), "Update the rota");
        walk("timetable", editor);

        workbench.menu("File", "New", "Solver Settings");
        walk("settings", loaded("org.respite.ui.settings.editor"));
        workbench.menu("File", "New", "Strain");
        walk("rules", loaded("org.respite.ui.rulebase.editor"));

        assertEquals(List.of(), faults);
        assertTrue(kinds.containsAll(List.of("Card", "ConflictPicture", "DayPicker", "Plot", "RoomChart", "RotaChart",
                "SeatChart", "TimetableGrid")), "The walk met only " + kinds);
    }

    @Test
    void picturesAreReadAndChangedByKeys() {
        EditorPage timetable = open(SmallSession.saveTimetable(workbench));
        Canvas rooms = focus(timetable.page("Rooms"), "How full each room is. Hall");
        ui.press("Down");
        awaitSpoken(rooms, "How full each room is. Lab");
        ui.screenshot("keys-rooms");

        EditorPage problem = open(workbench.path("small.problem"));
        Canvas shared = focus(problem, "Exams that share students. ");
        ui.press("Right");
        awaitSpoken(shared, "in common");
        ui.screenshot("keys-conflicts");
        Canvas days = focus(problem.page("Calendar"), "Exam days. Monday 10 May");
        ui.press("Right");
        awaitSpoken(days, "Tuesday 11 May, an exam day");
        ui.press("space");
        awaitSpoken(days, "Tuesday 11 May, no exams");
        ui.screenshot("keys-calendar");

        workbench.menu("File", "New", "Strain");
        Canvas terms = focus(loaded("org.respite.ui.rulebase.editor"), " terms. ");
        String before = ui.get(() -> Widgets.spoken(terms)).split("\\. ")[1];
        ui.press("Prior");
        assertNotEquals(before, ui.get(() -> Widgets.spoken(terms)).split("\\. ")[1]);
        ui.screenshot("keys-terms");
    }

    @Test
    void everyEmptyTableSaysWhatBelongsThere() {
        ui.awaitText(workbench.shell(), "Your sessions and their files will be listed here");
        workbench.showView(IConsoleConstants.ID_CONSOLE_VIEW);
        ui.awaitText(workbench.shell(), "Press Solve, and the progress");
        workbench.showView(IPageLayout.ID_PROBLEM_VIEW);
        ui.awaitText(workbench.shell(), "Anything wrong in an open file");
        ui.screenshot("empty-sessions");
        EditorPage editor = open(SmallSession.save(ProblemFactory.eINSTANCE.createProblem(),
                workbench.path("empty.problem")));
        ui.await("the problems to replace their hint", () -> Widgets.visible(workbench.shell(), Label.class)
                .noneMatch(label -> label.getText().startsWith("Anything wrong in")));
        for (String title : titles(editor)) {
            editor.page(title);
            ui.await("a hint in each table of " + title, () -> Widgets.visible(editor.root(), Table.class)
                    .filter(table -> table.getHeaderVisible() && table.getItemCount() == 0)
                    .allMatch(table -> Widgets.visible(table, Label.class).findAny().isPresent()));
        }
        editor.page("Exams").awaitText("The exams to be timetabled go here");
        ui.screenshot("empty-exams");
        editor.press("Add");
        ui.press("Return");
        editor.awaitNoText("The exams to be timetabled go here");
        editor.table("Title").search("nothing like it");
        editor.awaitText("No exam matches the search");
    }

    private EditorPage open(Path file) {
        return loaded(workbench.open(file).getSite().getId());
    }

    private EditorPage loaded(String id) {
        ModelEditor<?> editor = (ModelEditor<?>) workbench.awaitEditor(id);
        ui.await("the file to be read", editor::model);
        return new EditorPage(ui, editor);
    }

    private List<String> titles(EditorPage editor) {
        CTabFolder tabs = ui.find(editor.root(), CTabFolder.class);
        return ui.get(() -> Stream.of(tabs.getItems()).map(CTabItem::getText).map(String::strip).toList());
    }

    private void walk(String name, EditorPage editor) {
        for (String title : titles(editor)) {
            editor.page(title);
            ui.settle();
            Canvases met = ui.get(() -> Canvases.in(editor.root()));
            kinds.addAll(met.kinds());
            met.faults().forEach(fault -> faults.add(name + ", " + title + ": " + fault));
        }
    }

    private Canvas canvas(EditorPage editor, String spoken) {
        return ui.find(editor.root(), Canvas.class, canvas -> Widgets.spoken(canvas).contains(spoken));
    }

    private Canvas focus(EditorPage editor, String spoken) {
        Canvas canvas = canvas(editor, spoken);
        ui.middle(canvas);
        ui.await("the focus", canvas::setFocus);
        return canvas;
    }

    private void awaitSpoken(Canvas canvas, String words) {
        ui.await("a screen reader to be told " + words, () -> Widgets.spoken(canvas).contains(words));
    }
}
