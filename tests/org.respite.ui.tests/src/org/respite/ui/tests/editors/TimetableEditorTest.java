package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.respite.core.solve.Preset;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.Configurations;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Rule;
import org.respite.model.problem.RuleKind;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.model.timetable.TimetableFactory;
import org.respite.ui.Card;
import org.respite.ui.Workspace;
import org.respite.ui.editor.ModelEditor;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.timetable.internal.grid.Verdict;

class TimetableEditorTest extends UiTest {

    private Path file;
    private TimetablePage editor;

    @BeforeEach
    void open() {
        file = SmallSession.saveTimetable(workbench);
        editor = new TimetablePage(ui, workbench.open(file));
    }

    @Test
    void draggingColoursEverySlotAndScoresTheMove() throws InputException {
        editor.awaitCard("Back to back", "3");
        editor.hold("PHYS", 5);
        // Even the next day is better for three students than sitting the papers back to back.
        assertEquals(List.of(Verdict.CLASH, Verdict.CURRENT, Verdict.BETTER, Verdict.BETTER, Verdict.BETTER,
                Verdict.BETTER), editor.verdicts());
        ui.drop();
        editor.awaitCard("Back to back", "0");
        ui.press("ctrl+z");
        editor.awaitCard("Back to back", "3");
        workbench.menu("Edit", "Redo");
        workbench.save();
        Placement saved = NativeFiles.load(file, Timetable.class).getPlacements().get(1);
        assertEquals(List.of("PHYS", 5, SmallSession.MONDAY.plusDays(2), "Lab"),
                List.of(saved.getExam(), saved.getSlot(), saved.getDate(), saved.getSeatings().get(0).getRoom()));
    }

    @Test
    void aClashIsRefusedWithItsReasonUntilTheUserInsists() {
        editor.drag("PHYS", 1);
        editor.awaitText("they share 3 students");
        assertFalse(editor.isDirty());
        editor.press("Move here anyway");
        editor.awaitSlot("PHYS", 1);
        editor.awaitCard("Broken rules", "1");
    }

    @Test
    void theKeyboardMovesPinsAndUnplaces() {
        editor.click("MATH");
        ui.press("Right", "space", "Right", "Down", "Return");
        editor.awaitSlot("CHEM", 6);
        ui.press("p", "Up", "Delete");
        editor.awaitSlot("PHYS", 0);
        editor.drag("PHYS", 4);
        editor.awaitSlot("PHYS", 4);
        editor.page("Exams").table("Pinned").awaitColumn("Pinned", "", "", "pinned", "");
    }

    @Test
    void solvingAgainKeepsThePinsAndImprovesTheRest() {
        editor.click("PHYS");
        editor.press("Pinned");
        workbench.save();
        editor.press("Solve again");
        Stream.of("Back to back", "Same day", "Adjacent days").forEach(measure -> ui.await(measure + " to fall to 0",
                () -> Widgets.visible(workbench.shell(), Card.class)
                        .anyMatch(card -> card.title().equals(measure) && card.value().equals("0"))));
        new TimetablePage(ui, workbench.awaitEditor("org.respite.ui.timetable.editor")).awaitSlot("PHYS", 2);
    }

    @Test
    void aCopyInAnotherFolderStillFindsItsProblem(@TempDir Path elsewhere) {
        Path copy = elsewhere.resolve("copy.timetable");
        ui.run(() -> ((ModelEditor<?>) workbench.page().getActiveEditor()).saveAs(copy));
        editor.drag("PHYS", 5);
        workbench.save();
        workbench.closeEditors();
        new TimetablePage(ui, ui.get(() -> Workspace.open(workbench.page(), copy))).awaitSlot("PHYS", 5);
        new TimetablePage(ui, workbench.open(file)).awaitSlot("PHYS", 2);
    }

    @Test
    void measuresLeadToTheirPairsAndStudents() {
        editor.clickCard("Adjacent days");
        TablePart pairs = editor.table("Then");
        pairs.awaitColumn("Then", "CHEM");
        pairs.select(0);
        editor.awaitMarked("MATH", "CHEM");
        TablePart students = editor.page("Students").table("Clashes");
        students.awaitColumn("Back to back", "1", "1", "1", "0", "0", "0", "0");
        students.search("s3");
        editor.table("When").awaitColumn("Exam", "MATH Algebra", "CHEM Bonding");
    }

