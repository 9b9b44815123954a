package org.respite.fuzzy.internal;

import java.util.Arrays;
import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;

/** Works out memberships rule by rule, and so needs no scratch space that threads would have to share. */
final class SugenoEngine implements FuzzyEngine {
    /** A condition with its names resolved. The bounds are infinite unless the input is clamped. */
    private record Test(int input, double min, double max, Shape shape) {
    }

    private record CompiledRule(Test[] tests, double weight, double constant) {
    }

    private final FuzzySystem system;
    private final CompiledRule[] rules;
    private final boolean product;

    SugenoEngine(FuzzySystem system) {
        this.system = system;
        product = system.conjunction() == Conjunction.PRODUCT;
        rules = system.rules().stream().map(rule -> compile(system, rule)).toArray(CompiledRule[]::new);
    }

    private static CompiledRule compile(FuzzySystem system, Rule rule) {
        Output output = system.output();
        List<Condition> conditions = rule.conditions();
        return new CompiledRule(conditions.stream().map(each -> compile(system, each)).toArray(Test[]::new),
                rule.weight(), output.terms().get(output.termIndex(rule.conclusion())).value());
    }

    private static Test compile(FuzzySystem system, Condition condition) {
        int index = system.inputIndex(condition.input());
        Input input = system.inputs().get(index);
        Shape shape = input.terms().get(input.termIndex(condition.term())).shape();
        return input.clamped() ? new Test(index, input.min(), input.max(), shape)
                : new Test(index, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, shape);
    }

    @Override
    public FuzzySystem system() {
        return system;
    }

    @Override
    public double evaluate(double[] inputs) {
        checkLength(inputs);
        double total = 0;
        double weighted = 0;
        for (CompiledRule rule : rules) {
            double strength = strength(rule, inputs);
            total += strength;
            weighted += strength * rule.constant();
        }
        Output output = system.output();
        double result = total > 0 ? weighted / total : output.defaultValue();
        return output.clamped() ? clamp(result, output.min(), output.max()) : result;
    }

    @Override
    public double[] firingStrengths(double[] inputs) {
        checkLength(inputs);
        return Arrays.stream(rules).mapToDouble(rule -> strength(rule, inputs)).toArray();
    }

    private double strength(CompiledRule rule, double[] inputs) {
        double strength = 1;
        for (Test test : rule.tests()) {
            double membership = test.shape().membership(clamp(inputs[test.input()], test.min(), test.max()));
            if (membership == 0) {
                return 0;
            }
            strength = product ? strength * membership : Math.min(strength, membership);
        }
        return strength * rule.weight();
    }

    private static double clamp(double value, double min, double max) {
        return Math.max(min, Math.min(max, value));
    }

    private void checkLength(double[] inputs) {
        if (inputs.length != system.inputs().size()) {
            throw new FuzzyException("The rule base has " + system.inputs().size() + " inputs, but was given "
                    + inputs.length + " values. Give one for each.");
        }
    }
}
