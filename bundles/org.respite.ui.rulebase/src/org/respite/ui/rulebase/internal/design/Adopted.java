package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;

import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;
import org.respite.ui.plot.Axis;

/**
 * A system in the form that the editor works on: the two inputs of its purpose in order, each with a term and with a
 * range that can be drawn.
 *
 * @param notes what was changed to bring it into that form, where the user would care
 */
public record Adopted(Purpose purpose, FuzzySystem system, List<String> notes) {
    /** @throws FuzzyException if it has an input that the search cannot supply, or no output term */
    public static Adopted of(FuzzySystem source) {
        Purpose purpose = Purpose.of(source);
        if (source.output().terms().isEmpty()) {
            throw new FuzzyException("This rule base has no output terms. Give it at least one constant.");
        }
        FuzzySystem system = source.renamed(name -> name.equals(source.output().name()) ? name
                : purpose.role(name).orElseThrow().name(), (variable, term) -> term);
        List<String> notes = new ArrayList<>();
        List<Input> inputs = purpose.roles().stream().map(role -> drawable(system.inputs().stream()
                .filter(input -> input.name().equals(role.name())).findFirst()
                .orElseGet(() -> new Input(role.name(), 0, role.usualMax(), List.of())), role, notes)).toList();
        return new Adopted(purpose, system.with(inputs, system.output(), system.rules()), List.copyOf(notes));
    }

    private static Input drawable(Input input, Purpose.Role role, List<String> notes) {
        double min = Double.isFinite(input.min()) ? input.min() : Math.min(0, input.max() - role.usualMax());
        double max = Double.isFinite(input.max()) ? input.max() : Math.max(0, min) + role.usualMax();
        if (min != input.min() || max != input.max()) {
            notes.add("The range of " + input.name() + " had no end, and now runs from " + Axis.format(min) + " to "
                    + Axis.format(max) + ".");
        }
        return new Input(input.name(), min, max, input.clamped(), input.terms().isEmpty()
                ? List.of(new Term("Any", new Shape.Trapezoid(min, min, max, max))) : input.terms());
    }
}
