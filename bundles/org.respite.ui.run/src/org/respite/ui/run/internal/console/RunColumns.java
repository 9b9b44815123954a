package org.respite.ui.run.internal.console;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.launch.RunEvent;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;
import org.respite.ui.Words;

/** The table of a run's progress, in a fixed-width font: a column for each criterion, under a heading of two lines. */
record RunColumns(List<Criterion> criteria) {

    private static final String LEAD = "%6s %13s";
    private static final int LEAST_WIDTH = 6;

    String headings() {
        return LEAD.formatted("", "") + cells(criterion -> halves(criterion.name()).get(0)).stripTrailing() + "\n"
                + LEAD.formatted("Time", "Iteration") + cells(criterion -> halves(criterion.name()).get(1));
    }

    /** The best timetable so far and, under it in a tabu stage, where the search is and how it got there. */
    String lines(RunEvent.Sample sample) {
        String best = LEAD.formatted(String.format(Locale.UK, "%.1fs", sample.seconds()),
                Words.number(sample.iteration())) + values(sample.bestScores())
                + (sample.unplaced() > 0 ? "  " + sample.unplaced() + " unplaced" : "");
        return sample.move().isEmpty() ? best
                : best + "\n" + LEAD.formatted("", "now") + values(sample.currentScores()) + "  " + sample.move();
    }

    private String values(Scores scores) {
        return cells(criterion -> scores.has(criterion) ? Words.value(scores.get(criterion)) : "");
    }

    private String cells(Function<Criterion, String> text) {
        return criteria.stream().map(criterion -> {
            int width = Math.max(LEAST_WIDTH, longest(halves(criterion.name())));
            return ("  %" + width + "s").formatted(text.apply(criterion));
        }).collect(Collectors.joining());
    }

    /** Broken at the space that leaves it narrowest. One word goes on the second line. */
    private static List<String> halves(String name) {
        return IntStream.iterate(name.length() - 1, at -> at > 0, at -> at - 1).filter(at -> name.charAt(at) == ' ')
                .mapToObj(at -> List.of(name.substring(0, at), name.substring(at + 1)))
                .min(Comparator.comparingInt(RunColumns::longest)).orElse(List.of("", name));
    }

    private static int longest(List<String> lines) {
        return lines.stream().mapToInt(String::length).max().orElse(0);
    }
}
