package org.respite.ui.run.internal.console;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.LongStream;
import java.util.stream.Stream;

import org.respite.core.Comparison;
import org.respite.core.Words;
import org.respite.core.solve.Outcome;
import org.respite.launch.RunEvent;
import org.respite.model.settings.Measure;
import org.respite.solver.instance.Measures;

/** What a console says. */
final class RunText {
    static final String KEY = Stream.of(Measure.values()).map(Words::name)
            .collect(Collectors.joining("/", "time, iteration, ", ", move")).toLowerCase(Locale.UK);
    private static final int MOST_MOVES_LISTED = 200;

    private RunText() {
    }

    static String line(RunEvent.Sample sample) {
        return String.format(Locale.UK, "%4.1fs %,d  now %s  best %s  %s", sample.seconds(), sample.iteration(),
                measures(sample.current()), measures(sample.best()),
                sample.unplaced() > 0 ? sample.unplaced() + " unplaced " + sample.move() : sample.move())
                .stripTrailing();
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
            return impossible.obstacles().stream().map(obstacle -> obstacle.message()).toList();
        }
        Outcome.Finished finished = (Outcome.Finished) outcome;
        List<String> lines = new ArrayList<>();
        finished.changes().ifPresent(changes -> lines.addAll(moves(changes)));
        if (!finished.assessment().unplaced().isEmpty()) {
            lines.add("Without a slot: " + finished.session().codes(finished.assessment().unplaced()) + ".");
        }
        lines.add(Stream.of(Measure.values()).map(measure -> Words.name(measure) + " "
                + Words.number(finished.assessment().measures().get(measure.getValue())))
                .collect(Collectors.joining(". ", "", ".")));
        return lines;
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

    private static String measures(Measures measures) {
        return LongStream.of(measures.toArray()).mapToObj(Long::toString).collect(Collectors.joining("/"));
    }
}
