package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;

import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.Disjunction;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.fuzzy.Term;

/** Reads the FuzzyLite Language: blocks of {@code key: value} lines. */
final class FllReader {
    private static final Set<String> HEADINGS = Set.of("engine", "inputvariable", "outputvariable", "ruleblock");
    private static final String USE_SUGENO = "Use a Sugeno system: Constant or Linear output terms, and the "
            + "WeightedAverage defuzzifier.";

    private FllReader() {
    }

    static FuzzySystem read(List<Line> lines, Consumer<String> warnings) throws FuzzyFormatException {
        List<Section> sections = sections(lines);
        String name = "";
        for (Section engine : Section.ofKind(sections, "engine")) {
            engine.allowOnly("description");
            name = engine.heading().text();
        }
        List<Input> inputs = new ArrayList<>();
        for (Section section : Section.ofKind(sections, "inputvariable")) {
            inputs.add(input(section, warnings));
        }
        List<Section> outputs = Section.ofKind(sections, "outputvariable");
        if (outputs.isEmpty()) {
            throw Line.NONE.error("There is no OutputVariable. Add one, or check that this is a whole FLL file.");
        }
        if (outputs.size() > 1) {
            throw outputs.get(1).heading().unsupported("A system with " + outputs.size() + " outputs",
                    "Keep one OutputVariable, and its part of each rule.");
        }
        Output output = output(outputs.get(0), inputs, warnings);
        String engineName = name;
        FuzzySystem variables = Line.NONE
                .build(() -> new FuzzySystem(engineName, inputs, output, Conjunction.MINIMUM, List.of()));
        return withRules(variables, Section.ofKind(sections, "ruleblock"));
    }

    private static List<Section> sections(List<Line> lines) throws FuzzyFormatException {
        List<Section> sections = new ArrayList<>();
        for (Line raw : lines) {
            Line line = raw.with(raw.text().split("#", -1)[0]);
            if (line.text().isEmpty()) {
                continue;
            }
            String[] parts = line.text().split(":", 2);
            String key = line.with(parts[0]).lowerCase();
            if (parts.length == 2 && HEADINGS.contains(key)) {
                sections.add(new Section(key, line.with(parts[1])));
            } else if (sections.isEmpty()) {
                throw line.error(Line.quote(line.text()) + " does not start an FLL file. Begin with 'Engine: name'.");
            } else if (parts.length < 2) {
                throw line.error(Line.quote(line.text()) + " has no colon. Write each line as 'key: value'.");
            } else {
                sections.get(sections.size() - 1).add(key, line.with(parts[1]));
            }
        }
        return sections;
    }

    private static Input input(Section section, Consumer<String> warnings) throws FuzzyFormatException {
        section.allowOnly("description", "enabled", "range", "lock-range", "term");
        requireEnabled(section);
        List<Term> terms = new ArrayList<>();
        for (TermLine term : terms(section, warnings)) {
            terms.add(new Term(term.name(), shape(term)));
        }
        double[] range = range(section);
        boolean clamped = section.flag("lock-range", false);
        return section.heading().build(() -> new Input(section.heading().text(), range[0], range[1], clamped, terms));
    }

    private static List<TermLine> terms(Section variable, Consumer<String> warnings) throws FuzzyFormatException {
        List<TermLine> terms = new ArrayList<>();
        Set<String> repeated = new HashSet<>();
        for (Line line : variable.all("term")) {
            TermLine term = TermLine.of(line);
            String name = Names.unrepeated(term.name(), terms.stream().map(TermLine::name).toList());
            if (!name.equals(term.name()) && repeated.add(term.name())) {
                warnings.accept("Line " + line.number() + ": the term " + Line.quote(term.name()) + " is defined "
                        + "again. Rules use the first, as in fuzzylite. Rename the others to use them.");
            }
            terms.add(new TermLine(name, term.type(), term.parameters()));
        }
        return terms;
    }

