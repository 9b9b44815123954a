package org.respite.ui.run.internal;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.respite.core.Timetables;
import org.respite.io.InputException;
import org.respite.io.NativeFiles;
import org.respite.io.rulebase.RuleBases;
import org.respite.launch.Attribute;
import org.respite.launch.Locations;
import org.respite.model.settings.Method;
import org.respite.model.timetable.Timetable;
import org.respite.solver.criteria.Strain;
import org.respite.ui.Workspace;

/** The run configuration that one click on a file stands for. */
public final class RunConfigurations {
    /** Configurations that agree on these are the same run, whatever else the user has since changed in them. */
    private static final List<Attribute> IDENTITY = List.of(Attribute.PROBLEM, Attribute.START_FROM,
            Attribute.START_MODE, Attribute.SETTINGS, Attribute.RULE_BASE, Attribute.STRAIN);

    private RunConfigurations() {
    }

    /**
     * The attributes of a run on a problem, from a timetable, or with some settings or a rule base.
     *
     * @param chooser picks the problem where the file does not say; without one there are no attributes
     */
    public static Map<Attribute, String> attributesFor(IResource resource,
            Function<List<Path>, Optional<Path>> chooser) throws InputException {
        Map<Attribute, String> values = new EnumMap<>(Attribute.class);
        Optional<Path> problem = Optional.empty();
        if (resource instanceof IFile) {
            Path file = Workspace.path(resource);
            switch (String.valueOf(resource.getFileExtension())) {
                case "problem", "exam" -> problem = Optional.of(file);
                case "timetable" -> problem = startFrom(file, values);
                case "solver" -> values.put(Attribute.SETTINGS, Locations.format(file));
                case "rulebase" -> withRuleBase(file, values);
                default -> {
                }
            }
        }
        problem = problem.or(() -> chooser.apply(SessionFiles.problemsNear(resource)));
        if (problem.isEmpty()) {
            return Map.of();
        }
        values.put(Attribute.PROBLEM, Locations.format(problem.get()));
        SessionFiles.settingsOf(problem.get())
                .ifPresent(settings -> values.putIfAbsent(Attribute.SETTINGS, Locations.format(settings)));
        return values;
    }

    /** A name that says what the run is about, and that no other configuration has. */
    public static String nameFor(Map<Attribute, String> values) {
        String name = stem(values.get(Attribute.PROBLEM));
        if (values.containsKey(Attribute.START_FROM)) {
            name = stem(values.get(Attribute.START_FROM)) + switch (values.getOrDefault(Attribute.START_MODE, "")) {
                case "minimal-change" -> ", repaired";
                case "improve" -> ", improved";
                case "continue" -> ", continued";
                default -> ", keeping pins";
            };
        } else if (values.containsKey(Attribute.RULE_BASE)) {
            name += " with " + stem(values.get(Attribute.RULE_BASE));
        } else if (values.containsKey(Attribute.STRAIN)) {
            name += " with " + stem(values.get(Attribute.STRAIN));
        }
        return manager().generateLaunchConfigurationName(name);
    }

    static ILaunchConfiguration findOrCreate(Map<Attribute, String> values) throws CoreException {
        ILaunchConfigurationType type = manager().getLaunchConfigurationType(Attribute.CONFIGURATION_TYPE);
        for (ILaunchConfiguration existing : manager().getLaunchConfigurations(type)) {
            Map<Attribute, String> held = Attribute.allIn(existing);
            // The method counts only where the file calls for one.
            if (IDENTITY.stream().allMatch(key -> values.getOrDefault(key, "").equals(held.get(key)))
                    && values.getOrDefault(Attribute.METHOD, held.get(Attribute.METHOD))
                            .equals(held.get(Attribute.METHOD))) {
                return existing;
            }
        }
        ILaunchConfigurationWorkingCopy created = type.newInstance(null, nameFor(values));
        values.forEach((attribute, value) -> attribute.set(created, value));
        return created.doSave();
    }

    /** Runs the method that the rule base steers: under the default one, tenure rarely matters. */
    private static void withRuleBase(Path file, Map<Attribute, String> values) throws InputException {
        boolean strain = Strain.suits(RuleBases.read(file));
        values.put(strain ? Attribute.STRAIN : Attribute.RULE_BASE, Locations.format(file));
        values.put(Attribute.METHOD, (strain ? Method.AUTO : Method.TABU).getLiteral());
    }

    private static Optional<Path> startFrom(Path file, Map<Attribute, String> values) throws InputException {
        Timetable timetable = NativeFiles.load(file, Timetable.class);
        values.put(Attribute.START_FROM, Locations.format(file));
        if (timetable.getSlots() > 0) {
            values.put(Attribute.SLOTS, String.valueOf(timetable.getSlots()));
            values.put(Attribute.SLOTS_PER_DAY, String.valueOf(timetable.getSlotsPerDay()));
        }
        return Timetables.problemOf(timetable, file).filter(problem -> problem.toFile().exists());
    }

    private static String stem(String location) {
        return Locations.stem(Path.of(location));
    }

    private static ILaunchManager manager() {
        return DebugPlugin.getDefault().getLaunchManager();
    }
}
