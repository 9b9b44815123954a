package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;

/** A place in the rule matrix: one term of each input, by index. */
public record Cell(int first, int second) {
    public static List<Cell> all(FuzzySystem system) {
        List<Cell> cells = new ArrayList<>();
        for (int first = 0; first < system.inputs().get(0).terms().size(); first++) {
            for (int second = 0; second < system.inputs().get(1).terms().size(); second++) {
                cells.add(new Cell(first, second));
            }
        }
        return cells;
    }

    /** The index of an input's term. */
    public int term(int input) {
        return input == 0 ? first : second;
    }

    public List<Condition> conditions(FuzzySystem system) {
        return List.of(new InputTerms(0).condition(system, first), new InputTerms(1).condition(system, second));
    }

    /** The indices of the rules that apply here, including those that leave an input out. */
    public List<Integer> rules(FuzzySystem system) {
        return IntStream.range(0, system.rules().size()).filter(r -> isUnder(system, system.rules().get(r))).boxed()
                .toList();
    }

    /** A rule here that has "or" or "not". Written out cell by cell it would give other outputs, so it must stay. */
    public Optional<Integer> indivisibleRule(FuzzySystem system) {
        return rules(system).stream().filter(rule -> !system.rules().get(rule).premise().isPlain()).findFirst();
    }

    /**
     * Gives this cell one rule, or none. A rule that left an input out is first written out for its other cells, so
     * that they keep their conclusion. Nothing changes where there is an {@link #indivisibleRule}.
     */
    public FuzzySystem conclude(FuzzySystem system, Optional<String> level) {
        if (indivisibleRule(system).isPresent()) {
            return system;
        }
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
        return holds(rule.premise(), conditions(system));
    }

    /** Whether a premise is true when the given conditions are, and no other is. */
    private static boolean holds(Premise premise, List<Condition> facts) {
        if (premise instanceof Condition condition) {
            return facts.contains(condition);
        }
        if (premise instanceof Premise.Not not) {
            return !facts.contains(not.condition());
        }
        return premise instanceof Premise.Any ? premise.parts().stream().anyMatch(part -> holds(part, facts))
                : premise.parts().stream().allMatch(part -> holds(part, facts));
    }
}
