package org.respite.fuzzy;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * A Sugeno system: its output is the mean of the rules' conclusions, weighted by firing strength. Every name in a rule
 * is known to exist; the constructors of this record and its parts throw {@link FuzzyException} otherwise.
 */
public record FuzzySystem(String name, List<Input> inputs, Output output, Conjunction conjunction, List<Rule> rules,
        Disjunction disjunction) {
    public FuzzySystem {
        inputs = List.copyOf(inputs);
        rules = List.copyOf(rules);
        if (inputs.isEmpty()) {
            throw new FuzzyException("The rule base has no input. Define at least one.");
        }
        Checks.names(Stream.concat(inputs.stream().map(Input::name), Stream.of(output.name())).toList(), "variables");
        for (Constant term : output.terms()) {
            for (String input : term.slopes().keySet()) {
                indexOf(input, inputs);
            }
        }
        for (Rule rule : rules) {
            output.termIndex(rule.conclusion());
            for (Condition condition : rule.conditions()) {
                inputs.get(indexOf(condition.input(), inputs)).termIndex(condition.term());
            }
        }
    }

    public FuzzySystem(String name, List<Input> inputs, Output output, Conjunction conjunction, List<Rule> rules) {
        this(name, inputs, output, conjunction, rules, Disjunction.MAXIMUM);
    }

    /** This system's name and operators, with other variables and rules. */
    public FuzzySystem with(List<Input> otherInputs, Output otherOutput, List<Rule> otherRules) {
        return new FuzzySystem(name, otherInputs, otherOutput, conjunction, otherRules, disjunction);
    }

    public FuzzySystem withOperators(Conjunction and, Disjunction or) {
        return new FuzzySystem(name, inputs, output, and, rules, or);
    }

    /**
     * The same system under other names.
     *
     * @param variable gives the new name of an input or of the output
     * @param term gives the new name of a term, from the old names of its variable and itself
     */
    public FuzzySystem renamed(UnaryOperator<String> variable, BinaryOperator<String> term) {
        List<Input> newInputs = inputs.stream().map(old -> new Input(variable.apply(old.name()), old.min(), old.max(),
                old.clamped(), old.terms().stream()
                        .map(each -> new Term(term.apply(old.name(), each.name()), each.shape())).toList())).toList();
        List<Constant> levels = new ArrayList<>();
        for (Constant old : output.terms()) {
            Map<String, Double> slopes = new HashMap<>();
            old.slopes().forEach((input, slope) -> slopes.put(variable.apply(input), slope));
            levels.add(new Constant(term.apply(output.name(), old.name()), old.value(), slopes));
        }
        UnaryOperator<Condition> condition = old -> new Condition(variable.apply(old.input()),
                term.apply(old.input(), old.term()));
        return with(newInputs, new Output(variable.apply(output.name()), output.min(), output.max(), output.clamped(),
                output.defaultValue(), levels), rules.stream().map(old -> new Rule(old.premise().map(condition),
                        term.apply(output.name(), old.conclusion()), old.weight())).toList());
    }

    /** Whether any rule uses "or", and so whether the disjunction matters. */
    public boolean hasOr() {
        return rules.stream().anyMatch(rule -> rule.premise().hasOr());
    }

    /** The slopes of an output term, in the order of the inputs. */
    public double[] slopes(Constant term) {
        return inputs.stream().mapToDouble(input -> term.slope(input.name())).toArray();
    }

    /** @throws FuzzyException if there is no such input */
    public int inputIndex(String input) {
        return indexOf(input, inputs);
    }

    /**
     * For each input in order, the index of the term that a rule names, or -1 where it leaves the input out. Where it
     * names several, that of the last.
     */
    public int[] termIndices(Rule rule) {
        int[] indices = inputs.stream().mapToInt(input -> -1).toArray();
        for (Condition condition : rule.conditions()) {
            int input = inputIndex(condition.input());
            indices[input] = inputs.get(input).termIndex(condition.term());
        }
        return indices;
    }

    private static int indexOf(String input, List<Input> inputs) {
        return Checks.indexOf(input, inputs.stream().map(Input::name).toList(), "inputs");
    }
}
