package org.respite.fuzzy.internal;

import java.util.Arrays;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzyEngine;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;

/** Works out memberships rule by rule, and so needs no scratch space that threads would have to share. */
final class SugenoEngine implements FuzzyEngine {
    /** A premise with its names resolved. */
    @FunctionalInterface
    private interface Degree {
        double at(double[] inputs);
    }

    /** @param slopes one for each input, or none for a constant */
    private record CompiledRule(Degree premise, double weight, double constant, double[] slopes) {
        double strength(double[] inputs) {
            return premise.at(inputs) * weight;
        }
    }

    private final FuzzySystem system;
    /** The bounds of each input, which are infinite unless it is clamped. */
    private final double[] lowest;
    private final double[] highest;
    private final CompiledRule[] rules;

    SugenoEngine(FuzzySystem system) {
        this.system = system;
        lowest = system.inputs().stream()
                .mapToDouble(input -> input.clamped() ? input.min() : Double.NEGATIVE_INFINITY).toArray();
        highest = system.inputs().stream()
                .mapToDouble(input -> input.clamped() ? input.max() : Double.POSITIVE_INFINITY).toArray();
        rules = system.rules().stream().map(this::compile).toArray(CompiledRule[]::new);
    }

    private CompiledRule compile(Rule rule) {
        Constant term = system.output().terms().get(system.output().termIndex(rule.conclusion()));
        return new CompiledRule(compile(rule.premise()), rule.weight(), term.value(),
                term.slopes().isEmpty() ? new double[0] : system.slopes(term));
    }

    private Degree compile(Premise premise) {
        if (premise instanceof Condition condition) {
            int index = system.inputIndex(condition.input());
            Input input = system.inputs().get(index);
            Shape shape = input.terms().get(input.termIndex(condition.term())).shape();
            return inputs -> shape.membership(value(inputs, index));
        }
        if (premise instanceof Premise.Not not) {
            int index = system.inputIndex(not.condition().input());
            Degree membership = compile(not.condition());
            return inputs -> Double.isNaN(inputs[index]) ? 0 : 1 - membership.at(inputs);
        }
        Degree[] parts = premise.parts().stream().map(this::compile).toArray(Degree[]::new);
        return premise instanceof Premise.Any ? inputs -> any(parts, inputs) : inputs -> all(parts, inputs);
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
            double strength = rule.strength(inputs);
            if (strength > 0) {
                total += strength;
                weighted += strength * conclusion(rule, inputs);
            }
        }
        Output output = system.output();
        double result = total > 0 ? weighted / total : output.defaultValue();
        return output.clamped() ? clamp(result, output.min(), output.max()) : result;
    }

    @Override
    public double[] firingStrengths(double[] inputs) {
        checkLength(inputs);
        return Arrays.stream(rules).mapToDouble(rule -> rule.strength(inputs)).toArray();
    }

    private double all(Degree[] parts, double[] inputs) {
        boolean product = system.conjunction() == Conjunction.PRODUCT;
        double degree = 1;
        for (int part = 0; part < parts.length && degree > 0; part++) {
            double next = parts[part].at(inputs);
            degree = product ? degree * next : Math.min(degree, next);
        }
        return degree;
    }

    private double any(Degree[] parts, double[] inputs) {
        boolean maximum = system.disjunction() == Disjunction.MAXIMUM;
        double degree = 0;
        for (Degree part : parts) {
            double next = part.at(inputs);
            degree = maximum ? Math.max(degree, next) : degree + next - degree * next;
        }
        return degree;
    }

    private double conclusion(CompiledRule rule, double[] inputs) {
        double sum = rule.constant();
        for (int input = 0; input < rule.slopes().length; input++) {
            if (rule.slopes()[input] != 0) {
                sum += rule.slopes()[input] * value(inputs, input);
            }
        }
        return sum;
    }

    private double value(double[] inputs, int index) {
        return clamp(inputs[index], lowest[index], highest[index]);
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
