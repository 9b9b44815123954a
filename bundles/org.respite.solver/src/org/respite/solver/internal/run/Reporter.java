package org.respite.solver.internal.run;

import java.util.Optional;

import org.respite.solver.Progress;
import org.respite.solver.SearchListener;
import org.respite.solver.criteria.Scores;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Scorer;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;

/** Tells the listener of progress, seldom enough that listening never slows the search. */
public final class Reporter {

    private static final long PERIOD_NANOS = 100_000_000;

    private final SearchListener listener;
    private final Budget budget;
    private final Sums layout;
    private Progress.Stage stage = Progress.Stage.PLACING;
    private long dueNanos = System.nanoTime();

    public Reporter(SearchListener listener, Budget budget, Sums layout) {
        this.listener = listener;
        this.layout = layout;
        this.budget = budget;
    }

    public void begin(Progress.Stage next) {
        stage = next;
        dueNanos = System.nanoTime();
    }

    public void warn(String message) {
        listener.warning(message);
    }

    public boolean isDue() {
        return System.nanoTime() - dueNanos >= 0;
    }

    public void report(State state, Snapshot best, Optional<Progress.Move> move) {
        int unplaced = 0;
        for (int unit = 0; unit < best.slots().length; unit++) {
            unplaced += best.slots()[unit] == Board.NOWHERE ? state.units().members(unit).length : 0;
        }
        Assignment known = state.tariff().sums().count() == layout.count() ? null : state.toAssignment(best);
        // Placing keeps no further criterion, yet every report of a run has the same ones.
        Scores bestScores = known == null ? layout.scores(best.sums())
                : layout.scores(layout.of(Scorer.score(state.units().instance(), known).scores()));
        // The sums of a timetable with exams set aside would look better than any that can be had.
        boolean comparable = known == null && state.board().cast().isWhole();
        listener.progress(new Progress(stage, budget.iterations(), budget.seconds(), budget.fraction(),
                comparable ? layout.scores(state.board().sums()) : bestScores, bestScores, unplaced, move,
                () -> state.toAssignment(best)));
        dueNanos = System.nanoTime() + PERIOD_NANOS;
    }
}