    @Test
    void aMoveThatAWishDecidesIsNotCreditedToTheStudents() {
        assertFalse(editor.cards().contains("Wishes"));
        Problem problem = SmallSession.problem();
        Rule early = ProblemFactory.eINSTANCE.createRule();
        early.setKind(RuleKind.EARLY);
        early.getExams().addAll(problem.getExams().subList(2, 4));
        problem.getRules().add(early);
        SmallSession.save(problem, workbench.path("small.problem"));
        editor.awaitCard("Wishes", "12");
        editor.click("HIST");
        editor.clickSlot(5);
        editor.awaitText("Possible, but worse for a wish");
        editor.awaitText("Wishes: +22 points");
        editor.click("PHYS");
        editor.clickSlot(5);
        editor.awaitText("Better for students");

        editor.clickCard("Wishes");
        TablePart wishes = editor.table("Points");
        wishes.awaitColumn("Wish", "CHEM and HIST should come early (rule 1)");
        wishes.select(0);
        editor.awaitMarked("CHEM", "HIST");
    }

    @Test
    void theColoursFollowTheSettingsOfTheTimetablesRun() throws InputException {
        Timetable timetable = NativeFiles.load(file, Timetable.class);
        SolverConfiguration settings = Configurations.createDefault();
        Preset.setWeights(settings, List.of(0.0, 0.0, 1.0, 0.0));
        timetable.setRun(TimetableFactory.eINSTANCE.createRunRecord());
        timetable.getRun().setSettings(settings);
        workbench.closeEditors();
        editor = new TimetablePage(ui, workbench.open(SmallSession.save(timetable, file)));
        editor.click("PHYS");
        assertEquals(List.of(Verdict.CLASH, Verdict.CURRENT, Verdict.WORSE, Verdict.WORSE, Verdict.SAME, Verdict.SAME),
                editor.verdicts());
    }

    @Test
    void cardsLeadToTheStudentsAndSittingsBehindThem() {
        editor.clickCard("Room sittings");
        editor.table("Room").awaitRows(4);
        Problem problem = SmallSession.problem();
        problem.getStudents().get(2).getExams().add(problem.getExams().get(1));
        problem.getSlots().get(2).setStart(LocalTime.of(5, 0));
        SmallSession.save(problem, workbench.path("small.problem"));
        editor.awaitText("The problem has changed");
        editor.drag("CHEM", 3);
        editor.awaitCard("Three in 24 hours", "1");
        editor.clickCard("Three in 24 hours");
        TablePart students = editor.table("Student");
        students.awaitColumn("Student", "s3");
        students.select(0);
        editor.awaitMarked("MATH", "PHYS", "CHEM");
    }

    @Test
    void withOnlyEnrolmentsThereAreTheFourMeasuresAndNoOther() {
        Problem problem = SmallSession.problem();
        problem.setDated(false);
        problem.getRooms().clear();
        SmallSession.save(problem, workbench.path("small.problem"));
        ui.await("the other cards to go", () -> editor.cards()
                .equals(List.of("Broken rules", "Back to back", "Same day", "Adjacent days", "Overnight")));
    }

    @Test
    void theRoomsOfAnExamCanBeChanged() {
        TablePart seatings = editor.page("Rooms").table("Seats left");
        seatings.search("PHYS");
        seatings.awaitColumn("Room", "Lab");
        seatings.open(0);
        Shell dialog = ui.shell("Rooms for PHYS");
        Table rooms = ui.find(dialog, Table.class);
        for (int room = 0; room < 2; room++) {
            ui.click(ui.cell(rooms, room, 0));
            ui.press("space");
        }
        ui.click(ui.button(dialog, "OK"));
        seatings.awaitColumn("Room", "Hall");
        seatings.awaitColumn("Seats left", "7");
    }

    @Test
    void aChangedProblemSaysWhatIsOutOfDate() {
        Problem problem = SmallSession.problem();
        problem.getStudents().get(0).getExams().add(SmallSession.exam(problem, "LATE", ""));
        problem.getSlots().remove(2);
        SmallSession.save(problem, workbench.path("small.problem"));
        editor.awaitText("Exams that the timetable lacks: LATE");
        editor.awaitText("Exams whose slot no longer exists: CHEM");
        editor.drag("LATE", 5);
        editor.awaitNoText("LATE.");
        editor.follow("Accept the changes");
        editor.awaitNoText("The problem has changed");
        editor.awaitSlot("CHEM", 0);
    }

    @Test
    void withoutItsProblemATimetableStillListsItsExams() throws IOException {
        Files.delete(workbench.path("small.problem"));
        editor.awaitText("The problem of this timetable cannot be read");
        editor.page("Exams").table("Pinned").awaitColumn("Slot", "1", "2", "3", "1");
    }
}
