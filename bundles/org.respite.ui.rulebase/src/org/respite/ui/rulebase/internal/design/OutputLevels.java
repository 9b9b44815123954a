package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;

/** Edits to the named levels that the rules conclude. */
public record OutputLevels() implements TermSet {
    /** The level that a rule concludes. */
    public static Constant of(FuzzySystem system, Rule rule) {
        return levels(system).get(system.output().termIndex(rule.conclusion()));
    }

    /** A level's value for one value of each input. Only a first-order level depends on them. */
    public static double at(FuzzySystem system, Constant level, double... inputs) {
        double[] slopes = system.slopes(level);
        return level.value() + IntStream.range(0, slopes.length).mapToDouble(i -> slopes[i] * inputs[i]).sum();
    }

    /** The least and the most that a level gives over the inputs' ranges. */
    public static DoubleSummaryStatistics span(FuzzySystem system, Constant level) {
        Input first = system.inputs().get(0);
        Input second = system.inputs().get(1);
        return DoubleStream.of(first.min(), first.max())
                .flatMap(x -> DoubleStream.of(second.min(), second.max()).map(y -> at(system, level, x, y)))
                .summaryStatistics();
    }

    public DoubleSummaryStatistics range(FuzzySystem system) {
        DoubleSummaryStatistics range = new DoubleSummaryStatistics();
        levels(system).forEach(level -> range.combine(span(system, level)));
        return range;
    }

    /** The indices of the levels, from lowest to highest. */
    public List<Integer> order(FuzzySystem system) {
        return Lists.order(levels(system), level -> span(system, level).getAverage());
    }

    @Override
    public String name(FuzzySystem system) {
        return system.output().name();
    }

    @Override
    public List<String> names(FuzzySystem system) {
        return levels(system).stream().map(Constant::name).toList();
    }

    public FuzzySystem setValue(FuzzySystem system, int level, double value) {
        Constant old = levels(system).get(level);
        return put(system, level, new Constant(old.name(), value, old.slopes()));
    }

    public FuzzySystem setSlope(FuzzySystem system, int level, int input, double slope) {
        Constant old = levels(system).get(level);
        Map<String, Double> slopes = new HashMap<>(old.slopes());
        slopes.put(system.inputs().get(input).name(), slope);
        return put(system, level, new Constant(old.name(), old.value(), slopes));
    }

    /** @param value the output when no rule fires; NaN for none */
    public FuzzySystem setDefault(FuzzySystem system, double value) {
        return with(system, levels(system), system.rules(), value);
    }

    @Override
    public FuzzySystem addAfter(FuzzySystem system, int level) {
        List<Constant> levels = levels(system);
        double value = levels.get(level).value();
        double next = level + 1 < levels.size() ? levels.get(level + 1).value() : value + Math.max(2, Math.abs(value));
        Constant added = new Constant(freshName(system, "Level"), ShapeKind.tidy((value + next) / 2));
        return put(with(system, Lists.inserted(levels, level + 1, added), system.rules(),
                system.output().defaultValue()), level + 1, added);
    }

    @Override
    public FuzzySystem remove(FuzzySystem system, int level) {
        String gone = names(system).get(level);
        return with(system, Lists.without(levels(system), level),
                system.rules().stream().filter(rule -> !rule.conclusion().equals(gone)).toList(),
                system.output().defaultValue());
    }

    /** The lowest and the highest stay where they are, as do first-order levels. */
    @Override
    public FuzzySystem distribute(FuzzySystem system) {
        List<Constant> levels = new ArrayList<>(levels(system));
        List<Integer> order = order(system).stream().filter(level -> levels.get(level).slopes().isEmpty()).toList();
        DoubleSummaryStatistics range = order.stream().map(levels::get).mapToDouble(Constant::value)
                .summaryStatistics();
        for (int place = 1; place < order.size() - 1; place++) {
            double value = range.getMin() + (range.getMax() - range.getMin()) * place / (order.size() - 1);
            levels.set(order.get(place), new Constant(levels.get(order.get(place)).name(), ShapeKind.tidy(value)));
        }
        return with(system, levels, system.rules(), system.output().defaultValue());
    }

    private static List<Constant> levels(FuzzySystem system) {
        return system.output().terms();
    }

    /** The range grows to take in a constant, since other tools refuse or cut off one that is outside it. */
    private static FuzzySystem put(FuzzySystem system, int index, Constant level) {
        Output old = system.output();
        double held = level.slopes().isEmpty() ? level.value() : old.min();
        return system.with(system.inputs(), new Output(old.name(), Math.min(old.min(), held), Math.max(old.max(), held),
                old.clamped(), old.defaultValue(), Lists.replaced(old.terms(), index, level)), system.rules());
    }

    private static FuzzySystem with(FuzzySystem system, List<Constant> levels, List<Rule> rules, double fallback) {
        Output old = system.output();
        return system.with(system.inputs(),
                new Output(old.name(), old.min(), old.max(), old.clamped(), fallback, levels), rules);
    }
}
