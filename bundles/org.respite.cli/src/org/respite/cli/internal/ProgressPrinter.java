package org.respite.cli.internal;

import java.util.Locale;

import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.solve.RunListener;
import org.respite.solver.Progress;
import org.respite.solver.instance.Measures;

/** Shows a search as a table on standard error. Its rows grow rarer, so that a run of an hour fills no log. */
final class ProgressPrinter implements RunListener {

    private static final String ROW = "%8s %5s  %12s %9s %13s %9s  %s";
    private static final double SHORTEST_GAP_SECONDS = 1;
    private static final double LONGEST_GAP_SECONDS = 30;
    private static final double GAP_OVER_ELAPSED = 0.25;

    private final Terminal terminal;
    private final boolean quiet;
    private double nextRowSeconds;

    ProgressPrinter(Terminal terminal, boolean quiet) {
        this.terminal = terminal;
        this.quiet = quiet;
    }

    @Override
    public synchronized void started(Session session, String label) {
        nextRowSeconds = 0;
        if (!quiet) {
            terminal.note(label.isEmpty() ? "Solving " + Words.count(session.exams().size(), "exam")
                    + ". Ctrl-C stops early and keeps the best so far." : label);
            terminal.note(ROW.formatted("Time", "Done", "Back to back", "Same day", "Adjacent days", "Overnight",
                    "Stage"));
        }
    }

    @Override
    public synchronized void progress(Progress progress) {
        if (quiet || progress.seconds() < nextRowSeconds) {
            return;
        }
        nextRowSeconds = progress.seconds() + Math.min(LONGEST_GAP_SECONDS,
                Math.max(SHORTEST_GAP_SECONDS, progress.seconds() * GAP_OVER_ELAPSED));
        Measures best = progress.best();
        terminal.note(ROW.formatted(String.format(Locale.ROOT, "%.1f s", progress.seconds()),
                (int) (100 * progress.fraction()) + "%", Words.number(best.backToBack()),
                Words.number(best.sameDay()), Words.number(best.adjacentDays()), Words.number(best.overnight()),
                progress.stage().label() + (progress.unplaced() > 0 ? ", " + progress.unplaced() + " to go" : "")));
    }

    @Override
    public void warning(String message) {
        terminal.warn(message);
    }
}
