package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;

/** Edits to the named tenures that the rules conclude. */
public record OutputLevels() implements TermSet {
    public DoubleSummaryStatistics range(FuzzySystem system) {
        return levels(system).stream().mapToDouble(Constant::value).summaryStatistics();
    }

    /** The indices of the levels, from shortest to longest. */
    public List<Integer> order(FuzzySystem system) {
        return Lists.order(levels(system), Constant::value);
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
        return with(system, Lists.replaced(levels(system), level, new Constant(names(system).get(level), value)),
                system.rules(), system.output().defaultValue());
    }

    /** @param value the tenure when no rule fires; NaN for none */
    public FuzzySystem setDefault(FuzzySystem system, double value) {
        return with(system, levels(system), system.rules(), value);
    }

    @Override
    public FuzzySystem addAfter(FuzzySystem system, int level) {
        List<Constant> levels = levels(system);
        double value = levels.get(level).value();
        double next = level + 1 < levels.size() ? levels.get(level + 1).value() : value + Math.max(2, Math.abs(value));
        Constant added = new Constant(freshName(system, "Level"), ShapeKind.tidy((value + next) / 2));
        return with(system, Lists.inserted(levels, level + 1, added), system.rules(), system.output().defaultValue());
    }

    @Override
    public FuzzySystem rename(FuzzySystem system, int level, String name) {
        Constant old = levels(system).get(level);
        List<Rule> rules = system.rules().stream().map(rule -> rule.conclusion().equals(old.name())
                ? new Rule(rule.conditions(), name, rule.weight()) : rule).toList();
        return with(system, Lists.replaced(levels(system), level, new Constant(name, old.value())), rules,
                system.output().defaultValue());
    }

    @Override
    public FuzzySystem remove(FuzzySystem system, int level) {
        String gone = names(system).get(level);
        return with(system, Lists.without(levels(system), level),
                system.rules().stream().filter(rule -> !rule.conclusion().equals(gone)).toList(),
                system.output().defaultValue());
    }

    /** The shortest and the longest stay where they are. */
    @Override
    public FuzzySystem distribute(FuzzySystem system) {
        DoubleSummaryStatistics range = range(system);
        List<Constant> levels = new ArrayList<>(levels(system));
        List<Integer> order = order(system);
        for (int place = 1; place < levels.size() - 1; place++) {
            double value = range.getMin() + (range.getMax() - range.getMin()) * place / (levels.size() - 1);
            levels.set(order.get(place), new Constant(levels.get(order.get(place)).name(), ShapeKind.tidy(value)));
        }
        return with(system, levels, system.rules(), system.output().defaultValue());
    }

    private static List<Constant> levels(FuzzySystem system) {
        return system.output().terms();
    }

    /** The range grows to take in every level, since other tools refuse or cut off a constant outside it. */
    private static FuzzySystem with(FuzzySystem system, List<Constant> levels, List<Rule> rules, double fallback) {
        Output old = system.output();
        DoubleSummaryStatistics range = levels.stream().mapToDouble(Constant::value).summaryStatistics();
        Output output = new Output(old.name(), Math.min(old.min(), range.getMin()), Math.max(old.max(), range.getMax()),
                old.clamped(), fallback, levels);
        return new FuzzySystem(system.name(), system.inputs(), output, system.conjunction(), rules);
    }
}
