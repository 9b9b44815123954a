package org.respite.core;

import java.util.ArrayList;
import java.util.List;

import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Scorer;

/**
 * What changes from one timetable of a session to another.
 *
 * @param moved the exams whose slot differs
 * @param reseated the exams that keep their slot but not their rooms
 * @param betterOff the students who gain, by {@link StudentLoad#BY_HARDSHIP}
 */
public record Comparison(List<Change> moved, List<Change> reseated, Measures before, Measures after, long betterOff,
        long worseOff) {

    /** One exam's slots in the two timetables, and a sentence that says what happened to it. */
    public record Change(int exam, int from, int to, String message) {
    }

    public static Comparison of(Session session, Schedule first, Schedule second) {
        List<Change> moved = new ArrayList<>();
        List<Change> reseated = new ArrayList<>();
        for (int exam = 0; exam < session.exams().size(); exam++) {
            String code = session.exams().get(exam).code();
            int from = first.slot(exam);
            int to = second.slot(exam);
            if (from != to) {
                moved.add(new Change(exam, from, to,
                        code + " moves from " + label(session, from) + " to " + label(session, to) + "."));
            } else if (!first.assignment().hasSameRooms(exam, second.assignment())) {
                reseated.add(new Change(exam, from, to, code + " stays in " + label(session, to) + " but moves from "
                        + rooms(session, first, exam) + " to " + rooms(session, second, exam) + "."));
            }
        }
        long better = 0;
        long worse = 0;
        for (int student = 0; student < session.students().size(); student++) {
            StudentLoad was = StudentLoad.of(session, first, student);
            int order = StudentLoad.BY_HARDSHIP.compare(StudentLoad.of(session, second, student), was);
            better += order < 0 ? was.headCount() : 0;
            worse += order > 0 ? was.headCount() : 0;
        }
        return new Comparison(List.copyOf(moved), List.copyOf(reseated),
                Scorer.score(session.instance(), first.assignment()).measures(),
                Scorer.score(session.instance(), second.assignment()).measures(), better, worse);
    }

    private static String label(Session session, int slot) {
        return slot == Assignment.UNPLACED ? "no slot" : session.slots().get(slot).label();
    }

    private static String rooms(Session session, Schedule schedule, int exam) {
        List<String> names = schedule.seats(exam).stream().map(seats -> session.rooms().get(seats.room()).name())
                .toList();
        return names.isEmpty() ? "no room" : Words.list(names);
    }
}
