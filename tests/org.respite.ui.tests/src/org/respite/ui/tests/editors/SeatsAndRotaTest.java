package org.respite.ui.tests.editors;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.eclipse.core.resources.IFileState;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.respite.core.explain.SlotOption;
import org.respite.core.seating.Allocation;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.people.PeopleFactory;
import org.respite.model.people.Staff;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.ui.Workspace;
import org.respite.ui.tests.driver.UiTest;
import org.respite.ui.tests.driver.Widgets;
import org.respite.ui.timetable.internal.TimetableEditor;
import org.respite.ui.timetable.internal.seating.CellGrid;
import org.respite.ui.timetable.internal.seating.RotaChart;

/** The first sitting is MATH and HIST in the hall, which here is the only room. */
class SeatsAndRotaTest extends UiTest {

    private Path file;
    private Problem problem;
    private TimetableEditor part;
    private TimetablePage editor;

    @BeforeEach
    void open() throws InputException {
        file = SmallSession.saveTimetable(workbench);
        problem = SmallSession.problem();
        problem.getRooms().get(0).setColumns(5);
        for (String code : List.of("ann", "bob", "cy")) {
            Staff person = PeopleFactory.eINSTANCE.createStaff();
            person.setCode(code);
            person.setUnavailable(code.equals("cy") ? "Mon" : "");
            problem.getStaff().add(person);
        }
        SmallSession.save(problem, workbench.path("small.problem"));
        Timetable timetable = NativeFiles.load(file, Timetable.class);
        timetable.getPlacements().forEach(placement -> placement.getSeatings().get(0).setRoom("Hall"));
        part = (TimetableEditor) workbench.open(SmallSession.save(timetable, file));
        editor = new TimetablePage(ui, part);
    }

    private <T> void await(T expected, Function<Allocation, T> probe) {
        ui.await(expected.toString(), () -> part.allocator().isSettled() && part.allocator().allocation() != null
                && probe.apply(part.allocator().allocation()).equals(expected));
    }

    private void awaitSeats(String expected) {
        await(expected, now -> now.seats().sittings().get(0).seats().stream().map(seat -> seat.number()
                + (seat.pinned() ? "!" : "=") + now.seats().candidate(seat)).collect(Collectors.joining(" ")));
    }

    private void awaitTeam(String expected) {
        await(expected, now -> now.rota().team(now.seats().sittings().get(0)).stream()
                .map(duty -> problem.getStaff().get(duty.staff()).getCode() + (duty.pinned() ? "!" : ""))
                .collect(Collectors.joining(" ")));
    }

    private Point cell(int column, int row) {
        CellGrid grid = ui.find(editor.root(), CellGrid.class);
        Rectangle place = ui.get(() -> grid.reveal(new Point(column, row)));
        return ui.at(grid, place.x + place.width / 2, place.y + place.height / 2);
    }

    private void find(String field, String text) {
        ui.replaceText(ui.find(editor.root(), Text.class, each -> each.getMessage().startsWith(field)), text);
        ui.press("Return");
    }

    private void seat() {
        editor.page("Seats").press("Seat the students");
        awaitSeats("1=s2 2=s1 3=s3 5=s4 6=s5 8=s6");
        editor.awaitText("Seat 1, row 1: s2, MATH until 12:00");
    }

    @Test
    void studentsAreSwappedByDragAndKeyboardAndAPinOutlivesSeatingAfresh() {
        seat();
        ui.drag(cell(0, 0), cell(1, 0));
        awaitSeats("1=s1 2=s2 3=s3 5=s4 6=s5 8=s6");
        editor.awaitText("Seat 2, row 1: s2");
        ui.press("space", "End", "Down", "space");
        editor.awaitText("Seat 10, row 2: s2");
        ui.press("p");
        awaitSeats("1=s1 3=s3 5=s4 6=s5 8=s6 10!s2");
        editor.press("Seat afresh");
        awaitSeats("1=s3 2=s1 3=s4 5=s5 6=s6 10!s2");
        ui.press("ctrl+z");
        awaitSeats("1=s1 3=s3 5=s4 6=s5 8=s6 10!s2");
        find("Find a student", "S6");
        editor.awaitText("Seat 8, row 2: s6");
    }

