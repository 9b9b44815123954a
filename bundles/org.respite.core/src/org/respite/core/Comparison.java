package org.respite.core;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalLong;

import org.respite.core.solve.Judges;
import org.respite.solver.Judge;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Measures;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/**
 * What changes from one timetable of a session to another.
 *
 * @param moved the exams whose slot differs
 * @param reseated the exams that keep their slot but not their rooms
 * @param betterOff the students who gain, by {@link StudentLoad#BY_BURDEN}
 * @param points what the second timetable costs more than the first, by the {@link Judge}; negative if it is better
 */
public record Comparison(List<Change> moved, List<Change> reseated, Measures before, Measures after, long betterOff,
        long worseOff, Score first, Score second, double points) {

    /** One exam's slots in the two timetables, and a sentence that says what happened to it. */
    public record Change(int exam, int from, int to, String message) {
    }

    public Comparison(List<Change> moved, List<Change> reseated, Score first, Score second, long betterOff,
            long worseOff, double points) {
        this(moved, reseated, Measures.from(first.scores()), Measures.from(second.scores()), betterOff, worseOff, first,
                second, points);
    }

    /** @deprecated give the whole scores */
    @Deprecated
    public Comparison(List<Change> moved, List<Change> reseated, Measures before, Measures after, long betterOff,
            long worseOff) {
        this(moved, reseated, new Score(before, 0, 0, 0, OptionalLong.empty(), List.of(), List.of()),
                new Score(after, 0, 0, 0, OptionalLong.empty(), List.of(), List.of()), betterOff, worseOff, 0);
    }

    /** Under the default settings. */
    public static Comparison of(Session session, Schedule first, Schedule second) {
        return of(session, first, second, Judges.byDefault(session, first));
    }

    public static Comparison of(Session session, Schedule first, Schedule second, Judge judge) {
        return of(session, first, Scorer.score(session.instance(), first.assignment()), second,
                Fortunes.of(session, first, second, judge), judge);
    }

    /** For a caller who has the first timetable's score already, and knows who gains and loses. */
    public static Comparison of(Session session, Schedule first, Score old, Schedule second, Fortunes fortunes,
            Judge judge) {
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
        Score now = Scorer.score(session.instance(), second.assignment());
        return new Comparison(List.copyOf(moved), List.copyOf(reseated), old, now, heads(session, fortunes.gainers()),
                heads(session, fortunes.losers()), judge.points(now) - judge.points(old));
    }

    private static long heads(Session session, List<Integer> students) {
        return students.stream().mapToLong(session.instance().enrolments()::headCount).sum();
    }

    /** Which timetable is better, as a sentence. One that breaks a rule is worse than any that does not. */
    public String verdict() {
        if (first.feasible() != second.feasible()) {
            return second.feasible() ? "The second is better: the first is incomplete or breaks a rule."
                    : "The first is better: the second is incomplete or breaks a rule.";
        }
        return points == 0 ? "By your preferences, the two are equally good."
                : "By your preferences, the " + (points < 0 ? "second" : "first") + " is better.";
    }

    /** @deprecated use {@link #first} */
    @Deprecated
    @Override
    public Measures before() {
        return before;
    }

    /** @deprecated use {@link #second} */
    @Deprecated
    @Override
    public Measures after() {
        return after;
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
