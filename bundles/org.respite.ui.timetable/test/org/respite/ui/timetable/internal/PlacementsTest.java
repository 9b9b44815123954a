package org.respite.ui.timetable.internal;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.Random;

import org.eclipse.emf.common.command.BasicCommandStack;
import org.eclipse.emf.edit.domain.AdapterFactoryEditingDomain;
import org.eclipse.emf.edit.provider.ComposedAdapterFactory;
import org.junit.jupiter.api.Test;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Timetables;
import org.respite.example.Example;
import org.respite.model.problem.Problem;
import org.respite.model.timetable.Timetable;
import org.respite.solver.instance.Assignment;
import org.respite.ui.editor.Edits;

class PlacementsTest {

    @Test
    void movingOneExamOfLastYearsTimetableLeavesTheRestInTheirSlots() {
        Problem problem = Example.create();
        Session lastYear = Session.of(problem);
        int[] slots = new Random(2).ints(lastYear.exams().size(), 0, lastYear.slots().size()).toArray();
        Timetable timetable = Timetables.toModel(lastYear, Schedule.of(Assignment.of(slots)));
        problem.getSlots().forEach(slot -> slot.setDate(slot.getDate().plusWeeks(52)));
        Session session = Session.of(problem);
        Schedule before = Timetables.bind(session, timetable).schedule();
        Schedule after = before.with(0, (slots[0] + 1) % session.slots().size(), List.of());

        Edits edits = new Edits(new AdapterFactoryEditingDomain(new ComposedAdapterFactory(), new BasicCommandStack()),
                "");
        Placements.update(edits, timetable, session, before, after);
        edits.apply();

        assertEquals(after, Timetables.bind(session, timetable).schedule());
    }
}