    @Test
    void aBlockedSeatIsSavedInTheProblemAndCanBeUndone() throws InputException, IOException, CoreException {
        seat();
        byte[] before = Files.readAllBytes(workbench.path("small.problem"));
        ui.click(cell(0, 0));
        ui.press("b");
        editor.awaitText("Exams with students who have no seat: MATH");
        editor.awaitText("Seat 1, row 1: blocked");
        assertEquals(List.of(1),
                NativeFiles.load(workbench.path("small.problem"), Problem.class).getRooms().get(0).getBlockedSeats());
        IFileState[] versions = Workspace.file(workbench.path("small.problem")).orElseThrow().getHistory(null);
        try (InputStream earlier = versions[1].getContents()) {
            assertArrayEquals(before, earlier.readAllBytes());
        }
        ui.press("ctrl+z");
        awaitSeats("1=s2 2=s1 3=s3 5=s4 6=s5 8=s6");
    }

    @Test
    void seatsOutliveASaveAndGoOutOfDateWhenTheirExamMoves() {
        editor.page("Rota").press("Make the rota");
        await(3, now -> now.rota().duties().size());
        ui.run(() -> part.edit("Move", now -> SlotOption.of(part.plan().session(), now, 1, 4).result()));
        editor.awaitText("Exams with students who have no seat: PHYS. 1 duty no longer holds.");
        workbench.save();
        workbench.closeEditors();
        part = (TimetableEditor) workbench.open(file);
        editor = new TimetablePage(ui, part);
        editor.follow("Update seats and rota");
        await(List.of(0, 2, 4), now -> now.rota().duties().stream().map(duty -> duty.sitting().slot()).toList());
        editor.awaitNoText("no seat");
    }

    @Test
    void dutiesAreMovedRefusedRemovedAndChosen() {
        editor.page("Rota").press("Make the rota");
        await(3, now -> now.rota().duties().size());
        int first = ui.get(() -> part.allocator().allocation().rota().duties().get(0).staff());
        ui.drag(cell(0, first), cell(0, 2));
        editor.awaitText("cy is unavailable then.");
        ui.drag(cell(0, first), cell(0, 1 - first));
        awaitTeam(problem.getStaff().get(1 - first).getCode());
        ui.press("Delete");
        editor.table("Still needs").awaitColumn("Still needs", "1 more invigilator");
        Composite needs = ui.get(ui.find(editor.root(), Table.class)::getParent);
        ui.await("the shortage to be in sight", () -> needs.toDisplay(0, needs.getSize().y).y
                <= editor.root().toDisplay(0, editor.root().getSize().y).y);
        ui.click(cell(0, 0));
        ui.contextMenu(ui.find(editor.root(), RotaChart.class), "Hall (needs 1 more invigilator)");
        awaitTeam("ann!");
        ui.press("ctrl+z");
        awaitTeam("");
        find("Find a person", "CY");
        editor.awaitText("cy, Tue 11 May 09:00: Hall");
    }

    @Test
    void withNoStaffThereAreNeedsAndWithNoRoomsThereAreNoSuchPages() {
        problem.getStaff().clear();
        SmallSession.save(problem, workbench.path("small.problem"));
        editor.page("Rota").press("Count the invigilators");
        editor.table("Invigilators").awaitColumn("Students", "6", "3", "2");
        problem.getRooms().clear();
        SmallSession.save(problem, workbench.path("small.problem"));
        ui.await("the pages to go", () -> Widgets.visible(editor.root(), CTabFolder.class)
                .flatMap(tabs -> Stream.of(tabs.getItems())).map(CTabItem::getText)
                .noneMatch(text -> text.contains("Seats") || text.contains("Rota")));
    }
}
