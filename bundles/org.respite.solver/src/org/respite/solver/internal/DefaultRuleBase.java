package org.respite.solver.internal;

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
import org.respite.solver.Tenure;

/** The nine rules of Pais and Amaral. The paper gives no shapes or constants; docs/method.md says how ours were set. */
final class DefaultRuleBase {

    private static final List<String> GRADES = List.of("Low", "Medium", "High");
    private static final List<Constant> TENURES = List.of(new Constant("VeryShort", 10), new Constant("Short", 20),
            new Constant("Medium", 40), new Constant("Long", 80), new Constant("VeryLong", 160));

    private DefaultRuleBase() {
    }

    static FuzzySystem create() {
        List<Rule> rules = new ArrayList<>();
        for (int frequency = 0; frequency < GRADES.size(); frequency++) {
            for (int inactivity = 0; inactivity < GRADES.size(); inactivity++) {
                rules.add(new Rule(List.of(new Condition(Tenure.FREQUENCY, GRADES.get(frequency)),
                        new Condition(Tenure.INACTIVITY, GRADES.get(inactivity))),
                        TENURES.get(2 + frequency - inactivity).name()));
            }
        }
        Output tenure = new Output("Tenure", 0, TENURES.get(TENURES.size() - 1).value(), Double.NaN, TENURES);
        return new FuzzySystem("Default", List.of(input(Tenure.FREQUENCY), input(Tenure.INACTIVITY)), tenure,
                Conjunction.PRODUCT, rules);
    }

    private static Input input(String name) {
        return new Input(name, 0, 1, List.of(new Term(GRADES.get(0), new Shape.Triangle(0, 0, 0.5)),
                new Term(GRADES.get(1), new Shape.Triangle(0, 0.5, 1)),
                new Term(GRADES.get(2), new Shape.Triangle(0.5, 1, 1))));
    }
}
