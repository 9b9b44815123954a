package org.respite.solver.internal.run;

import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.internal.state.Dice;
import org.respite.solver.internal.state.Sums;

/** What the stages of one run share. The dice belong to the thread that started the run. */
public record Context(Settings settings, Sums layout, Budget budget, Reporter reporter, Dice dice) {
    public static Context of(Settings settings, SearchListener listener) {
        Budget budget = new Budget(settings, listener);
        Sums layout = new Sums(settings.aim().criteria());
        return new Context(settings, layout, budget, new Reporter(listener, budget, layout), new Dice(settings.seed()));
    }
}
