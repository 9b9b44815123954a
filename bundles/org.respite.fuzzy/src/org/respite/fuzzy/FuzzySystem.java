package org.respite.fuzzy;

import java.util.List;
import java.util.stream.Stream;

/**
 * A zero-order Sugeno system: its output is the mean of the rules' constants, weighted by firing strength. Every name
 * in a rule is known to exist; the constructors of this record and its parts throw {@link FuzzyException} otherwise.
 */
public record FuzzySystem(String name, List<Input> inputs, Output output, Conjunction conjunction, List<Rule> rules) {
    public FuzzySystem {
        inputs = List.copyOf(inputs);
        rules = List.copyOf(rules);
        if (inputs.isEmpty()) {
            throw new FuzzyException("The rule base has no input. Define at least one.");
        }
        Checks.names(Stream.concat(inputs.stream().map(Input::name), Stream.of(output.name())).toList(), "variables");
        for (Rule rule : rules) {
            output.termIndex(rule.conclusion());
            for (Condition condition : rule.conditions()) {
                inputs.get(indexOf(condition.input(), inputs)).termIndex(condition.term());
            }
        }
    }

    /** @throws FuzzyException if there is no such input */
    public int inputIndex(String input) {
        return indexOf(input, inputs);
    }

    /** For each input in order, the index of the term that a rule asks for, or -1 where it leaves the input out. */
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
