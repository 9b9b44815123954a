package org.respite.benchmarks.suites;

import java.util.Arrays;
import java.util.List;

import org.respite.benchmarks.BenchmarkException;
import org.respite.benchmarks.Instance;
import org.respite.benchmarks.Options;
import org.respite.benchmarks.Suite;
import org.respite.benchmarks.Table;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.mcdm.Preferences;
import org.respite.model.Configurations;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Aim;
import org.respite.solver.SearchListener;
import org.respite.solver.Settings;
import org.respite.solver.Start;
import org.respite.solver.Tenure;
import org.respite.solver.internal.place.Construction;
import org.respite.solver.internal.run.Archive;
import org.respite.solver.internal.run.Compromise;
import org.respite.solver.internal.run.Context;
import org.respite.solver.internal.run.Objective;
import org.respite.solver.internal.state.State;
import org.respite.solver.internal.state.Sums;
import org.respite.solver.internal.tabu.TabuSearch;
import org.respite.solver.internal.tabu.TabuSearch.Upkeep;

/** What keeping chains and their sums between iterations is worth. */
public final class TabuRateSuite implements Suite {

    /** The rate of one search, and a digest of every timetable that it passed through. */
    private record Timing(double perSecond, long path) {
    }

    @Override
    public String description() {
        return "Iterations a second of the tabu search, against twins that rebuild every chain in each iteration.";
    }

    @Override
    public void run(Options options) throws Exception {
        long iterations = options.iterations(5000);
        Table table = new Table("Instance", "Respite", "Plain baseline", "Ratio", "Tabulating baseline", "Ratio");
        for (Instance instance : Instance.toronto(options, List.of("car-s"))) {
            Session session = Session.of(instance.read());
            // Each is run once beforehand, so that none is timed while it is being compiled.
            for (Upkeep upkeep : Upkeep.values()) {
                time(session, iterations, upkeep);
            }
            Timing plain = time(session, iterations, Upkeep.PLAIN);
            Timing tabulating = time(session, iterations, Upkeep.REBUILD);
            Timing own = time(session, iterations, Upkeep.INCREMENTAL);
            if (plain.path() != own.path() || tabulating.path() != own.path()) {
                throw new BenchmarkException("The searches chose different moves on " + instance.name());
            }
            table.add(instance.name(), Math.round(own.perSecond()),
                    Math.round(plain.perSecond()), "%.1f".formatted(own.perSecond() / plain.perSecond()),
                    Math.round(tabulating.perSecond()), "%.1f".formatted(own.perSecond() / tabulating.perSecond()));
        }
        table.print();
        System.out.printf("Iterations a second over %,d iterations of the whole Kempe neighbourhood, on one thread."
                + " All three chose the same moves.%n", iterations);
    }

    private static Timing time(Session session, long iterations, Upkeep upkeep) throws InputException {
        SolverConfiguration defaults = Configurations.createDefault();
        Preferences paper = SolverSettings.aim(defaults, session).preferences();
        Context context = Context.of(new Settings(Settings.Method.TABU,
                new Aim(Aim.Kind.COMPROMISE, paper, false, List.of()), 0, iterations, 1, 1,
                Settings.Neighbourhood.KEMPE, new Tenure.Fuzzy(Services.solver().defaultRuleBase()), 1),
                SearchListener.NONE);
        State state = Construction.build(session.instance(), Start.FRESH, context).state();
        Objective objective = new Compromise(Sums.PAPER, Services.mcdm().compromiseRatio(paper));
        TabuSearch search = new TabuSearch(state, context, objective,
                new Archive(objective, Sums.PAPER, paper, state.snapshot()), Services.fuzzy(), Services.mcdm());
        search.setUpkeep(upkeep);
        long path = 0;
        long done = 0;
        long start = System.nanoTime();
        for (; done < iterations && search.step(); done++) {
            path = 31 * path + Arrays.hashCode(state.snapshot().slots());
        }
        return new Timing(done * 1e9 / (System.nanoTime() - start), path);
    }
}
