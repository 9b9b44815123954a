package org.respite.ui.run.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

import org.respite.core.ClashArrangement;
import org.respite.core.Comparison;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.explain.Obstacle;
import org.respite.core.solve.Outcome;
import org.respite.launch.RunEvent;
import org.respite.solver.criteria.Scores;

/** What a console says. */
final class RunText {
    private static final int MOST_MOVES_LISTED = 200;
    private static final int MOST_IN_A_DIALOG = 6;

    private RunText() {
    }

    static String stage(RunEvent.Sample sample) {
        String label = sample.stage().label();
        return label.substring(0, 1).toUpperCase(Locale.UK) + label.substring(1);
    }

    /** The outcome in a few words. */
    static String verdict(Outcome outcome) {
        if (!(outcome instanceof Outcome.Finished finished)) {
            return "No timetable can exist, for the reasons below.";
        }
        if (!finished.assessment().feasible()) {
            return "No complete timetable was found in the time, though one may exist.";
        }
        return (finished.result().cancelled() ? "Stopped, keeping the best so far." : "Finished.")
                + " No hard rule is broken.";
    }

    static List<String> details(Outcome outcome) {
        if (outcome instanceof Outcome.Impossible impossible) {
            return impossible.obstacles().stream().map(Obstacle::forLogs).distinct().toList();
        }
        Outcome.Finished finished = (Outcome.Finished) outcome;
        List<String> lines = new ArrayList<>();
        finished.changes().ifPresent(changes -> lines.addAll(moves(changes)));
        if (!finished.assessment().unplaced().isEmpty()) {
            lines.add("Without a slot: " + finished.session().codes(finished.assessment().unplaced()) + ".");
        }
        ClashArrangement.of(finished.session(), finished.schedule()).stream().limit(MOST_MOVES_LISTED)
                .forEach(arrangement -> lines.add(describe(finished.session(), arrangement)));
        Scores scores = finished.assessment().scores();
        lines.add(scores.criteria().stream().map(each -> each.name() + " " + Words.value(scores.get(each)))
                .collect(Collectors.joining(". ", "", ".")));
        return lines;
    }

    /** What {@link #details} holds back, for a dialog; empty if nothing. */
    static String confidential(Outcome outcome) {
        if (!(outcome instanceof Outcome.Impossible impossible)) {
            return "";
        }
        List<String> all = impossible.obstacles().stream().filter(Obstacle::confidential).map(Obstacle::message)
                .toList();
        return all.stream().limit(MOST_IN_A_DIALOG).collect(Collectors.joining("\n\n"))
                + (all.size() > MOST_IN_A_DIALOG ? "\n\nAnd " + Words.number(all.size() - MOST_IN_A_DIALOG) + " more."
                        : "");
    }

    private static List<String> moves(Comparison changes) {
        List<String> lines = new ArrayList<>();
        if (changes.moved().size() <= MOST_MOVES_LISTED) {
            changes.moved().forEach(change -> lines.add(change.message()));
        }
        lines.add(Words.count(changes.moved().size(), "exam") + " moved, and "
                + Words.number(changes.reseated().size()) + " changed only rooms.");
        return lines;
    }

    /** It counts the students and names none, since a room alone would tell of their needs. */
    private static String describe(Session session, ClashArrangement arrangement) {
        long heads = arrangement.students().stream().mapToLong(session.instance().enrolments()::headCount).sum();
        return "Accepted clash, " + Words.count(heads, "student") + ": " + arrangement.papers().stream()
                .map(paper -> session.codes(List.of(paper.exam())) + (session.isDated()
                        ? " " + paper.start().toLocalTime() + "-" + paper.end().toLocalTime() : ""))
                .collect(Collectors.joining(", then "))
                + (session.isDated() ? " on " + arrangement.start().toLocalDate() : "")
                + arrangement.room().stream().mapToObj(room -> ", in " + session.rooms().get(room).name()).findFirst()
                        .orElse("") + ".";
    }
}
