package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Rule;

/** A place in the rule matrix: one term of each input, by index. */
public record Cell(int frequency, int inactivity) {
    public static List<Cell> all(FuzzySystem system) {
        List<Cell> cells = new ArrayList<>();
        for (int f = 0; f < system.inputs().get(TenureRules.FREQUENCY).terms().size(); f++) {
            for (int i = 0; i < system.inputs().get(TenureRules.INACTIVITY).terms().size(); i++) {
                cells.add(new Cell(f, i));
            }
        }
        return cells;
    }

    public List<Condition> conditions(FuzzySystem system) {
        return List.of(new InputTerms(TenureRules.FREQUENCY).condition(system, frequency),
                new InputTerms(TenureRules.INACTIVITY).condition(system, inactivity));
    }

    /** The indices of the rules that apply here, including those that leave an input out. */
    public List<Integer> rules(FuzzySystem system) {
        return IntStream.range(0, system.rules().size()).filter(r -> isUnder(system, system.rules().get(r))).boxed()
                .toList();
    }

    /**
     * Gives this cell one rule, or none. A rule that left an input out is first written out for its other cells, so
     * that they keep their conclusion.
     */
    public FuzzySystem conclude(FuzzySystem system, Optional<String> level) {
        List<Integer> here = rules(system);
        List<Rule> rules = new ArrayList<>();
        for (int r = 0; r < system.rules().size(); r++) {
            Rule rule = system.rules().get(r);
            if (!here.contains(r)) {
                rules.add(rule);
                continue;
            }
            for (Cell cell : all(system)) {
                if (!cell.equals(this) && cell.isUnder(system, rule)) {
                    rules.add(new Rule(cell.conditions(system), rule.conclusion(), rule.weight()));
                } else if (cell.equals(this) && r == here.get(0)) {
                    level.ifPresent(name -> rules.add(new Rule(conditions(system), name, rule.weight())));
                }
            }
        }
        if (here.isEmpty()) {
            level.ifPresent(name -> rules.add(new Rule(conditions(system), name)));
        }
        return RuleEdits.withRules(system, rules);
    }

    private boolean isUnder(FuzzySystem system, Rule rule) {
        return conditions(system).containsAll(rule.conditions());
    }
}
