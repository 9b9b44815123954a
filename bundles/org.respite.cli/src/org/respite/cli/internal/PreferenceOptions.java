package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.internal.Values.Importance;
import org.respite.core.Services;
import org.respite.core.Session;
import org.respite.core.solve.Importances;
import org.respite.core.solve.Judges;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.model.Configurations;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Aim;
import org.respite.solver.Judge;
import org.respite.solver.criteria.Criterion;
import org.respite.solver.criteria.Strain;
import org.respite.solver.instance.Score;

import picocli.CommandLine.Option;

/** The options that say how much each criterion matters. */
final class PreferenceOptions {
    @Option(names = "--config", paramLabel = "X.solver", description = "Saved settings; the other options override.")
    @Nullable Path file;

    @Option(names = "--importance", paramLabel = "KEY=A", description = "How much a criterion matters, from 0, which"
            + " leaves it out, to 1, as in threeIn24Hours=1. The keys are those of --json. Repeatable.")
    List<Importance> importances = new ArrayList<>();

    boolean isGiven() {
        return file != null || !importances.isEmpty();
    }

    /** The saved settings, or else the defaults. */
    SolverConfiguration saved() throws InputException {
        Path given = file;
        return given == null ? Configurations.createDefault() : NativeFiles.load(given, SolverConfiguration.class);
    }

    void applyTo(SolverConfiguration configuration) throws InputException {
        for (Importance importance : importances) {
            Importances.set(configuration, criterion(importance.key()), importance.value());
        }
    }

    /** By the options, or else by the settings that a timetable was made with. */
    Judge judge(Session session, Timetable guide, Score score) throws InputException {
        if (!isGiven()) {
            return Judges.of(session, guide, score);
        }
        SolverConfiguration configuration = saved();
        applyTo(configuration);
        return Judges.of(session, configuration, score);
    }

    /** Says which criteria were given an importance in vain. */
    void warnOfIdle(Aim aim, Session session, Terminal terminal) {
        for (Importance importance : importances) {
            Predicate<Criterion> named = criterion -> criterion.key().equalsIgnoreCase(importance.key());
            if (importance.value() > 0 && aim.criteria().stream().noneMatch(named)) {
                terminal.warn("--importance " + importance.key() + " changes nothing, since "
                        + (session.criteria().stream().anyMatch(named) ? "this objective does not use it."
                                : "that criterion does not apply to this problem."));
            }
        }
    }

    private static Criterion criterion(String key) throws InputException {
        List<Criterion> known = new ArrayList<>(Services.criteria());
        known.add(SolverSettings.strain(Strain.defaultRuleBase(), null));
        return known.stream().filter(criterion -> criterion.key().equalsIgnoreCase(key)).findFirst()
                .orElseThrow(() -> Subcommand.misuse("--importance names " + key + ", which is not a criterion.",
                        "Use one of " + String.join(", ", known.stream().map(Criterion::key).toList()) + "."));
    }
}
