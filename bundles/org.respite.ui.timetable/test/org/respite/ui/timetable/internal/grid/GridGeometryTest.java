package org.respite.ui.timetable.internal.grid;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Random;

import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.junit.jupiter.api.Test;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.example.Example;
import org.respite.model.timetable.TimetableFactory;
import org.respite.solver.instance.Assignment;
import org.respite.ui.timetable.internal.Plan;

class GridGeometryTest {

    /** Everything in a few slots, as after a hasty start, and some exams in none. */
    private static GridModel crowded() {
        Session session = Session.of(Example.create());
        int[] slots = new Random(1).ints(session.exams().size(), -1, 4).toArray();
        return new GridModel(new Plan(session, Schedule.of(Assignment.of(slots)),
                TimetableFactory.eINSTANCE.createTimetable()), Optional.empty());
    }

    @Test
    void everyExamCanBeReachedAndClickedAtAnySize() {
        GridModel model = crowded();
        for (Point size : List.of(new Point(10, 10), new Point(800, 330), new Point(2500, 1300))) {
            GridGeometry geometry = new GridGeometry(model, size, 18, 60, new HashMap<>());
            for (int exam = 0; exam < model.plan().session().exams().size(); exam++) {
                Rectangle place = geometry.turnTo(exam);
                assertEquals(OptionalInt.of(exam), geometry.examAt(place.x + 1, place.y + 1));
                assertEquals(place, geometry.cell(model.plan().schedule().slot(exam)).intersection(place));
            }
        }
    }

    @Test
    void thePagesOfACrowdedSlotShowEachExamOnce() {
        GridModel model = crowded();
        GridGeometry geometry = new GridGeometry(model, new Point(800, 330), 18, 60, new HashMap<>());
        assertTrue(geometry.more(0).isPresent());
        List<Integer> seen = new ArrayList<>(geometry.shown(0));
        while (geometry.remaining(0) > 0) {
            geometry.turnPage(0, 1);
            seen.addAll(geometry.shown(0));
        }
        assertEquals(model.exams(0), seen);
    }
}
