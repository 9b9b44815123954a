package org.respite.cli.internal;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.emf.ecore.EObject;
import org.eclipse.jdt.annotation.Nullable;
import org.respite.cli.Cli;
import org.respite.core.Session;
import org.respite.core.Words;
import org.respite.core.explain.Obstacle;
import org.respite.core.explain.Relaxations;
import org.respite.core.solve.Outcome;
import org.respite.core.solve.RunListener;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.io.InputException;
import org.respite.io.TimetableFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.problem.Problem;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Result;
import org.respite.solver.criteria.Strain;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import picocli.CommandLine.ArgGroup;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What solve and sweep share: building the request, running it until Ctrl-C, and reporting how it ended. */
abstract class SearchCommand extends ProblemCommand {

    static final int MOST_LISTED = 25;

    @Parameters(arity = "0..1", paramLabel = "PROBLEM", description = ReadingOptions.PROBLEM_HELP + " The default is"
            + " the built-in example.")
    @Nullable Path source;

    @Option(names = "--out", paramLabel = "FILE",
            description = "A .timetable, .csv or .sol. It holds the best so far while the search runs.")
    @Nullable Path out;

    @Option(names = "--json", description = "Print the summary as one JSON object.")
    boolean json;

    @Option(names = "--quiet", description = "Show no progress.")
    boolean quiet;

    @ArgGroup(validate = false, order = 9, heading = "%nThe search:%n")
    SettingsOptions settings = new SettingsOptions();

    @ArgGroup(validate = false, order = 7, heading = "%nWhat matters:%n")
    PreferenceOptions preferences = new PreferenceOptions();

    @Mixin
    CriteriaOptions criteria = new CriteriaOptions();

    /** Applies the command's own options. The shared ones are applied after them. */
    abstract void configure(SolverConfiguration configuration) throws InputException;

    abstract Outcome search(LoadedProblem loaded, SolveRequest request, RunListener listener, IProgressMonitor monitor)
            throws InputException;

    abstract void printDetails(Terminal terminal, Outcome.Finished finished);

    abstract void addDetails(JsonObject summary, Outcome.Finished finished);

    /** The timetable that the run starts from, if any. */
    @Nullable Path start() {
        return null;
    }

    @Override
    final int run(Terminal terminal) throws InputException {
        SolverConfiguration configuration = preferences.saved();
        configure(configuration);
        settings.applyTo(configuration);
        preferences.applyTo(configuration);
        SolverSettings.check(configuration);
        Path given = source;
        Path target = out;
        if (target != null) {
            TimetableFiles.checkWritable(target);
            if (given != null) {
                Outputs.checkIsNotInput(target, given);
            }
        }
        LoadedProblem loaded = LoadedProblem.read(given, start(), reading, rules, terminal);
        SolveRequest request = request(loaded, configuration);
        RunListener listener = new ProgressPrinter(terminal, quiet);
        return Interruption.guard(terminal, monitor -> {
            Outcome outcome = search(loaded, request, listener, monitor);
            return outcome instanceof Outcome.Finished finished ? report(terminal, finished, request)
                    : report(terminal, (Outcome.Impossible) outcome, request.problem());
        });
    }

    private SolveRequest request(LoadedProblem loaded, SolverConfiguration configuration) throws InputException {
        SolveRequest request = SolveRequest.of(loaded.problem(), configuration);
        Optional<Path> ruleBase = settings.ruleBase(configuration, preferences.file);
        if (ruleBase.isPresent()) {
            request = request.withRuleBase(RuleBases.read(ruleBase.get()));
        }
        Path given = source;
        boolean example = given == null || ReadingOptions.isExample(given);
        if (given != null && !example) {
            request = request.withProblemFile(given);
        }
        Optional<Strain> strain = strain(configuration, example);
        if (strain.isPresent()) {
            request = request.withStrain(strain.get().ruleBase());
        }
        Path target = out;
        return target == null ? request : request.withOut(target);
    }

    /** Empty where the configuration speaks for itself. The example shows strain unless saved settings are given. */
    private Optional<Strain> strain(SolverConfiguration configuration, boolean example) throws InputException {
        Path saved = preferences.file;
        if (criteria.strain != null) {
            return criteria.strain();
        }
        if (saved == null) {
            configuration.setStrain(example ? SolveRequest.DEFAULT_STRAIN : "");
            return Optional.empty();
        }
        Optional<Path> file = SolveRequest.strainOf(configuration, saved);
        return file.isEmpty() ? Optional.empty() : Optional.of(CriteriaOptions.read(file.get()));
    }

