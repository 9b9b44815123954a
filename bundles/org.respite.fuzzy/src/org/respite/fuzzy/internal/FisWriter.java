package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.fuzzy.Term;

/** Writes MATLAB's format. What it has no place for, such as a default output or clamping, goes in marked comments. */
final class FisWriter {
    /** Starts a comment that {@link FisReader} reads as a {@code key=value} line. */
    static final String MARK = "% Respite:";

    private final List<String> lines = new ArrayList<>();
    private final List<String> spellings = new ArrayList<>();
    private final FuzzySystem system;

    private FisWriter(FuzzySystem source) {
        system = Names.portable(source, comment -> spellings.add("%" + comment));
    }

    /** @throws FuzzyException if a rule does not fit in a row */
    static String write(FuzzySystem system, Consumer<String> warnings) {
        for (int r = 0; r < system.rules().size(); r++) {
            if (!system.rules().get(r).premise().isFlat()) {
                throw new FuzzyException("Rule " + (r + 1) + " mixes 'and' with 'or', or tests an input twice, which "
                        + "a .fis file cannot hold. Save the rule base as .fll or .rulebase.");
            }
        }
        warn(system, warnings);
        return new FisWriter(system).text();
    }

    private static void warn(FuzzySystem system, Consumer<String> warnings) {
        if (needsOctavesOr(system)) {
            warnings.accept("OrMethod is written as 'algebraic_sum', which is Octave's name for it. "
                    + "For MATLAB or fuzzylite, change it to 'probor'.");
        }
        system.inputs().stream().flatMap(input -> input.terms().stream())
                .filter(term -> term.shape() instanceof Shape.Bell bell && bell.slope() != Math.rint(bell.slope()))
                .findFirst().ifPresent(term -> warnings.accept("The slope of the bell " + term.name()
                        + " is not a whole number, which Octave refuses. Round it, if the file is meant for Octave."));
        Output output = system.output();
        if (output.clamped() && output.terms().stream().anyMatch(
                term -> !term.slopes().isEmpty() || term.value() < output.min() || term.value() > output.max())) {
            warnings.accept("A .fis file cannot keep " + output.name() + " within its range, so other programs may "
                    + "give values beyond it. An .fll file can.");
        }
    }

    private static boolean needsOctavesOr(FuzzySystem system) {
        return system.hasOr() && system.disjunction() != Disjunction.MAXIMUM && !FisForms.splitsOr(system);
    }

    private String text() {
        List<Input> inputs = system.inputs();
        Output output = system.output();
        int rows = system.rules().stream().mapToInt(rule -> FisForms.rules(system, rule).size()).sum();
        String or = system.hasOr() && system.disjunction() == Disjunction.MAXIMUM ? "max" : "probor";
        lines.addAll(List.of("[System]", "Name='" + system.name().strip().replaceAll("['=\\p{Cntrl}]", "_") + "'",
                "Type='sugeno'", "Version=2.0", "NumInputs=" + inputs.size(), "NumOutputs=1", "NumRules=" + rows,
                "AndMethod='" + (system.conjunction() == Conjunction.PRODUCT ? "prod" : "min") + "'",
                "OrMethod='" + (needsOctavesOr(system) ? "algebraic_sum" : or) + "'", "ImpMethod='prod'",
                "AggMethod='sum'", "DefuzzMethod='wtaver'"));
        lines.addAll(spellings);
        for (int i = 0; i < inputs.size(); i++) {
            input("Input" + (i + 1), inputs.get(i));
        }
        variable("Output1", output.name(), output.min(), output.max(), output.terms().size());
        for (int t = 0; t < output.terms().size(); t++) {
            Constant term = output.terms().get(t);
            lines.add(term(t, term.name(), term.slopes().isEmpty() ? "constant" : "linear",
                    Spelling.coefficients(system, term)));
        }
        clamping(output.clamped());
        lines.addAll(List.of(MARK + " Default=" + Spelling.numbers(output.defaultValue()), "", "[Rules]"));
        for (Rule rule : system.rules()) {
            List<Rule> standIns = FisForms.rules(system, rule);
            if (standIns.size() > 1) {
                lines.add(MARK + " " + FisReader.EXACT + "=" + row(rule));
            }
            standIns.forEach(standIn -> lines.add(row(standIn)));
        }
        return String.join("\n", lines) + "\n";
    }

    private void input(String heading, Input input) {
        variable(heading, input.name(), input.min(), input.max(), input.terms().size());
        for (int t = 0; t < input.terms().size(); t++) {
            Term term = input.terms().get(t);
            Shape standIn = FisForms.shape(term.shape());
            lines.add(term(t, term.name(), standIn));
            if (!standIn.equals(term.shape())) {
                lines.add(MARK + " " + FisReader.EXACT + term(t, term.name(), term.shape()));
            }
        }
        clamping(input.clamped());
    }

    private void variable(String heading, String name, double min, double max, int terms) {
        lines.addAll(List.of("", "[" + heading + "]", "Name='" + name + "'",
                "Range=[" + Spelling.numbers(min, max) + "]", "NumMFs=" + terms));
    }

    private void clamping(boolean clamped) {
        if (clamped) {
            lines.add(MARK + " LockRange=true");
        }
    }

    private String row(Rule rule) {
        int[] numbers = IntStream.of(system.termIndices(rule)).map(term -> term + 1).toArray();
        for (Premise part : rule.premise().parts()) {
            if (part instanceof Premise.Not not) {
                numbers[system.inputIndex(not.condition().input())] *= -1;
            }
        }
        return IntStream.of(numbers).mapToObj(Integer::toString).collect(Collectors.joining(" ")) + ", "
                + (system.output().termIndex(rule.conclusion()) + 1) + " (" + Spelling.numbers(rule.weight())
                + ") : " + (rule.premise().hasOr() ? 2 : 1);
    }

    private static String term(int index, String name, Shape shape) {
        Notation notation = Notation.of(ShapeType.of(shape));
        return term(index, name, notation.fis(), notation.toFis(ShapeType.parameters(shape)));
    }

    private static String term(int index, String name, String type, double... parameters) {
        return "MF" + (index + 1) + "='" + name + "':'" + type + "',[" + Spelling.numbers(parameters) + "]";
    }
}
