package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.Optional;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.core.Session;
import org.respite.core.solve.RunRecords;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;

import picocli.CommandLine.Option;

/** The options that say what timetables are scored on, for every command that scores one. */
final class CriteriaOptions {
    @Option(names = "--strain", paramLabel = "FILE|default", description = "Score strain too, by a rule base with the"
            + " inputs Gap and Length in hours. The default one is our own judgement.")
    @Nullable String strain;

    /** The rule base that the option names. */
    Optional<Strain> strain() throws InputException {
        String given = strain;
        if (given == null) {
            return Optional.empty();
        }
        return Optional.of(given.equals(SolveRequest.DEFAULT_STRAIN)
                ? SolverSettings.strain(Strain.defaultRuleBase(), null) : read(Path.of(given)));
    }

    static Strain read(Path file) throws InputException {
        return SolverSettings.strain(RuleBases.read(file), file);
    }

    /** A session that scores strain as the option says, or else as the timetable's run did. */
    Session scoring(Session session, Timetable timetable, Terminal terminal) throws InputException {
        Session scoring = RunRecords.scoring(strain().map(session::withStrain).orElse(session), timetable);
        if (strain != null && scoring.strain().isEmpty()) {
            terminal.warn(SolverSettings.STRAIN_NEEDS_A_CALENDAR);
        }
        return scoring;
    }
}
