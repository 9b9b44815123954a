package org.respite.ui.rulebase.internal.design;

import java.util.List;

import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;

/** Edits to the list of rules. */
public final class RuleEdits {
    private RuleEdits() {
    }

    /** Appends a rule for the first cell that has none, or else for the first cell. */
    public static FuzzySystem add(FuzzySystem system) {
        Cell cell = Cell.all(system).stream().filter(each -> each.rules(system).isEmpty()).findFirst()
                .orElse(new Cell(0, 0));
        Rule rule = new Rule(cell.conditions(system), system.output().terms().get(0).name());
        return withRules(system, Lists.inserted(system.rules(), system.rules().size(), rule));
    }

    public static FuzzySystem remove(FuzzySystem system, int rule) {
        return withRules(system, Lists.without(system.rules(), rule));
    }

    public static FuzzySystem setPremise(FuzzySystem system, int rule, Premise premise) {
        return replace(system, rule, system.rules().get(rule).withPremise(premise));
    }

    public static FuzzySystem setConclusion(FuzzySystem system, int rule, int level) {
        String name = system.output().terms().get(level).name();
        return replace(system, rule, system.rules().get(rule).withConclusion(name));
    }

    public static FuzzySystem setWeight(FuzzySystem system, int rule, double weight) {
        Rule old = system.rules().get(rule);
        return replace(system, rule, new Rule(old.premise(), old.conclusion(), weight));
    }

    static FuzzySystem withRules(FuzzySystem system, List<Rule> rules) {
        return system.with(system.inputs(), system.output(), rules);
    }

    private static FuzzySystem replace(FuzzySystem system, int index, Rule rule) {
        return withRules(system, Lists.replaced(system.rules(), index, rule));
    }
}
