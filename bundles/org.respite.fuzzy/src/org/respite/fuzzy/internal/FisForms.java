package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;

/**
 * Forms of a shape and of a rule that give the same numbers and that every reader of {@code .fis} files accepts. The
 * writer puts the exact form in a comment, and the reader takes that only while the stand-in is unchanged.
 */
final class FisForms {
    /** How far an upright side leans, in proportion to its place. */
    private static final double LEAN = 1e-9;
    /** Stands for infinity. */
    private static final double FAR = 1e12;

    private FisForms() {
    }

    /** Octave refuses a foot that is directly under the top, as it is on an upright side and at infinity. */
    static Shape shape(Shape shape) {
        ShapeType type = ShapeType.of(shape);
        if (type != ShapeType.TRIANGLE && type != ShapeType.TRAPEZOID) {
            return shape;
        }
        double[] v = ShapeType.parameters(shape);
        double far = Math.max(FAR, DoubleStream.of(v).filter(Double::isFinite).map(Math::abs).max().orElse(0));
        Arrays.setAll(v, i -> Math.max(-far, Math.min(far, v[i])));
        int last = v.length - 1;
        if (v[0] == v[1]) {
            v[0] -= LEAN * Math.max(1, Math.abs(v[0]));
        }
        if (v[last] == v[last - 1]) {
            v[last] += LEAN * Math.max(1, Math.abs(v[last]));
        }
        return type.create(v);
    }

    /**
     * Rules that together fire as strongly as the given one. A rule must have a condition, so "always" becomes "a" and
     * "not a". The tools have no common name for the probabilistic sum, but it is "a" plus "not a, times b".
     */
    static List<Rule> rules(FuzzySystem system, Rule rule) {
        List<Premise> premises = new ArrayList<>();
        if (rule.conditions().isEmpty()) {
            system.inputs().stream().filter(input -> !input.terms().isEmpty()).findFirst()
                    .map(input -> new Condition(input.name(), input.terms().get(0).name()))
                    .ifPresent(condition -> premises.addAll(List.of(condition, opposite(condition))));
        } else if (rule.premise() instanceof Premise.Any any && splitsOr(system)) {
            List<Premise> earlier = new ArrayList<>();
            for (Premise part : any.parts().stream()
                    .sorted(Comparator.comparingInt(each -> system.inputIndex(each.conditions().get(0).input())))
                    .toList()) {
                premises.add(Premise.all(Stream.concat(earlier.stream(), Stream.of(part)).toList()));
                earlier.add(opposite(part));
            }
        }
        return premises.isEmpty() ? List.of(rule) : premises.stream().map(rule::withPremise).toList();
    }

    static boolean splitsOr(FuzzySystem system) {
        return system.disjunction() == Disjunction.PROBABILISTIC_SUM && system.conjunction() == Conjunction.PRODUCT;
    }

    private static Premise opposite(Premise part) {
        Condition condition = part.conditions().get(0);
        return part instanceof Premise.Not ? condition : new Premise.Not(condition);
    }
}
