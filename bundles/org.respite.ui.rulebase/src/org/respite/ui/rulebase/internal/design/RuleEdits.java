package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.FuzzySystem;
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

    /** @param term the term's index, or -1 to leave the input out */
    public static FuzzySystem setCondition(FuzzySystem system, int rule, int input, int term) {
        Rule old = system.rules().get(rule);
        int[] terms = system.termIndices(old);
        terms[input] = term;
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < terms.length; i++) {
            if (terms[i] >= 0) {
                conditions.add(new InputTerms(i).condition(system, terms[i]));
            }
        }
        return replace(system, rule, new Rule(conditions, old.conclusion(), old.weight()));
    }

    public static FuzzySystem setConclusion(FuzzySystem system, int rule, int level) {
        Rule old = system.rules().get(rule);
        return replace(system, rule,
                new Rule(old.conditions(), system.output().terms().get(level).name(), old.weight()));
    }

    public static FuzzySystem setWeight(FuzzySystem system, int rule, double weight) {
        Rule old = system.rules().get(rule);
        return replace(system, rule, new Rule(old.conditions(), old.conclusion(), weight));
    }

    public static FuzzySystem setConjunction(FuzzySystem system, Conjunction conjunction) {
        return new FuzzySystem(system.name(), system.inputs(), system.output(), conjunction, system.rules());
    }

    static FuzzySystem withRules(FuzzySystem system, List<Rule> rules) {
        return new FuzzySystem(system.name(), system.inputs(), system.output(), system.conjunction(), rules);
    }

    private static FuzzySystem replace(FuzzySystem system, int index, Rule rule) {
        return withRules(system, Lists.replaced(system.rules(), index, rule));
    }
}
