package org.respite.solver.internal.run;

import java.util.Optional;

import org.respite.solver.Progress;
import org.respite.solver.SearchListener;
import org.respite.solver.instance.Measures;
import org.respite.solver.internal.state.Board;
import org.respite.solver.internal.state.Snapshot;
import org.respite.solver.internal.state.State;

/** Tells the listener of progress, seldom enough that listening never slows the search. */
public final class Reporter {

    private static final long PERIOD_NANOS = 100_000_000;

    private final SearchListener listener;
    private final Budget budget;
    private Progress.Stage stage = Progress.Stage.PLACING;
    private long dueNanos = System.nanoTime();

    public Reporter(SearchListener listener, Budget budget) {
        this.listener = listener;
        this.budget = budget;
    }

    public void begin(Progress.Stage next) {
        stage = next;
        dueNanos = System.nanoTime();
    }

    public boolean isDue() {
        return System.nanoTime() - dueNanos >= 0;
    }

    public void report(State state, Snapshot best, Optional<Progress.Move> move) {
        int unplaced = 0;
        for (int unit = 0; unit < best.slots().length; unit++) {
            unplaced += best.slots()[unit] == Board.NOWHERE ? state.units().members(unit).length : 0;
        }
        listener.progress(new Progress(stage, budget.iterations(), budget.seconds(), budget.fraction(),
                Measures.of(state.board().sums()), best.measures(), unplaced, move, () -> state.toAssignment(best)));
        dueNanos = System.nanoTime() + PERIOD_NANOS;
    }
}