    private int report(Terminal terminal, Outcome.Finished finished, SolveRequest request) {
        Summary summary = new Summary(finished.session(), finished.schedule(), finished.assessment());
        Result result = finished.result();
        preferences.warnOfIdle(result.aim(), finished.session(), terminal);
        if (json) {
            JsonObject object = summary.toJson();
            object.addProperty("iterations", result.iterations());
            object.addProperty("seconds", Math.round(result.seconds() * 1000) / 1000.0);
            object.addProperty("seed", request.configuration().getSeed());
            object.addProperty("stopped", result.cancelled());
            addDetails(object, finished);
            terminal.print(object);
            return summary.exitCode();
        }
        summary.print(terminal, MOST_LISTED);
        printDetails(terminal, finished);
        terminal.print("");
        if (!finished.assessment().feasible()) {
            terminal.print("No complete timetable was found in the time, though one may exist. Try a longer --time,"
                    + " more slots or rooms, or fewer rules.");
            List<EObject> suspects = Relaxations.suspects(request.problem(), finished.session(),
                    finished.assessment().unplaced());
            if (!suspects.isEmpty()) {
                terminal.print("To see which of the rules on these exams must give way, add: "
                        + RuleOptions.asWishOption(request.problem(), suspects));
            }
        }
        terminal.print(String.format(Locale.ROOT, "%s %.1f s (%s).", result.cancelled() ? "Stopped after"
                : "Searched for", result.seconds(), Words.count(result.iterations(), "iteration")));
        terminal.print(out == null ? "The timetable was not saved. To keep it, add --out timetable.csv."
                : "Wrote " + out + ".");
        return summary.exitCode();
    }

    private int report(Terminal terminal, Outcome.Impossible impossible, Problem problem) {
        Session session = impossible.session();
        List<Obstacle> obstacles = impossible.obstacles();
        Path given = source;
        String lead = "respite: " + (given == null ? "" : given + ": ") + "No timetable can exist";
        if (obstacles.size() == 1) {
            terminal.note(lead + ". " + obstacles.get(0).forLogs());
        } else {
            terminal.note(lead + ", for " + obstacles.size() + " reasons.");
            obstacles.stream().map(Obstacle::forLogs).distinct().forEach(reason -> terminal.note("  " + reason));
        }
        List<String> accepts = obstacles.stream().filter(obstacle -> oneClashRemoves(obstacle, session))
                .map(obstacle -> RuleOptions.acceptClashOption(codes(session, obstacle.acceptableClash())))
                .distinct().toList();
        if (!accepts.isEmpty()) {
            terminal.note("To accept " + (accepts.size() == 1 ? "the clash" : "the clashes") + " and go on, add: "
                    + String.join(" ", accepts));
        }
        List<EObject> blamed = obstacles.stream().flatMap(obstacle -> Relaxations.of(problem, obstacle).stream())
                .toList();
        if (!blamed.isEmpty()) {
            terminal.note("To turn " + (blamed.size() == 1 ? "the rule into a wish" : "the rules into wishes")
                    + " and go on, add: " + RuleOptions.asWishOption(problem, blamed));
        }
        if (json) {
            terminal.print(toJson(impossible));
        } else {
            terminal.list("Who is concerned (confidential):",
                    obstacles.stream().filter(Obstacle::confidential).map(Obstacle::message).toList());
        }
        return Cli.NO_TIMETABLE;
    }

    /** Where the session is several slots short, accepting one clash would only lead to the next message. */
    private static boolean oneClashRemoves(Obstacle obstacle, Session session) {
        return !obstacle.acceptableClash().isEmpty() && (obstacle.kind() != Obstacle.Kind.TOO_FEW_SLOTS
                || obstacle.exams().size() <= session.slots().size() + 1);
    }

    private static JsonObject toJson(Outcome.Impossible impossible) {
        Session session = impossible.session();
        JsonArray reasons = new JsonArray();
        for (Obstacle obstacle : impossible.obstacles()) {
            JsonObject reason = new JsonObject();
            reason.addProperty("message", obstacle.message());
            reason.add("exams", Summary.array(codes(session, obstacle.exams())));
            reason.add("acceptClash", Summary.array(codes(session, obstacle.acceptableClash())));
            reasons.add(reason);
        }
        JsonObject object = Summary.sizeAsJson(session);
        object.addProperty("feasible", false);
        object.add("impossible", reasons);
        return object;
    }

    private static List<String> codes(Session session, List<Integer> exams) {
        return exams.stream().map(exam -> session.exams().get(exam).code()).toList();
    }
}
