package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;

import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.ShapeType;

/** Writes the FuzzyLite Language, as of its version 6. */
final class FllWriter {
    private final List<String> lines = new ArrayList<>();
    private final FuzzySystem system;

    private FllWriter(FuzzySystem source) {
        lines.add("Engine: " + source.name().replaceAll("[#\\s]+", " ").strip());
        system = Names.portable(source, comment -> lines.add("#" + comment));
    }

    static String write(FuzzySystem system) {
        return new FllWriter(system).text();
    }

    private String text() {
        for (Input input : system.inputs()) {
            variable("InputVariable: " + input.name(), input.min(), input.max(), input.clamped());
            input.terms().forEach(term -> term(term.name(), Notation.of(ShapeType.of(term.shape())).fll(),
                    ShapeType.parameters(term.shape())));
        }
        output(system.output());
        lines.add("RuleBlock: rules");
        lines.add("  enabled: true");
        lines.add("  conjunction: " + (system.conjunction() == Conjunction.PRODUCT ? "AlgebraicProduct" : "Minimum"));
        String disjunction = system.disjunction() == Disjunction.MAXIMUM ? "Maximum" : "AlgebraicSum";
        lines.add("  disjunction: " + (system.hasOr() ? disjunction : "none"));
        lines.add("  implication: none");
        lines.add("  activation: General");
        system.rules().forEach(this::rule);
        return String.join("\n", lines) + "\n";
    }

    private void variable(String heading, double min, double max, boolean clamped) {
        lines.add(heading);
        lines.add("  enabled: true");
        lines.add("  range: " + Spelling.numbers(min, max));
        lines.add("  lock-range: " + clamped);
    }

    private void output(Output output) {
        variable("OutputVariable: " + output.name(), output.min(), output.max(), output.clamped());
        lines.add("  aggregation: none");
        lines.add("  defuzzifier: WeightedAverage TakagiSugeno");
        lines.add("  default: " + Spelling.numbers(output.defaultValue()));
        lines.add("  lock-previous: false");
        output.terms().forEach(term -> term(term.name(), term.slopes().isEmpty() ? "Constant" : "Linear",
                Spelling.coefficients(system, term)));
    }

    private void term(String name, String type, double... parameters) {
        lines.add("  term: " + name + " " + type + " " + Spelling.numbers(parameters));
    }

    private void rule(Rule rule) {
        String premise = rule.premise().spell(
                (condition, negated) -> condition.input() + (negated ? " is not " : " is ") + condition.term(),
                system.inputs().get(0).name() + " is any");
        lines.add("  rule: if " + premise + " then " + system.output().name() + " is " + rule.conclusion()
                + (rule.weight() == 1 ? "" : " with " + Spelling.numbers(rule.weight())));
    }
}
