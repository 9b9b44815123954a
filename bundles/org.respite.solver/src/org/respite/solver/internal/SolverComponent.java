package org.respite.solver.internal;

import org.osgi.service.component.annotations.Activate;
import org.osgi.service.component.annotations.Component;
import org.osgi.service.component.annotations.Reference;
import org.osgi.service.component.annotations.ReferencePolicyOption;
import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;
import org.respite.mcdm.McdmService;
import org.respite.solver.Result;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Solver;
import org.respite.solver.Start;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Footprint;
import org.respite.solver.internal.state.Sums;

/** Provides {@link Solver}. */
// Ranked below the default, so that any other provider replaces it.
@Component(property = "service.ranking:Integer=-1")
public final class SolverComponent implements Solver {

    private final FuzzyService fuzzy;
    private final McdmService mcdm;

    @Activate
    public SolverComponent(@Reference(policyOption = ReferencePolicyOption.GREEDY) FuzzyService fuzzy,
            @Reference(policyOption = ReferencePolicyOption.GREEDY) McdmService mcdm) {
        this.fuzzy = fuzzy;
        this.mcdm = mcdm;
    }

    @Override
    public Result solve(Instance instance, Settings settings, Start start, SearchListener listener) {
        return new SearchRun(instance, start, Context.of(settings, listener), fuzzy, mcdm).run();
    }

    @Override
    public void checkSize(Instance instance, Settings settings) {
        new Footprint(instance, new Sums(settings.aim().criteria())).fit(settings);
    }

    @Override
    public FuzzySystem defaultRuleBase() {
        return DefaultRuleBase.create();
    }
}
