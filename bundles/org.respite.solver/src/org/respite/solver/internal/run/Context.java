package org.respite.solver.internal.run;

import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.internal.state.Dice;

/** What the stages of one run share. The dice belong to the thread that started the run. */
public record Context(Settings settings, Budget budget, Reporter reporter, Dice dice) {

    public static Context of(Settings settings, SearchListener listener) {
        Budget budget = new Budget(settings, listener);
        return new Context(settings, budget, new Reporter(listener, budget), new Dice(settings.seed()));
    }
}
