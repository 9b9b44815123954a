package org.respite.solver.criteria;

import java.util.ArrayList;
import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;

/** Our judgement of strain: it falls as the gap grows, is gone after a clear day, and is worse after a long paper. */
final class DefaultStrain {
    private static final List<Constant> LEVELS = List.of(new Constant("None", 0), new Constant("Slight", 1),
            new Constant("Moderate", 3), new Constant("Heavy", 6), new Constant("Severe", 10));
    private static final Input GAP = new Input(Strain.GAP, 0, 48, true, List.of(
            new Term("Short", new Shape.Trapezoid(0, 0, 1, 5)),
            new Term("SameDay", new Shape.Triangle(1, 5, 15)),
            new Term("Overnight", new Shape.Triangle(5, 15, 30)),
            new Term("Long", new Shape.Trapezoid(15, 30, 48, 48))));
    private static final Input LENGTH = new Input(Strain.LENGTH, 0, 4, true, List.of(
            new Term("Short", new Shape.Trapezoid(0, 0, 1, 3)),
            new Term("Long", new Shape.Trapezoid(1, 3, 4, 4))));
    /** A row for each term of the gap, and a column for each term of the length. */
    private static final String[][] CONCLUSIONS = {
        {"Heavy", "Severe"}, {"Moderate", "Heavy"}, {"Slight", "Moderate"}, {"None", "None"}};

    private DefaultStrain() {
    }

    static FuzzySystem create() {
        List<Rule> rules = new ArrayList<>();
        for (int gap = 0; gap < CONCLUSIONS.length; gap++) {
            for (int length = 0; length < CONCLUSIONS[gap].length; length++) {
                rules.add(new Rule(List.of(new Condition(GAP.name(), GAP.terms().get(gap).name()),
                        new Condition(LENGTH.name(), LENGTH.terms().get(length).name())), CONCLUSIONS[gap][length]));
            }
        }
        return new FuzzySystem("Strain", List.of(GAP, LENGTH), new Output("Strain", 0, 10, 0, LEVELS),
                Conjunction.PRODUCT, rules);
    }
}
