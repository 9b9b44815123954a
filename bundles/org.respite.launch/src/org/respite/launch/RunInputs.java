package org.respite.launch;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.respite.core.solve.Importances;
import org.respite.core.solve.Preset;
import org.respite.core.solve.SolveRequest;
import org.respite.core.solve.SolverSettings;
import org.respite.fuzzy.FuzzySystem;
import org.respite.io.ImportOptions;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.model.Configurations;
import org.respite.model.settings.Method;
import org.respite.model.settings.SolverConfiguration;
import org.respite.solver.Start;
import org.respite.solver.criteria.Criteria;
import org.respite.solver.criteria.Strain;

/**
 * The meaning of a run configuration's attributes. Each method refuses a bad value with a message for the user, and
 * reads only small files, so a dialog can call it on every keystroke.
 */
public final class RunInputs {
    private static final int DEFAULT_SLOTS_PER_DAY = 3;
    private static final int MOST_SLOTS = 10_000;

    private final Map<Attribute, String> values;
    private final Function<String, Path> locations;

    /** A run for each pair of a weight vector and a seed. */
    public record Sweep(List<List<Double>> weights, List<Long> seeds) {
        public int runs() {
            return weights.size() * seeds.size();
        }
    }

    RunInputs(Map<Attribute, String> values, Function<String, Path> locations) {
        this.values = Map.copyOf(values);
        this.locations = locations;
    }

    public static RunInputs of(ILaunchConfiguration configuration) throws CoreException {
        return new RunInputs(Attribute.allIn(configuration), Locations::resolve);
    }

    public Path problem() throws InputException {
        return existing(Attribute.PROBLEM, "problem").orElseThrow(
                () -> refusal("No problem is chosen.", "Choose the session that is to be timetabled."));
    }

    public ImportOptions importOptions() throws InputException {
        int perDay = slotCount(Attribute.SLOTS_PER_DAY, "number of slots a day").orElse(DEFAULT_SLOTS_PER_DAY);
        Optional<Integer> slots = slotCount(Attribute.SLOTS, "number of slots");
        if (slots.isEmpty() && hasExtension(text(Attribute.PROBLEM), ".stu", ".crs")) {
            throw refusal("A Toronto file has no calendar.", "Give the number of slots.");
        }
        return slots.map(count -> ImportOptions.defaults().withSlots(count, perDay)).orElse(ImportOptions.defaults());
    }

    public Optional<Path> start() throws InputException {
        Optional<Path> start = existing(Attribute.START_FROM, "timetable to start from");
        if (start.isEmpty() && startMode() != Start.Mode.FRESH) {
            throw refusal("There is no timetable to repair or improve.", "Choose one to start from.");
        }
        return start;
    }

    public Start.Mode startMode() throws InputException {
        return switch (text(Attribute.START_MODE)) {
            case "" -> Start.Mode.FRESH;
            case "minimal-change" -> Start.Mode.MINIMAL_CHANGE;
            case "improve" -> Start.Mode.IMPROVE;
            case "continue" -> Start.Mode.CONTINUE;
            default -> throw refusal("\"" + text(Attribute.START_MODE) + "\" is no way to start from a timetable.",
                    "Use minimal-change, improve or continue.");
        };
    }

    /** The settings file, or the defaults, with this run's overrides. */
    public SolverConfiguration configuration() throws InputException {
        Optional<Path> file = existing(Attribute.SETTINGS, "settings file");
        SolverConfiguration configuration = file.isPresent() ? NativeFiles.load(file.get(), SolverConfiguration.class)
                : Configurations.createDefault();
        if (isSet(Attribute.SECONDS)) {
            configuration.setSeconds(decimal(text(Attribute.SECONDS), "time limit"));
        }
        if (isSet(Attribute.SEED)) {
            configuration.setSeed(whole(text(Attribute.SEED), "seed"));
        }
        if (isSet(Attribute.METHOD)) {
            configuration.setMethod(Optional.ofNullable(Method.get(text(Attribute.METHOD))).orElseThrow(
                    () -> refusal("There is no method \"" + text(Attribute.METHOD) + "\".", "Use auto or tabu.")));
        }
        SolverSettings.check(configuration);
        return configuration;
    }

    /** Empty for the default. */
    public Optional<FuzzySystem> ruleBase() throws InputException {
        Optional<Path> file = existing(Attribute.RULE_BASE, "rule base");
        Optional<Path> settings = path(Attribute.SETTINGS);
        if (file.isEmpty() && settings.isPresent()) {
            file = SolveRequest.ruleBaseOf(configuration(), settings.get());
        }
        return file.isPresent() ? Optional.of(RuleBases.read(file.get())) : Optional.empty();
    }

    /** This run's strain rule base, or else the file that the settings name. Empty leaves it to the settings. */
    public Optional<FuzzySystem> strain() throws InputException {
        if (text(Attribute.STRAIN).equals(SolveRequest.DEFAULT_STRAIN)) {
            return Optional.of(Strain.defaultRuleBase());
        }
        Optional<Path> file = existing(Attribute.STRAIN, "strain rule base");
        Optional<Path> settings = path(Attribute.SETTINGS);
        if (file.isEmpty() && settings.isPresent()) {
            file = SolveRequest.strainOf(configuration(), settings.get());
        }
        return file.isPresent() ? Optional.of(SolverSettings.strain(RuleBases.read(file.get()), file.get()).ruleBase())
                : Optional.empty();
    }

