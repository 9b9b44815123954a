package org.respite.core.solve;

import java.nio.file.Path;
import java.util.Optional;

import org.respite.fuzzy.FuzzySystem;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Start;

/**
 * All that a run needs. Nothing may change the models while it goes.
 *
 * @param problemFile where the problem came from, for messages and for the timetable to refer to
 * @param ruleBase empty for the default
 * @param start a timetable whose pins hold, and which {@code mode} may ask to be repaired or improved
 * @param out where the best timetable is kept during the run and written at its end
 * @param strain the strain rule base; empty for the default if the configuration asks for strain, and else for none
 */
public record SolveRequest(Problem problem, Optional<Path> problemFile, SolverConfiguration configuration,
        Optional<FuzzySystem> ruleBase, Optional<Timetable> start, Start.Mode mode, Optional<Path> out,
        Optional<FuzzySystem> strain) {
    /** What a configuration says in place of a path to ask for the strain rules that Respite ships. */
    public static final String DEFAULT_STRAIN = "default";

    public SolveRequest(Problem problem, Optional<Path> problemFile, SolverConfiguration configuration,
            Optional<FuzzySystem> ruleBase, Optional<Timetable> start, Start.Mode mode, Optional<Path> out) {
        this(problem, problemFile, configuration, ruleBase, start, mode, out, Optional.empty());
    }

    public static SolveRequest of(Problem problem, SolverConfiguration configuration) {
        return new SolveRequest(problem, Optional.empty(), configuration, Optional.empty(), Optional.empty(),
                Start.Mode.FRESH, Optional.empty());
    }

    public SolveRequest withProblemFile(Path file) {
        return new SolveRequest(problem, Optional.of(file), configuration, ruleBase, start, mode, out, strain);
    }

    public SolveRequest withRuleBase(FuzzySystem system) {
        return new SolveRequest(problem, problemFile, configuration, Optional.of(system), start, mode, out, strain);
    }

    public SolveRequest withStrain(FuzzySystem system) {
        return new SolveRequest(problem, problemFile, configuration, ruleBase, start, mode, out, Optional.of(system));
    }

    /** With {@code FRESH}, only the timetable's pins are kept. */
    public SolveRequest withStart(Timetable timetable, Start.Mode how) {
        return new SolveRequest(problem, problemFile, configuration, ruleBase, Optional.of(timetable), how, out,
                strain);
    }

    public SolveRequest withOut(Path file) {
        return new SolveRequest(problem, problemFile, configuration, ruleBase, start, mode, Optional.of(file), strain);
    }

    /** The rule base file that a configuration saved at {@code file} names, if it names one. */
    public static Optional<Path> ruleBaseOf(SolverConfiguration configuration, Path file) {
        return configuration.getRuleBase().isBlank() ? Optional.empty()
                : Optional.of(file.toAbsolutePath().resolveSibling(configuration.getRuleBase()).normalize());
    }

    /** The strain rule base file that a configuration saved at {@code file} names, if it names one. */
    public static Optional<Path> strainOf(SolverConfiguration configuration, Path file) {
        return configuration.getStrain().isBlank() || configuration.getStrain().equals(DEFAULT_STRAIN)
                ? Optional.empty()
                : Optional.of(file.toAbsolutePath().resolveSibling(configuration.getStrain()).normalize());
    }
}