    private static Shape shape(TermLine term) throws FuzzyFormatException {
        Line line = term.parameters();
        if (term.type().matches("(?i)ramp|rectangle")) {
            double[] v = term.numbers(2);
            return line.build(() -> term.type().equalsIgnoreCase("ramp") ? Shapes.ramp(v[0], v[1])
                    : Shapes.trapezoid(v[0], v[0], v[1], v[1]));
        }
        ShapeType type = Notation.named(term.type(), Notation::fll, line, "Ramp or Rectangle").type();
        double[] v = term.numbers(type.parameterCount());
        return line.build(() -> Shapes.of(type, v));
    }

    private static Output output(Section section, List<Input> inputs, Consumer<String> warnings)
            throws FuzzyFormatException {
        section.allowOnly("description", "enabled", "range", "lock-range", "aggregation", "accumulation",
                "defuzzifier", "default", "lock-previous", "lock-valid", "term");
        requireEnabled(section);
        for (Line line : section.all("defuzzifier")) {
            checkDefuzzifier(line);
        }
        for (String key : List.of("lock-previous", "lock-valid")) {
            if (section.flag(key, false)) {
                throw section.require(key).unsupported("Keeping the previous output (" + key + ")", "Set it to false.");
            }
        }
        List<Constant> terms = new ArrayList<>();
        for (TermLine term : terms(section, warnings)) {
            terms.add(constant(term, inputs));
        }
        boolean clamped = section.flag("lock-range", false);
        double[] range = section.all("range").isEmpty() ? range(section)
                : section.require("range").toOutputRange(clamped);
        double fallback = section.number("default", Double.NaN);
        Line heading = section.heading();
        return heading.build(() -> new Output(heading.text(), range[0], range[1], clamped, fallback, terms));
    }

    private static void checkDefuzzifier(Line line) throws FuzzyFormatException {
        String method = line.lowerCase();
        if (method.matches("(centroid|bisector|\\w+ofmaximum)\\b.*")) {
            throw line.unsupported("Mamdani inference (the " + line.words().get(0) + " defuzzifier)", USE_SUGENO);
        }
        if (!method.matches("weightedaverage(\\s+(takagisugeno|automatic))?")) {
            throw line.unsupported("The defuzzifier " + Line.quote(line.text()), USE_SUGENO);
        }
    }

    private static Constant constant(TermLine term, List<Input> inputs) throws FuzzyFormatException {
        Line line = term.parameters();
        if (term.type().equalsIgnoreCase("Linear")) {
            return line.toLinear(term.name(), inputs);
        }
        if (!term.type().equalsIgnoreCase("Constant")) {
            String family = term.type().equalsIgnoreCase("Function") ? "a formula" : "Mamdani or Tsukamoto";
            throw line.unsupported("The output term " + Line.quote(term.type()) + " (" + family + ")", USE_SUGENO);
        }
        double value = line.toNumbers(1, "Constant")[0];
        return line.build(() -> new Constant(term.name(), value));
    }

    private static FuzzySystem withRules(FuzzySystem variables, List<Section> blocks) throws FuzzyFormatException {
        List<Rule> rules = new ArrayList<>();
        Optional<Conjunction> and = Optional.empty();
        Optional<Disjunction> or = Optional.empty();
        for (Section block : blocks) {
            block.allowOnly("description", "enabled", "conjunction", "disjunction", "implication", "activation",
                    "rule");
            if (!block.flag("enabled", true)) {
                continue;
            }
            checkActivation(block);
            Optional<Conjunction> conjunction = conjunction(block);
            and = agreed(and, conjunction, block, "conjunctions");
            for (Line line : block.all("rule")) {
                Rule rule = FllRuleParser.parse(line, variables);
                if (hasAnd(rule.premise()) && conjunction.isEmpty()) {
                    throw line.error("This rule uses 'and', but its block has no conjunction. "
                            + "Add 'conjunction: Minimum' or 'conjunction: AlgebraicProduct'.");
                }
                if (rule.premise().hasOr()) {
                    or = agreed(or, Optional.of(disjunction(block, line)), block, "disjunctions");
                }
                rules.add(rule);
            }
        }
        if (blocks.isEmpty()) {
            throw Line.NONE.error("There is no RuleBlock. Add one, or check that this is a whole FLL file.");
        }
        return new FuzzySystem(variables.name(), variables.inputs(), variables.output(),
                and.orElse(Conjunction.MINIMUM), rules, or.orElse(Disjunction.MAXIMUM));
    }

