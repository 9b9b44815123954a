package org.respite.solver;

import java.util.function.BooleanSupplier;

import org.respite.fuzzy.FuzzyService;
import org.respite.fuzzy.FuzzySystem;
import org.respite.mcdm.McdmService;
import org.respite.solver.instance.Assignment;
import org.respite.solver.instance.Instance;
import org.respite.solver.internal.SolverComponent;
import org.respite.solver.internal.rearrange.ChainSearch;

/** The declarative service that searches for timetables. It has no state, so any number of runs may go at once. */
public interface Solver {

    /** The implementation that the component provides, for code that runs outside OSGi. */
    static Solver standard() {
        return new SolverComponent(FuzzyService.standard(), McdmService.standard());
    }

    /**
     * Searches until a limit is reached or the listener cancels. The exams that the result places break no hard rule;
     * those for which no place was found are left unplaced. With no time limit, equal arguments give equal results.
     *
     * @throws TooLargeException at once, if the search would not fit in memory
     */
    Result solve(Instance instance, Settings settings, Start start, SearchListener listener);

    /**
     * Refuses what {@link #solve} would, before anything else is spent on the problem.
     *
     * @throws TooLargeException if the search would not fit in memory
     */
    default void checkSize(Instance instance, Settings settings) {
    }

    /**
     * Prepares to look for small changes to a timetable. Pins must be among the instance's rules.
     *
     * @param judge whose reference is this timetable
     * @param cancelled is asked often, and ends a search with what it has
     */
    default Rearranger rearranger(Instance instance, Assignment assignment, Judge judge, BooleanSupplier cancelled) {
        return new ChainSearch(instance, assignment, judge, cancelled);
    }

    /** The rule base that gives tenures unless the user supplies one. */
    FuzzySystem defaultRuleBase();
}
