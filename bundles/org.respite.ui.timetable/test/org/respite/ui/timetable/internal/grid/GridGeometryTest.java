package org.respite.ui.timetable.internal.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.time.LocalDate;
import java.time.LocalTime;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;
import java.util.Set;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.example.Example;
import org.respite.model.problem.Problem;
import org.respite.model.problem.ProblemFactory;
import org.respite.model.problem.Slot;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Seats;
import org.respite.ui.timetable.internal.Plan;

class GridGeometryTest {

    private static final GridGeometry.Metrics METRICS = new GridGeometry.Metrics(18, 60, 52);
    private static final Point LAPTOP = new Point(850, 400);

    private static GridModel model(Problem problem, int slotsUsed, Zoom zoom) {
        Session session = Session.of(problem);
        Schedule schedule = Schedule.of(Assignment.empty(session.exams().size()));
        Random random = new Random(1);
        for (int exam = 0; exam < session.exams().size(); exam++) {
            schedule = schedule.with(exam, random.nextInt(slotsUsed + 1) - (slotsUsed < 10 ? 1 : 0),
                    List.of(new Seats(random.nextInt(session.rooms().size()), session.exams().get(exam).students())));
        }
        return new GridModel(new GridModel.Outlook(
                new Plan(session, schedule, TimetableFactory.eINSTANCE.createTimetable()), zoom, 0, Optional.empty(),
                Set.of(), Optional.empty()));
    }

    /** Everything in a few slots, as after a hasty start, and some exams in none. */
    private static GridModel crowded(Zoom zoom) {
        return model(Example.create(), 4, zoom);
    }

    private static GridModel sixWeeks(Zoom zoom) {
        Problem problem = Example.create();
        problem.getSlots().clear();
        for (int index = 0; index < 90; index++) {
            Slot slot = ProblemFactory.eINSTANCE.createSlot();
            slot.setDate(LocalDate.of(2027, 5, 10).plusWeeks(index / 15).plusDays(index % 15 / 3));
            slot.setStart(LocalTime.of(9 + 4 * (index % 3), 0));
            problem.getSlots().add(slot);
        }
        return model(problem, 89, zoom);
    }

    private static void assertEveryExamCanBeClicked(GridGeometry geometry) {
        assertFalse(geometry.model().inSight().isEmpty());
        for (int exam : geometry.model().inSight()) {
            Rectangle place = geometry.turnTo(exam);
            assertEquals(exam, geometry.chipAt(place.x + 1, place.y + 1).orElseThrow().exam());
            assertEquals(place, geometry.cell(geometry.model().plan().schedule().slot(exam)).intersection(place));
        }
    }

    @Test
    void everyExamCanBeReachedAndClickedAtAnySize() {
        for (GridModel model : List.of(crowded(Zoom.SESSION), sixWeeks(Zoom.SESSION), sixWeeks(Zoom.WEEK))) {
            for (Point size : List.of(new Point(10, 10), LAPTOP, new Point(2500, 1300))) {
                assertEveryExamCanBeClicked(new CalendarGeometry(model, size, METRICS, new HashMap<>()));
            }
        }
        assertEveryExamCanBeClicked(new DayGeometry(crowded(Zoom.DAY), LAPTOP, METRICS, () -> 0));
    }

    @Test
    void thePagesOfACrowdedSlotShowEachExamOnce() {
        GridModel model = crowded(Zoom.SESSION);
        CalendarGeometry geometry = new CalendarGeometry(model, LAPTOP, METRICS, new HashMap<>());
        assertTrue(geometry.hasPages(0));
        List<GridGeometry.Chip> seen = new ArrayList<>(geometry.chips(0));
        while (geometry.remaining(0) > 0) {
            geometry.turnPage(0);
            seen.addAll(geometry.chips(0));
        }
        assertEquals(model.exams(0), seen.stream().map(GridGeometry.Chip::exam).toList());
    }

    @Test
    void sixWeeksFitALaptopInWholeWeeks() {
        CalendarGeometry geometry = new CalendarGeometry(sixWeeks(Zoom.SESSION), LAPTOP, METRICS, new HashMap<>());
        for (int slot = 0; slot < 90; slot++) {
            Rectangle cell = geometry.cell(slot);
            assertEquals(cell, cell.intersection(new Rectangle(0, 0, LAPTOP.x, LAPTOP.y)));
            assertEquals(OptionalInt.of(slot), geometry.slotAt(cell.x, cell.y));
            assertTrue(geometry.footer(slot).isPresent());
            assertEquals(geometry.cell(slot / 15 * 15 + slot % 3).y, cell.y);
        }
    }

    @Test
    void aDayShowsEachExamInTheRowOfItsRoom() {
        GridModel model = crowded(Zoom.DAY);
        DayGeometry geometry = new DayGeometry(model, LAPTOP, METRICS, () -> 0);
        for (int exam : model.inSight()) {
            assertEquals(model.plan().isPlaced(exam) ? model.plan().roomsOf(exam).get(0) : GridGeometry.NO_ROOM,
                    geometry.roomAt(geometry.turnTo(exam).y));
        }
    }
}