    /** A premise is flattened as it is read, so an "and" is either at its top or directly under an "or" there. */
    private static boolean hasAnd(Premise premise) {
        return premise instanceof Premise.All ? premise.parts().size() > 1
                : premise.parts().stream().anyMatch(Premise.All.class::isInstance);
    }

    private static <T> Optional<T> agreed(Optional<T> earlier, Optional<T> here, Section block, String operators)
            throws FuzzyFormatException {
        if (earlier.isPresent() && here.isPresent() && !here.equals(earlier)) {
            throw block.heading().unsupported("Mixing " + operators, "Give every RuleBlock the same one.");
        }
        return earlier.or(() -> here);
    }

    private static Disjunction disjunction(Section block, Line rule) throws FuzzyFormatException {
        Line line = block.find("disjunction").orElse(Line.NONE);
        return switch (line.lowerCase()) {
            case "", "none" -> throw rule.error("This rule uses 'or', but its block has no disjunction. "
                    + "Add 'disjunction: Maximum' or 'disjunction: AlgebraicSum'.");
            case "maximum" -> Disjunction.MAXIMUM;
            case "algebraicsum" -> Disjunction.PROBABILISTIC_SUM;
            default -> throw line.unsupported("The disjunction " + Line.quote(line.text()),
                    "Use Maximum or AlgebraicSum.");
        };
    }

    /** Before version 6 this key named the implication, which a Sugeno system does not use. */
    private static void checkActivation(Section block) throws FuzzyFormatException {
        for (Line line : block.all("activation")) {
            if (!line.lowerCase().matches("|none|general|minimum|algebraicproduct")) {
                throw line.unsupported("The activation " + Line.quote(line.text()), "Use General.");
            }
        }
    }

    private static Optional<Conjunction> conjunction(Section block) throws FuzzyFormatException {
        Line line = block.find("conjunction").orElse(Line.NONE);
        return switch (line.lowerCase()) {
            case "", "none" -> Optional.empty();
            case "minimum" -> Optional.of(Conjunction.MINIMUM);
            case "algebraicproduct" -> Optional.of(Conjunction.PRODUCT);
            default -> throw line.unsupported("The conjunction " + Line.quote(line.text()),
                    "Use Minimum or AlgebraicProduct.");
        };
    }

    private static void requireEnabled(Section variable) throws FuzzyFormatException {
        if (!variable.flag("enabled", true)) {
            throw variable.require("enabled").unsupported("A disabled variable", "Enable it, or remove it.");
        }
    }

    private static double[] range(Section variable) throws FuzzyFormatException {
        Optional<Line> line = variable.find("range");
        return line.isPresent() ? line.get().toNumbers(2, "A range")
                : new double[] {Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY};
    }

    private record TermLine(String name, String type, Line parameters) {
        static TermLine of(Line line) throws FuzzyFormatException {
            String[] parts = line.text().split("\\s+", 3);
            if (parts.length < 3) {
                throw line.error("This term is incomplete. Write it as 'term: Low Triangle 0 0.25 0.5'.");
            }
            return new TermLine(parts[0], parts[1], line.with(parts[2]));
        }

        /** One more number than the shape needs is its height. */
        double[] numbers(int count) throws FuzzyFormatException {
            double[] numbers = parameters.toNumbers();
            if (numbers.length != count + 1) {
                return parameters.toNumbers(count, type);
            }
            if (numbers[count] != 1) {
                throw parameters.unsupported("A term height other than 1", "Remove the last number.");
            }
            return Arrays.copyOf(numbers, count);
        }
    }
}
