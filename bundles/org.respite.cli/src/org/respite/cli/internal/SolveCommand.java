package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.internal.Values.Numbers;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.Preset;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveOperation;
import org.respite.core.solve.SolveRequest;
import org.respite.io.InputException;
import org.respite.model.settings.MeasurePreference;
import org.respite.model.settings.Objective;
import org.respite.model.settings.SolverConfiguration;
import org.respite.model.timetable.Placement;
import org.respite.model.timetable.Timetable;
import org.respite.solver.Start.Mode;

import com.google.gson.JsonObject;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(name = "solve", description = "Build a timetable. Ctrl-C stops early and keeps the best so far.")
final class SolveCommand extends SearchCommand {

    @Option(names = "--weights", paramLabel = "a,b,c,d", description = "The importance, above 0 and at most 1, of"
            + " back to back, same day, adjacent days and overnight (default 1,1,1,1).")
    @Nullable Numbers weights;

    @Option(names = "--objective", paramLabel = "NAME",
            description = "compromise (default), strain, carter, or itc2007 (the default for an ITC 2007 problem).")
    @Nullable Objective objective;

    @Option(names = "--goal", paramLabel = "a,b,c,d",
            description = "Minimise the worst ratio of a measure to these counts.")
    @Nullable Numbers goal;

    @Option(names = "--seed", paramLabel = "N", description = "The seed of the random choices (default 1).")
    @Nullable Long seed;

    @Option(names = "--start-from", paramLabel = "TIMETABLE",
            description = "An existing timetable. On its own, it keeps the pinned exams and solves the rest.")
    @Nullable Path start;

    @Option(names = "--minimal-change", description = "Repair that timetable, moving as few exams as possible.")
    boolean minimalChange;

    @Option(names = "--improve", description = "Improve that timetable, making no measure worse that it works on.")
    boolean improve;

    @Option(names = "--continue", description = "Search on from that timetable, for a better one overall.")
    boolean carryOn;

    @Override
    @Nullable Path start() {
        return start;
    }

    @Override
    void configure(SolverConfiguration configuration) throws InputException {
        List<String> ways = Stream.of(minimalChange ? "--minimal-change" : "", improve ? "--improve" : "",
                carryOn ? "--continue" : "").filter(flag -> !flag.isEmpty()).toList();
        if (ways.size() > 1) {
            throw misuse(ways.get(0) + " and " + ways.get(1) + " cannot be combined.",
                    minimalChange ? "Repair first, then improve." : "Choose one.");
        }
        if (!ways.isEmpty() && start == null) {
            throw misuse(ways.get(0) + " needs a timetable to work on.", "Add --start-from TIMETABLE.");
        }
        if (goal != null && objective != null && objective != Objective.COMPROMISE) {
            throw misuse("--goal is an objective of its own.", "Leave out --objective or --goal.");
        }
        Numbers given = weights;
        if (given != null) {
            if (given.values().contains(0.0)) {
                throw misuse("A weight is 0, which is out of range.", "Use a number above 0 and at most 1, or leave"
                        + " a criterion out with --importance KEY=0.");
            }
            Preset.setWeights(configuration, SettingsOptions.onePerMeasure("--weights", given));
        }
        SettingsOptions.ifGiven(seed, configuration::setSeed);
        SettingsOptions.ifGiven(goal == null ? objective : Objective.GOAL, configuration::setObjective);
        SettingsOptions.setEach(configuration, "--goal", goal, MeasurePreference::setGoal);
    }

    @Override
    Outcome search(LoadedProblem loaded, SolveRequest request, RunListener listener, IProgressMonitor monitor)
            throws InputException {
        Path file = start;
        if (file == null) {
            return new SolveOperation(request).run(listener, monitor);
        }
        Timetable timetable = loaded.readLeniently(file);
        Mode mode = minimalChange ? Mode.MINIMAL_CHANGE : improve ? Mode.IMPROVE
                : carryOn ? Mode.CONTINUE : Mode.FRESH;
        if (mode == Mode.FRESH && timetable.getPlacements().stream().noneMatch(Placement::isPinned)) {
            throw new InputException(file, 0, "No exam is pinned here, so nothing of this timetable would be kept.",
                    "Add --minimal-change to repair it, or --improve to better it.");
        }
        return new SolveOperation(request.withStart(timetable, mode)).run(listener, monitor);
    }

    @Override
    void printDetails(Terminal terminal, Outcome.Finished finished) {
        finished.changes().ifPresent(comparison -> {
            terminal.print("");
            terminal.print("Against " + start + ":");
            new Changes(finished.session(), comparison).print(terminal,
                    minimalChange ? Integer.MAX_VALUE : MOST_LISTED);
        });
    }

    @Override
    void addDetails(JsonObject summary, Outcome.Finished finished) {
        finished.changes().ifPresent(comparison -> new Changes(finished.session(), comparison).addTo(summary));
    }
}
