package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;

import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;

/** Writes the FuzzyLite Language, as of its version 6. */
final class FllWriter {
    private static final Set<String> KEYWORDS = Set.of("if", "is", "and", "or", "then", "with", "any");

    private final FuzzySystem system;
    private final List<String> lines = new ArrayList<>();
    /** The inputs, then the output. */
    private final List<String> variableNames;
    private final List<List<String>> termNames = new ArrayList<>();

    private FllWriter(FuzzySystem system) {
        this.system = system;
        variableNames = identifiers(
                Stream.concat(system.inputs().stream().map(Input::name), Stream.of(system.output().name())));
        system.inputs().forEach(input -> termNames.add(identifiers(input.terms().stream().map(Term::name))));
        termNames.add(identifiers(system.output().terms().stream().map(Constant::name)));
    }

    static String write(FuzzySystem system) {
        return new FllWriter(system).text();
    }

    private String text() {
        lines.add("Engine: " + system.name().replaceAll("[#\\s]+", " ").strip());
        for (int i = 0; i < system.inputs().size(); i++) {
            Input input = system.inputs().get(i);
            variable("InputVariable", i, input.min(), input.max(), input.clamped());
            for (int t = 0; t < input.terms().size(); t++) {
                lines.add("  term: " + termNames.get(i).get(t) + " " + shape(input.terms().get(t).shape()));
            }
        }
        output(system.output(), system.inputs().size());
        lines.add("RuleBlock: rules");
        lines.add("  enabled: true");
        lines.add("  conjunction: " + (system.conjunction() == Conjunction.PRODUCT ? "AlgebraicProduct" : "Minimum"));
        lines.add("  disjunction: none");
        lines.add("  implication: none");
        lines.add("  activation: General");
        system.rules().forEach(this::rule);
        return String.join("\n", lines) + "\n";
    }

    private void variable(String heading, int index, double min, double max, boolean clamped) {
        lines.add(heading + ": " + variableNames.get(index));
        lines.add("  enabled: true");
        lines.add("  range: " + Spelling.numbers(min, max));
        lines.add("  lock-range: " + clamped);
    }

    private void output(Output output, int index) {
        variable("OutputVariable", index, output.min(), output.max(), output.clamped());
        lines.add("  aggregation: none");
        lines.add("  defuzzifier: WeightedAverage TakagiSugeno");
        lines.add("  default: " + Spelling.numbers(output.defaultValue()));
        lines.add("  lock-previous: false");
        for (int t = 0; t < output.terms().size(); t++) {
            lines.add("  term: " + termNames.get(index).get(t) + " Constant "
                    + Spelling.numbers(output.terms().get(t).value()));
        }
    }

    private void rule(Rule rule) {
        int[] terms = system.termIndices(rule);
        List<String> conditions = new ArrayList<>();
        for (int i = 0; i < terms.length; i++) {
            if (terms[i] >= 0) {
                conditions.add(proposition(i, terms[i]));
            }
        }
        if (conditions.isEmpty()) {
            conditions.add(variableNames.get(0) + " is any");
        }
        lines.add("  rule: if " + String.join(" and ", conditions) + " then "
                + proposition(terms.length, system.output().termIndex(rule.conclusion()))
                + (rule.weight() == 1 ? "" : " with " + Spelling.numbers(rule.weight())));
    }

    private String proposition(int variable, int term) {
        return variableNames.get(variable) + " is " + termNames.get(variable).get(term);
    }

    private static String shape(Shape shape) {
        if (shape instanceof Shape.Triangle t) {
            return "Triangle " + Spelling.numbers(t.left(), t.peak(), t.right());
        }
        if (shape instanceof Shape.Trapezoid t) {
            return "Trapezoid " + Spelling.numbers(t.left(), t.leftTop(), t.rightTop(), t.right());
        }
        Shape.Gaussian bell = (Shape.Gaussian) shape;
        return "Gaussian " + Spelling.numbers(bell.mean(), bell.deviation());
    }

    private static List<String> identifiers(Stream<String> names) {
        return Spelling.distinct(names.toList(), name -> {
            String word = name.strip().replaceAll("[^\\p{L}\\p{N}_.]+", "_");
            return KEYWORDS.contains(word) || FllRuleParser.HEDGES.contains(word) ? word + "_" : word;
        });
    }
}
