package org.respite.ui.rulebase.internal.design;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.core.Services;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.solver.Tenure;
import org.respite.solver.criteria.Strain;
import org.respite.ui.plot.Axis;

/** What a rule base is for, which its inputs' names tell. It gives the editor its words, units and axes. */
public enum Purpose {
    TENURE("Tenure", "iterations for which it stays tabu", "Iterations", 1,
            "These rules decide for how long the search may not take a move back.",
            new Role(Tenure.FREQUENCY, "how often a move has been tabu", 1, 0.35),
            new Role(Tenure.INACTIVITY, "how long since it last was", 1, 0.2)),
    STRAIN("Strain", "how hard the pair is on a student", "Strain", 0,
            "These rules say how hard any two of a student's exams are. The search keeps the total low.",
            new Role(Strain.GAP, "hours of rest between two exams", 48, 3),
            new Role(Strain.LENGTH, "hours that the first exam lasts", 4, 2));

    /**
     * One of the two inputs.
     *
     * @param usualMax the top of its range, where a rule base gives none
     * @param firstProbe where the probe starts
     */
    public record Role(String name, String meaning, double usualMax, double firstProbe) {
    }

    private final String output;
    private final String outputMeaning;
    private final String outputUnit;
    private final int across;
    private final String summary;
    private final List<Role> roles;

    Purpose(String output, String outputMeaning, String outputUnit, int across, String summary, Role... roles) {
        this.output = output;
        this.outputMeaning = outputMeaning;
        this.outputUnit = outputUnit;
        this.across = across;
        this.summary = summary;
        this.roles = List.of(roles);
    }

    /** @throws FuzzyException if the system has an input that the search cannot supply */
    public static Purpose of(FuzzySystem system) {
        List<String> names = system.inputs().stream().map(Input::name).toList();
        Purpose nearest = Stream.of(values())
                .filter(each -> names.stream().anyMatch(name -> each.role(name).isPresent())).findFirst()
                .orElse(TENURE);
        for (String name : names) {
            if (nearest.role(name).isEmpty()) {
                throw new FuzzyException("This rule base has the input " + name + ", but the search supplies only "
                        + Stream.of(values()).map(each -> each.roles.get(0).name() + " and " + each.roles.get(1).name()
                                + " for " + each.noun()).collect(Collectors.joining(", or "))
                        + ". Rename its inputs to those.");
            }
        }
        return nearest;
    }

    /** The search takes its inputs' names in any letter case. */
    Optional<Role> role(String input) {
        return roles.stream().filter(role -> role.name().equalsIgnoreCase(input)).findFirst();
    }

    /** The rule base that Respite ships. */
    public FuzzySystem standard() {
        return switch (this) {
            case TENURE -> Services.solver().defaultRuleBase();
            case STRAIN -> Strain.defaultRuleBase();
        };
    }

    /** In the order of the inputs of an {@link Adopted} system. */
    public List<Role> roles() {
        return roles;
    }

    /** The index of the input that runs across the map and the matrix. */
    public int across() {
        return across;
    }

    /** The index of the input that runs up them. */
    public int up() {
        return 1 - across;
    }

    public String output() {
        return output;
    }

    /** The output within a sentence. */
    public String noun() {
        return output.toLowerCase(Locale.ROOT);
    }

    public String outputMeaning() {
        return outputMeaning;
    }

    public String outputUnit() {
        return outputUnit;
    }

    public String summary() {
        return summary;
    }

    /** The values of an input that the search can give it. */
    public Axis axis(FuzzySystem system, int input) {
        Input variable = system.inputs().get(input);
        return switch (this) {
            case TENURE -> new Axis(variable.name(), 0, 1);
            case STRAIN -> new Axis(variable.name() + " (hours)", variable.min(), variable.max());
        };
    }

    /** "Frequency 0.80", or "Gap 2.5 h". */
    public String reading(int input, double value) {
        return roles.get(input).name() + " " + switch (this) {
            case TENURE -> String.format(Locale.UK, "%.2f", value);
            case STRAIN -> Axis.format(value) + " h";
        };
    }
}
