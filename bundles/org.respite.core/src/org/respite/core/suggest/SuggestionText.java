package org.respite.core.suggest;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

import org.respite.core.Comparison;
import org.respite.core.Schedule;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Score;
import org.respite.solver.instance.Scorer;

/** A suggestion in words, for the command line and the workbench alike. */
public record SuggestionText(Session session, Schedule before, Suggestion suggestion) {
    /** "MA101 to Thu 13 May 09:30, with 2 other moves and 1 room change". */
    public String headline() {
        int exam = suggestion.exam();
        Session.SlotInfo slot = session.slots().get(suggestion.result().slot(exam));
        long others = changes().moved().stream().filter(change -> change.exam() != exam).count();
        List<String> extras = new ArrayList<>();
        if (others > 0) {
            extras.add(Words.count(others, "other move"));
        }
        if (!changes().reseated().isEmpty()) {
            extras.add(Words.count(changes().reseated().size(), "room change"));
        }
        return session.exams().get(exam).code() + (before.slot(exam) == suggestion.result().slot(exam) ? " stays on "
                : " to ") + slot.day() + " " + slot.time() + (extras.isEmpty() ? "" : ", with " + Words.list(extras));
    }

    /** "Better by 12 points", by the user's preferences. */
    public String verdict() {
        double size = Math.abs(changes().points());
        return size == 0 ? "No better or worse" : (changes().points() < 0 ? "Better by " : "Worse by ")
                + Words.count((long) Math.ceil(size), "point");
    }

    /** "12 students gain, 1 loses". */
    public String people() {
        long gain = changes().betterOff();
        long lose = changes().worseOff();
        return gain + lose == 0 ? "No student gains or loses" : Words.count(gain, "student")
                + (gain == 1 ? " gains, " : " gain, ") + Words.number(lose) + (lose == 1 ? " loses" : " lose");
    }

    /** A sentence for each move, the exam that was asked about first, and then for each change of room. */
    public List<String> steps() {
        return Stream.concat(changes().moved().stream()
                .sorted(Comparator.comparing(change -> change.exam() != suggestion.exam())),
                changes().reseated().stream()).map(Comparison.Change::message).toList();
    }

    /** "Back to back +3", for each figure that changes. */
    public List<String> figures() {
        List<String> figures = differences(changes().first().scores(), changes().second().scores());
        add(figures, "Points of missed wishes", changes().second().wishPoints() - changes().first().wishPoints());
        add(figures, "Accepted clashes", changes().second().acceptedClashes() - changes().first().acceptedClashes());
        add(figures, "Broken rules", changes().second().breaches().size() - changes().first().breaches().size());
        return figures;
    }

    /** The same for one student. */
    public List<String> figuresOf(int student) {
        Score was = Scorer.byStudent(session.instance(), before.assignment()).apply(student);
        Score now = Scorer.byStudent(session.instance(), suggestion.result().assignment()).apply(student);
        List<String> figures = differences(was.scores(), now.scores());
        add(figures, "Clashes", now.clashes() - was.clashes());
        add(figures, "Points of missed wishes", now.wishPoints() - was.wishPoints());
        return figures;
    }

    private List<String> differences(Scores first, Scores second) {
        List<String> figures = new ArrayList<>();
        for (Criterion criterion : session.criteria()) {
            add(figures, criterion.name(), second.minus(first).get(criterion));
        }
        return figures;
    }

    private static void add(List<String> figures, String name, double change) {
        if (change != 0) {
            figures.add(name + " " + Words.change(change));
        }
    }

    private Comparison changes() {
        return suggestion.changes();
    }
}
