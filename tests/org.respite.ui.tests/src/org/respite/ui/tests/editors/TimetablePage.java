package org.respite.ui.tests.editors;

import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.eclipse.swt.widgets.Control;
import org.eclipse.ui.IEditorPart;
import org.respite.ui.tests.driver.Driver;
import org.respite.ui.timetable.internal.TimetableEditor;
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
