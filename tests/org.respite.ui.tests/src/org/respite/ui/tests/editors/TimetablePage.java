package org.respite.ui.tests.editors;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IEditorPart;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.timetable.internal.Focus;
import org.respite.ui.timetable.internal.TimetableEditor;
import org.respite.ui.timetable.internal.grid.GridBar;
import org.respite.ui.timetable.internal.grid.TimetableGrid;
import org.respite.ui.timetable.internal.grid.Verdict;

/** An open timetable editor. Slots are numbered from 1, as on screen. */
public final class TimetablePage extends EditorPage {

    private final TimetableEditor timetable;

    public TimetablePage(Driver ui, IEditorPart part) {
        super(ui, part);
        timetable = (TimetableEditor) part;
        ui.await("the timetable to be scored", timetable::isScored);
    }

    public void click(String exam) {
        ui.click(examPoint(exam));
    }

    public void clickSlot(int slot) {
        ui.click(slotPoint(slot));
    }

    public void drag(String exam, int slot) {
        ui.drag(examPoint(exam), slotPoint(slot));
    }

    public void hold(String exam, int slot) {
        ui.dragWithoutDropping(examPoint(exam), slotPoint(slot));
    }

    /** How each slot is coloured for the exam in hand. */
    public List<Verdict> verdicts() {
        var focus = grid().focus();
        ui.await("the slots to be coloured", () -> focus.option(0).isPresent());
        return ui.get(() -> IntStream.range(0, focus.plan().session().slots().size()).mapToObj(
                slot -> Verdict.of(focus.option(slot).orElseThrow(), focus.plan().schedule().slot(focus.exam())))
                        .toList());
    }

    public void awaitMarked(String... exams) {
        TimetableGrid grid = grid();
        ui.await("exams to be marked",
                () -> grid.focus().marked().equals(Stream.of(exams).map(this::index).collect(Collectors.toSet())));
    }

    public void clickWith(String modifier, String exam) {
        ui.clickWith(modifier, examPoint(exam));
    }

    public void doubleClickSlot(int slot) {
        ui.doubleClick(slotPoint(slot));
    }

    /** In the view of one day. */
    public void dragToRoom(String exam, int slot, String room) {
        Point from = examPoint(exam);
        TimetableGrid grid = grid();
        ui.drag(from, middle(grid,
                ui.get(() -> grid.roomCell(slot - 1, timetable.plan().session().findRoom(room).orElseThrow()))));
    }

    /** What the grid can be filtered by. */
    public List<String> filters() {
        Combo facets = facets();
        return ui.get(() -> List.of(facets.getItems()));
    }

    /** Chooses the value from its list, or types it where there is none. */
    public void filter(String facet, String value) {
        Combo facets = facets();
        ui.choose(facets, facet);
        Control field = ui.find(ui.find(root, GridBar.class), Control.class,
                each -> each != facets && (each instanceof Combo || each instanceof Text));
        if (field instanceof Combo list) {
            ui.choose(list, value);
        } else {
            ui.replaceText(field, value);
        }
    }

    public void clearFilter() {
        ui.choose(facets(), "All exams");
    }

    public void zoom(String button) {
        ui.click(ui.button(ui.find(root, GridBar.class), button));
    }

    public void awaitShown(String... exams) {
        awaitExams("shown", grid()::examsInSight, exams);
    }

    public void awaitSelected(String... exams) {
        awaitExams("selected", grid().focus()::selection, exams);
    }

    public void awaitSharing(String... exams) {
        Focus focus = grid().focus();
        awaitExams("marked as sharing", () -> focus.shared().keySet(), exams);
    }

    public void awaitPinned(String... exams) {
        awaitExams("pinned", () -> timetable.plan().schedule().pinned(), exams);
    }

    public void awaitRooms(String exam, String rooms) {
        ui.await(exam + " to be in " + rooms, () -> timetable.plan().where(index(exam)).equals(rooms));
    }

    /** Waits for the grid's accessible name to hold these words. */
    public void awaitSpoken(String part) {
        TimetableGrid grid = grid();
        ui.await("the grid to say " + part, () -> grid.spoken().contains(part));
    }

    public void menu(String item) {
        ui.contextMenu(grid(), item);
    }

    private void awaitExams(String how, Supplier<Collection<Integer>> actual, String... exams) {
        ui.await("just " + List.of(exams) + " to be " + how, () -> timetable.isScored()
                && Set.copyOf(actual.get()).equals(Stream.of(exams).map(this::index).collect(Collectors.toSet())));
    }

    private Combo facets() {
        return ui.find(ui.find(root, GridBar.class), Combo.class, combo -> combo.getItemCount() > 0);
    }

    /** Slot 0 stands for none. */
    public void awaitSlot(String exam, int slot) {
        ui.await(exam + " to be in slot " + slot,
                () -> timetable.isScored() && timetable.plan().schedule().slot(index(exam)) == slot - 1);
    }

    private TimetableGrid grid() {
        return ui.find(root, TimetableGrid.class);
    }

    private int index(String exam) {
        return timetable.plan().session().findExam(exam).orElseThrow();
    }

    private Point examPoint(String exam) {
        ui.await("the timetable to be scored", timetable::isScored);
        TimetableGrid grid = grid();
        return middle(grid, ui.get(() -> grid.reveal(index(exam))));
    }

    private Point slotPoint(int slot) {
        TimetableGrid grid = grid();
        return middle(grid, ui.get(() -> grid.caption(slot - 1)));
    }

    private Point middle(Control control, Rectangle place) {
        return ui.at(control, place.x + place.width / 2, place.y + place.height / 2);
    }
}
