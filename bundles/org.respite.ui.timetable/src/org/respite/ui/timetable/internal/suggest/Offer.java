package org.respite.ui.timetable.internal.suggest;

import java.util.ArrayList;
import java.util.List;

import org.respite.core.Comparison;
import org.respite.core.Words;
import org.respite.core.suggest.Question;
import org.respite.core.suggest.Suggestion;
import org.respite.core.suggest.SuggestionText;
import org.respite.ui.timetable.internal.Plan;

/** A suggestion as the panel shows it: a short name for the list, and the whole story. */
record Offer(Suggestion suggestion, String name, String story) {

    /** @param inTheWay the rules that the exam would break if it alone moved */
    static Offer of(Plan plan, Question question, Suggestion suggestion, List<String> inTheWay) {
        SuggestionText text = new SuggestionText(plan.session(), plan.schedule(), suggestion);
        List<String> parts = new ArrayList<>(List.of(text.verdict() + ".\n" + text.people() + "."));
        if (question instanceof Question.HelpStudent help) {
            add(parts, "For this student:", text.figuresOf(help.student()));
        }
        add(parts, "What moves:", steps(plan, suggestion));
        add(parts, "In all:", text.figures());
        add(parts, "Who gains:", students(plan, suggestion.fortunes().gainers()));
        add(parts, "Who loses:", students(plan, suggestion.fortunes().losers()));
        add(parts, "If nothing else moved:", inTheWay);
        return new Offer(suggestion, name(plan, question, suggestion), String.join("\n\n", parts));
    }

    /** Rounded away from zero, as on the grid, so that a small change keeps its sign. */
    long points() {
        double points = suggestion.changes().points();
        return (long) (points < 0 ? Math.floor(points) : Math.ceil(points));
    }

    /** What tells it from the other answers to the question. */
    private static String name(Plan plan, Question question, Suggestion suggestion) {
        Comparison changes = suggestion.changes();
        int size = changes.moved().size() + changes.reseated().size();
        String moves = Words.count(size, "move");
        int slot = suggestion.result().slot(suggestion.exam());
        if (question instanceof Question.ToSlot) {
            return moves + "; " + Words.number(changes.worseOff()) + " worse off";
        }
        return question instanceof Question.HelpStudent
                ? plan.exam(suggestion.exam()).code() + " to " + plan.session().slots().get(slot).day()
                : plan.slotName(slot) + (size > 1 ? ", " + moves : "");
    }

    /** Shorter than the comparison's sentences, since the panel is narrow and the grid shows where each comes from. */
    private static List<String> steps(Plan plan, Suggestion suggestion) {
        List<String> steps = new ArrayList<>();
        for (Comparison.Change move : suggestion.changes().moved()) {
            steps.add(move.exam() == suggestion.exam() ? 0 : steps.size(),
                    plan.exam(move.exam()).code() + " to " + plan.slotName(move.to()));
        }
        for (Comparison.Change change : suggestion.changes().reseated()) {
            steps.add(plan.exam(change.exam()).code() + " only changes room, to " + Words.list(suggestion.result()
                    .seats(change.exam()).stream().map(seats -> plan.session().rooms().get(seats.room()).name())
                    .toList()));
        }
        return steps;
    }

    private static List<String> students(Plan plan, List<Integer> students) {
        return students.isEmpty() ? List.of()
                : List.of(Words.list(students.stream().map(plan.session().students()::get).toList()));
    }

    private static void add(List<String> parts, String heading, List<String> lines) {
        if (!lines.isEmpty()) {
            parts.add(heading + "\n" + String.join("\n", lines));
        }
    }
}
