package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;
import org.respite.solver.Tenure;

/** The form of system that the editor works on: the search's two inputs in a fixed order, and finite corners. */
public final class TenureRules {
    public static final int FREQUENCY = 0;
    public static final int INACTIVITY = 1;

    private static final List<String> INPUTS = List.of(Tenure.FREQUENCY, Tenure.INACTIVITY);

    private TenureRules() {
    }

    /**
     * Brings a system into that form, keeping its outputs within the inputs' ranges.
     *
     * @throws FuzzyException if it has an input that the search cannot supply, or no output term
     */
    public static FuzzySystem adopt(FuzzySystem system) {
        for (Input input : system.inputs()) {
            if (!INPUTS.contains(spelled(input.name()))) {
                throw new FuzzyException("This rule base has the input " + input.name() + ", but the search supplies "
                        + "only Frequency and Inactivity. Rename its inputs to those.");
            }
        }
        if (system.output().terms().isEmpty()) {
            throw new FuzzyException("This rule base has no output terms. Give it at least one constant.");
        }
        List<Input> inputs = new ArrayList<>();
        for (String name : INPUTS) {
            List<Input> given = system.inputs().stream().filter(input -> input.name().equalsIgnoreCase(name)).toList();
            (given.isEmpty() ? List.of(new Input(name, 0, 1, List.of())) : given)
                    .forEach(input -> inputs.add(drawable(input)));
        }
        List<Rule> rules = system.rules().stream().map(rule -> new Rule(rule.conditions().stream()
                .map(condition -> new Condition(spelled(condition.input()), condition.term())).toList(),
                rule.conclusion(), rule.weight())).toList();
        return new FuzzySystem(system.name(), inputs, system.output(), system.conjunction(), rules);
    }

    /** The constant that a rule concludes. */
    public static Constant level(FuzzySystem system, Rule rule) {
        return system.output().terms().get(system.output().termIndex(rule.conclusion()));
    }

    /** "Frequency is High and Inactivity is Low". */
    public static String premise(Rule rule) {
        return rule.conditions().stream().map(condition -> condition.input() + " is " + condition.term())
                .collect(Collectors.joining(" and "));
    }

    /** The rule's terms alone, as in "High, Low \u2192 Long". */
    public static String shorthand(Rule rule) {
        return rule.conditions().stream().map(Condition::term).collect(Collectors.joining(", ")) + " \u2192 "
                + rule.conclusion();
    }

    public static String sentence(FuzzySystem system, Rule rule) {
        return (rule.conditions().isEmpty() ? "Always, " : "If " + premise(rule) + ", then ") + system.output().name()
                + " is " + rule.conclusion() + ".";
    }

    /** The search takes its inputs' names in any letter case. */
    private static String spelled(String input) {
        return INPUTS.stream().filter(input::equalsIgnoreCase).findFirst().orElse(input);
    }

    private static Input drawable(Input input) {
        double min = Double.isFinite(input.min()) ? input.min() : 0;
        double max = Double.isFinite(input.max()) ? input.max() : 1;
        List<Term> terms = new ArrayList<>();
        for (Term term : input.terms()) {
            terms.add(new Term(term.name(), finite(term.shape(), Math.min(0, min), Math.max(1, max))));
        }
        if (terms.isEmpty()) {
            terms.add(new Term("Any", new Shape.Trapezoid(min, min, max, max)));
        }
        return new Input(spelled(input.name()), min, max, input.clamped(), terms);
    }

    private static Shape finite(Shape shape, double min, double max) {
        if (!(shape instanceof Shape.Trapezoid t)) {
            return shape;
        }
        double leftTop = Double.isFinite(t.leftTop()) ? t.leftTop() : Math.min(min, t.rightTop());
        double rightTop = Double.isFinite(t.rightTop()) ? t.rightTop() : Math.max(max, leftTop);
        return new Shape.Trapezoid(Double.isFinite(t.left()) ? t.left() : leftTop, leftTop, rightTop,
                Double.isFinite(t.right()) ? t.right() : rightTop);
    }
}
