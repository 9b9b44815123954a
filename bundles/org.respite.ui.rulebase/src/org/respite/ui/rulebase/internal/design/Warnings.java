package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;

import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.ui.plot.Axis;

/** Finds what is probably a mistake in a rule base that can still be run. */
public final class Warnings {
    /** Beyond this many deviations a Gaussian underflows to zero. */
    private static final double GAUSSIAN_REACH = 38.7;

    /** A stretch of an input that no term covers; it may be a single value. */
    public record Gap(double from, double to) {
    }

    private Warnings() {
    }

    public static List<String> of(FuzzySystem system) {
        Purpose purpose = Purpose.of(system);
        String noun = purpose.noun();
        List<String> warnings = new ArrayList<>();
        for (Input input : system.inputs()) {
            for (Gap gap : gaps(input)) {
                warnings.add("No term covers " + input.name() + (gap.from() == gap.to() ? " at " + Axis.format(gap.to())
                        : " from " + Axis.format(gap.from()) + " to " + Axis.format(gap.to()))
                        + (purpose == Purpose.STRAIN ? " hours" : "") + ". Widen a term, or add one.");
            }
        }
        for (Cell cell : Cell.all(system)) {
            if (cell.rules(system).stream().allMatch(rule -> system.rules().get(rule).weight() == 0)) {
                warnings.add("No rule says what happens when " + Sentences.premise(Premise.all(cell.conditions(system)))
                        + ". Choose a " + noun + " for it.");
            }
        }
        warnings.addAll(contradictions(system));
        for (Constant level : system.output().terms()) {
            if (OutputLevels.span(system, level).getMin() < 0) {
                warnings.add("The " + noun + " " + level.name() + (level.slopes().isEmpty() ? " is" : " can be")
                        + " negative. Make it 0 or more.");
            }
        }
        if (system.output().defaultValue() < 0) {
            warnings.add("The " + noun + " for when no rule fires is negative. Make it 0 or more.");
        }
        if (purpose == Purpose.STRAIN) {
            warnings.addAll(StrainWarnings.of(system));
        }
        return warnings;
    }

    /** Cover can change only at a corner, so it is enough to look at each corner and once between each two. */
    public static List<Gap> gaps(Input input) {
        double[] corners = DoubleStream.concat(DoubleStream.of(input.min(), input.max()),
                input.terms().stream().flatMapToDouble(term -> corners(term.shape())))
                .filter(x -> x >= input.min() && x <= input.max()).sorted().distinct().toArray();
        List<Gap> gaps = new ArrayList<>();
        boolean inGap = false;
        for (int piece = 0; piece < 2 * corners.length - 1; piece++) {
            double from = corners[piece / 2];
            double to = corners[(piece + 1) / 2];
            boolean bare = input.terms().stream().allMatch(term -> term.shape().membership((from + to) / 2) == 0);
            if (bare) {
                gaps.add(new Gap(inGap ? gaps.remove(gaps.size() - 1).from() : from, to));
            }
            inGap = bare;
        }
        return gaps;
    }

    private static DoubleStream corners(Shape shape) {
        if (shape instanceof Shape.Gaussian bell) {
            double reach = GAUSSIAN_REACH * bell.deviation();
            return DoubleStream.of(bell.mean() - reach, bell.mean() + reach);
        }
        if (shape instanceof Shape.TwoGaussians two) {
            return DoubleStream.of(two.leftMean() - GAUSSIAN_REACH * two.leftDeviation(),
                    two.rightMean() + GAUSSIAN_REACH * two.rightDeviation());
        }
        // Looking at a number that is no corner, such as a slope, does no harm.
        return Arrays.stream(ShapeType.parameters(shape));
    }

    private static List<String> contradictions(FuzzySystem system) {
        Map<List<?>, Integer> first = new LinkedHashMap<>();
        List<String> warnings = new ArrayList<>();
        for (int r = 0; r < system.rules().size(); r++) {
            Rule rule = system.rules().get(r);
            Integer earlier = first.putIfAbsent(List.of(rule.premise().hasOr(), Set.copyOf(rule.premise().parts())), r);
            if (earlier != null && !system.rules().get(earlier).conclusion().equals(rule.conclusion())) {
                warnings.add("Rules " + (earlier + 1) + " and " + (r + 1) + " contradict each other: the same "
                        + "conditions give " + system.rules().get(earlier).conclusion() + " and " + rule.conclusion()
                        + ". Remove one.");
            }
        }
        return warnings;
    }
}