    /** Empty for a single run. Where only weights or only seeds are given, the settings supply the other. */
    public Optional<Sweep> sweep() throws InputException {
        if (!isSet(Attribute.SWEEP_WEIGHTS) && !isSet(Attribute.SWEEP_SEEDS)) {
            return Optional.empty();
        }
        SolverConfiguration own = configuration();
        List<List<Double>> weights = new ArrayList<>();
        for (String line : split(text(Attribute.SWEEP_WEIGHTS), "\\R")) {
            weights.add(weights(line, own));
        }
        if (weights.isEmpty()) {
            weights.add(Criteria.PAPER.stream().map(criterion -> Importances.of(own, criterion)).toList());
        }
        List<Long> seeds = new ArrayList<>();
        for (String seed : split(text(Attribute.SWEEP_SEEDS), "[,;\\s]")) {
            seeds.add(whole(seed, "seed"));
        }
        return Optional.of(new Sweep(weights.stream().distinct().toList(),
                seeds.isEmpty() ? List.of(own.getSeed()) : seeds.stream().distinct().toList()));
    }

    /** The name that the result would like: by default the problem's own, beside it. */
    public Path output() throws InputException {
        Optional<Path> chosen = path(Attribute.OUTPUT);
        if (chosen.isEmpty()) {
            return problem().resolveSibling(Locations.stem(problem()) + ".timetable");
        }
        Path file = chosen.get();
        if (!hasExtension(file.toString(), ".timetable", ".csv", ".sol")) {
            throw refusal("A timetable cannot be written as " + file.getFileName() + ".",
                    "End its name with .timetable, .csv or .sol.");
        }
        if (!Files.isDirectory(file.getParent())) {
            throw refusal("The folder " + file.getParent() + " does not exist.", "Choose one that does.");
        }
        if (replacesOutput() && path(Attribute.PROBLEM).equals(chosen)) {
            throw refusal("The timetable would replace the problem itself.", "Choose another name.");
        }
        return file;
    }

    public boolean replacesOutput() {
        return text(Attribute.REPLACE_OUTPUT).equals("true");
    }

    public boolean opensResult() {
        return !text(Attribute.OPEN_RESULT).equals("false");
    }

    private static List<Double> weights(String line, SolverConfiguration own) throws InputException {
        List<Double> weights = new ArrayList<>();
        for (String weight : split(line, "[,;\\s]")) {
            weights.add(decimal(weight, "weight"));
        }
        if (weights.size() != Criteria.PAPER.size()) {
            throw refusal("\"" + line + "\" is not four weights.", "Write a line such as 1, 0.2, 0.2, 0.2.");
        }
        SolverConfiguration trial = EcoreUtil.copy(own);
        Preset.setWeights(trial, weights);
        SolverSettings.check(trial);
        return weights;
    }

    private Optional<Path> existing(Attribute attribute, String what) throws InputException {
        Optional<Path> file = path(attribute);
        if (file.isPresent() && !Files.exists(file.get())) {
            throw refusal("The " + what + ", " + text(attribute) + ", does not exist.", "Choose another.");
        }
        return file;
    }

    private Optional<Path> path(Attribute attribute) throws InputException {
        try {
            return isSet(attribute) ? Optional.of(locations.apply(text(attribute)).normalize()) : Optional.empty();
        } catch (InvalidPathException e) {
            throw refusal("\"" + text(attribute) + "\" is not a path.", "Choose the file with Browse.");
        }
    }

    private Optional<Integer> slotCount(Attribute attribute, String what) throws InputException {
        if (!isSet(attribute)) {
            return Optional.empty();
        }
        long count = whole(text(attribute), what);
        if (count < 1 || count > MOST_SLOTS) {
            throw refusal("The " + what + " is " + count + ".", "Use 1 to " + MOST_SLOTS + ".");
        }
        return Optional.of((int) count);
    }

    private static long whole(String text, String what) throws InputException {
        try {
            return Long.parseLong(text);
        } catch (NumberFormatException e) {
            throw refusal("The " + what + " is \"" + text + "\".", "Use a whole number.");
        }
    }

    private static double decimal(String text, String what) throws InputException {
        if (!text.matches("-?(\\d+\\.?\\d*|\\.\\d+)")) {
            throw refusal("The " + what + " is \"" + text + "\".", "Use a number, with a point for any decimals.");
        }
        return Double.parseDouble(text);
    }

    private static List<String> split(String text, String separator) {
        return Arrays.stream(text.split(separator)).map(String::strip).filter(part -> !part.isEmpty()).toList();
    }

    private static boolean hasExtension(String name, String... extensions) {
        return Arrays.stream(extensions).anyMatch(name.toLowerCase(Locale.ROOT)::endsWith);
    }

    private boolean isSet(Attribute attribute) {
        return !text(attribute).isEmpty();
    }

    private String text(Attribute attribute) {
        return values.getOrDefault(attribute, "").strip();
    }

    private static InputException refusal(String problem, String fix) {
        return new InputException(null, 0, problem, fix);
    }
}
