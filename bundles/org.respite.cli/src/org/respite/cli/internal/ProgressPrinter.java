package org.respite.cli.internal;

import java.util.Locale;
import java.util.function.Function;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.solve.RunListener;
import org.respite.solver.Progress;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Scores;

/** Shows a search as a table on standard error. Its rows grow rarer, so that a run of an hour fills no log. */
final class ProgressPrinter implements RunListener {

    private static final int LEAST_WIDTH = 9;
    private static final double SHORTEST_GAP_SECONDS = 1;
    private static final double LONGEST_GAP_SECONDS = 30;
    private static final double GAP_OVER_ELAPSED = 0.25;

    private final Terminal terminal;
    private final boolean quiet;
    private double nextRowSeconds;
    private boolean headed;

    ProgressPrinter(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    @Override
    public synchronized void started(Session session, String label) {
        nextRowSeconds = 0;
        headed = false;
        if (!quiet) {
            terminal.note(label.isEmpty() ? "Solving " + Words.count(session.exams().size(), "exam")
                    + ". Ctrl-C stops early and keeps the best so far." : label);
        }
    }

    @Override
    public synchronized void progress(Progress progress) {
        if (quiet || progress.seconds() < nextRowSeconds) {
            return;
        }
        nextRowSeconds = progress.seconds() + Math.min(LONGEST_GAP_SECONDS,
                Math.max(SHORTEST_GAP_SECONDS, progress.seconds() * GAP_OVER_ELAPSED));
        Scores best = progress.bestScores();
        if (!headed) {
            printRow("Time", "Done", best, Criterion::name, "Stage");
            headed = true;
        }
        printRow(String.format(Locale.ROOT, "%.1f s", progress.seconds()), (int) (100 * progress.fraction()) + "%",
                best, criterion -> Words.value(best.get(criterion)),
                progress.stage().label() + (progress.unplaced() > 0 ? ", " + progress.unplaced() + " to go" : ""));
    }

    private void printRow(String time, String done, Scores scores, Function<Criterion, String> cell, String stage) {
        StringBuilder row = new StringBuilder("%8s %5s ".formatted(time, done));
        for (Criterion criterion : scores.criteria()) {
            int width = Math.max(LEAST_WIDTH, criterion.name().length());
            row.append((" %" + width + "s").formatted(cell.apply(criterion)));
        }
        terminal.note(row + "  " + stage);
    }

    @Override
    public void warning(String message) {
        terminal.warn(message);
    }
}
