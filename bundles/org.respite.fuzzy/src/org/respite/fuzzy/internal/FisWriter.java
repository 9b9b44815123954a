package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;

import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;

/** Writes MATLAB's format. It has no place for a default output or for clamping, so they go in marked comments. */
final class FisWriter {
    /** Starts a comment that {@link FisReader} reads as a {@code key=value} line. */
    static final String MARK = "% Respite:";

    private final List<String> lines = new ArrayList<>();

    private FisWriter() {
    }

    static String write(FuzzySystem system) {
        return new FisWriter().text(system);
    }

    private String text(FuzzySystem system) {
        List<Input> inputs = system.inputs();
        Output output = system.output();
        lines.addAll(List.of("[System]", "Name='" + plain(system.name()) + "'", "Type='sugeno'", "Version=2.0",
                "NumInputs=" + inputs.size(), "NumOutputs=1", "NumRules=" + system.rules().size(),
                "AndMethod='" + (system.conjunction() == Conjunction.PRODUCT ? "prod" : "min") + "'",
                "OrMethod='probor'", "ImpMethod='prod'", "AggMethod='sum'", "DefuzzMethod='wtaver'"));
        List<String> names = names(Stream.concat(inputs.stream().map(Input::name), Stream.of(output.name())));
        for (int i = 0; i < inputs.size(); i++) {
            Input input = inputs.get(i);
            variable("Input" + (i + 1), names.get(i), input.min(), input.max());
            terms(input.terms().stream().map(Term::name), input.terms().stream().map(term -> shape(term.shape())));
            clamping(input.clamped());
        }
        variable("Output1", names.get(inputs.size()), output.min(), output.max());
        terms(output.terms().stream().map(Constant::name),
                output.terms().stream().map(term -> function("constant", term.value())));
        clamping(output.clamped());
        lines.addAll(List.of(MARK + " Default=" + Spelling.numbers(output.defaultValue()), "", "[Rules]"));
        for (Rule rule : system.rules()) {
            String conditions = Arrays.stream(system.termIndices(rule)).mapToObj(term -> Integer.toString(term + 1))
                    .collect(Collectors.joining(" "));
            lines.add(conditions + ", " + (output.termIndex(rule.conclusion()) + 1) + " ("
                    + Spelling.numbers(rule.weight()) + ") : 1");
        }
        return String.join("\n", lines) + "\n";
    }

    private void variable(String heading, String name, double min, double max) {
        lines.addAll(List.of("", "[" + heading + "]", "Name='" + name + "'",
                "Range=[" + Spelling.numbers(min, max) + "]"));
    }

    private void terms(Stream<String> termNames, Stream<String> termFunctions) {
        List<String> names = names(termNames);
        List<String> functions = termFunctions.toList();
        lines.add("NumMFs=" + names.size());
        for (int t = 0; t < names.size(); t++) {
            lines.add("MF" + (t + 1) + "='" + names.get(t) + "':" + functions.get(t));
        }
    }

    private void clamping(boolean clamped) {
        if (clamped) {
            lines.add(MARK + " LockRange=true");
        }
    }

    private static String shape(Shape shape) {
        if (shape instanceof Shape.Triangle t) {
            return function("trimf", t.left(), t.peak(), t.right());
        }
        if (shape instanceof Shape.Trapezoid t) {
            return function("trapmf", t.left(), t.leftTop(), t.rightTop(), t.right());
        }
        Shape.Gaussian bell = (Shape.Gaussian) shape;
        return function("gaussmf", bell.deviation(), bell.mean());
    }

    private static String function(String type, double... parameters) {
        return "'" + type + "',[" + Spelling.numbers(parameters) + "]";
    }

    private static List<String> names(Stream<String> names) {
        return Spelling.distinct(names.toList(), FisWriter::plain);
    }

    private static String plain(String name) {
        return name.strip().replaceAll("['\\p{Cntrl}]", "_");
    }
}
