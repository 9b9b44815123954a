package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Conjunction;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Output;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.Term;

/** Reads MATLAB's format: sections of {@code key=value} lines, then a row of term numbers for each rule. */
final class FisReader {
    private static final Pattern TERM = Pattern.compile("'([^']*)'\\s*:\\s*'([^']*)'\\s*,\\s*(\\[.*\\])");
    private static final Pattern RULE = Pattern.compile("([^,]*),([^(]*)\\(([^)]*)\\)\\s*:(.*)");
    private static final String ROW = "row";
    private static final String USE_SUGENO = "Use a Sugeno system with constant outputs; "
            + "MATLAB's convertToSugeno makes one from a Mamdani system.";

    private final List<Section> sections = new ArrayList<>();

    private FisReader() {
    }

    static FuzzySystem read(String text) throws FuzzyFormatException {
        FisReader reader = new FisReader();
        reader.split(text);
        return reader.system();
    }

    private void split(String text) throws FuzzyFormatException {
        boolean inRules = false;
        for (Line raw : Line.split(text)) {
            Line line = raw.text().startsWith(FisWriter.MARK)
                    ? raw.with(raw.text().substring(FisWriter.MARK.length())) : raw;
            if (line.text().startsWith("%") || line.text().startsWith("#")) {
                continue;
            }
            String[] parts = line.text().split("=", 2);
            if (line.text().matches("\\[\\w+\\]")) {
                inRules = line.lowerCase().equals("[rules]");
                sections.add(new Section(line.lowerCase(), line));
            } else if (sections.isEmpty()) {
                throw line.error(Line.quote(line.text()) + " does not start a .fis file. Begin with [System].");
            } else if (inRules) {
                sections.get(sections.size() - 1).add(ROW, line);
            } else if (parts.length == 2) {
                sections.get(sections.size() - 1).add(line.with(parts[0]).lowerCase(), line.with(parts[1]));
            } else {
                throw line.error(Line.quote(line.text()) + " has no equals sign. Write each line as Key=value.");
            }
        }
    }

    private FuzzySystem system() throws FuzzyFormatException {
        Section header = section("System");
        checkKind(header);
        Conjunction conjunction = conjunction(unquote(header.require("andmethod")));
        List<Input> inputs = new ArrayList<>();
        int inputCount = count(header.require("numinputs"));
        for (int i = 1; i <= inputCount; i++) {
            inputs.add(input(section("Input" + i)));
        }
        Output output = output(section("Output1"), inputCount);
        List<Rule> rules = new ArrayList<>();
        for (Line line : section("Rules").all(ROW)) {
            rules.add(rule(line, inputs, output));
        }
        Line promised = header.require("numrules");
        if (count(promised) != rules.size()) {
            throw promised.error("NumRules is " + promised.text() + ", but there are " + rules.size()
                    + " rules. Correct the number, or check that the file is whole.");
        }
        String name = unquote(header.find("name").orElse(Line.NONE)).text();
        return Line.NONE.build(() -> new FuzzySystem(name, inputs, output, conjunction, rules));
    }

    private static void checkKind(Section header) throws FuzzyFormatException {
        Line type = unquote(header.require("type"));
        if (!type.lowerCase().equals("sugeno")) {
            throw type.unsupported(type.lowerCase().equals("mamdani") ? "Mamdani inference"
                    : "The type " + Line.quote(type.text()), USE_SUGENO);
        }
        Line outputs = header.require("numoutputs");
        if (count(outputs) != 1) {
            throw outputs.unsupported("A system with " + outputs.text() + " outputs", "Keep exactly one.");
        }
        Line method = unquote(header.require("defuzzmethod"));
        if (!method.lowerCase().equals("wtaver")) {
            throw method.unsupported("The defuzzifier " + Line.quote(method.text()), "Use 'wtaver'.");
        }
    }

    private static Conjunction conjunction(Line method) throws FuzzyFormatException {
        return switch (method.lowerCase()) {
            case "min" -> Conjunction.MINIMUM;
            case "prod", "algebraic_product" -> Conjunction.PRODUCT;
            default -> throw method.unsupported("The AndMethod " + Line.quote(method.text()), "Use 'min' or 'prod'.");
        };
    }

    private Section section(String name) throws FuzzyFormatException {
        List<Section> found = Section.ofKind(sections, "[" + name.toLowerCase(Locale.ROOT) + "]");
        if (found.isEmpty()) {
            throw Line.NONE.error("There is no [" + name + "] section. Add it, or check that the file is whole.");
        }
        if (found.size() > 1) {
            throw found.get(1).heading().error("[" + name + "] appears twice. Remove or renumber one.");
        }
        return found.get(0);
    }

    private static Input input(Section section) throws FuzzyFormatException {
        List<Term> terms = new ArrayList<>();
        for (TermLine term : terms(section)) {
            terms.add(new Term(term.name(), shape(term.type(), term.parameters())));
        }
        String name = unquote(section.require("name")).text();
        double[] range = vector(section.require("range")).toNumbers(2, "A range");
        boolean clamped = section.flag("lockrange", false);
        return section.heading().build(() -> new Input(name, range[0], range[1], clamped, terms));
    }

    private static Shape shape(String type, Line line) throws FuzzyFormatException {
        int count = switch (type) {
            case "trapmf" -> 4;
            case "trimf" -> 3;
            case "gaussmf", "linsmf", "linzmf" -> 2;
            default -> throw line.unsupported("The shape " + Line.quote(type),
                    "Use trimf, trapmf, gaussmf, linsmf or linzmf.");
        };
        double[] v = line.toNumbers(count, type);
        return line.build(() -> switch (type) {
            case "trapmf" -> Shapes.trapezoid(v[0], v[1], v[2], v[3]);
            case "trimf" -> Shapes.triangle(v[0], v[1], v[2]);
            case "linsmf" -> Shapes.triangle(v[0], v[1], Double.POSITIVE_INFINITY);
            case "linzmf" -> Shapes.triangle(Double.NEGATIVE_INFINITY, v[0], v[1]);
            default -> new Shape.Gaussian(v[1], Math.abs(v[0]));
        });
    }

    private static Output output(Section section, int inputs) throws FuzzyFormatException {
        List<Constant> terms = new ArrayList<>();
        for (TermLine term : terms(section)) {
            Line line = term.parameters();
            OptionalDouble flat = term.type().equals("linear") ? line.toFlatLinear(inputs) : OptionalDouble.empty();
            if (flat.isEmpty() && !term.type().equals("constant")) {
                throw line.unsupported("The output term " + Line.quote(term.type())
                        + (term.type().equals("linear") ? " (first-order Sugeno)" : ""), "Use 'constant'.");
            }
            double value = flat.isPresent() ? flat.getAsDouble() : line.toNumbers(1, "constant")[0];
            terms.add(line.build(() -> new Constant(term.name(), value)));
        }
        String name = unquote(section.require("name")).text();
        double[] range = vector(section.require("range")).toNumbers(2, "A range");
        boolean clamped = section.flag("lockrange", false);
        // MATLAB answers with the middle of the range when no rule fires.
        double fallback = section.number("default", (range[0] + range[1]) / 2);
        return section.heading().build(() -> new Output(name, range[0], range[1], clamped, fallback, terms));
    }

    private static List<TermLine> terms(Section section) throws FuzzyFormatException {
        List<TermLine> terms = new ArrayList<>();
        int count = count(section.require("nummfs"));
        for (int t = 1; t <= count; t++) {
            Line line = section.require("mf" + t);
            Matcher matcher = TERM.matcher(line.text());
            if (!matcher.matches()) {
                throw line.error("This term cannot be read. Write it as MF1='Low':'trimf',[0 0.25 0.5].");
            }
            terms.add(new TermLine(matcher.group(1), line.with(matcher.group(2)).lowerCase(),
                    vector(line.with(matcher.group(3)))));
        }
        return terms;
    }

    private static Rule rule(Line line, List<Input> inputs, Output output) throws FuzzyFormatException {
        Matcher matcher = RULE.matcher(line.text());
        if (!matcher.matches()) {
            throw line.error("This rule cannot be read. Write it as '1 2, 3 (1) : 1'.");
        }
        double[] numbers = line.with(matcher.group(1)).toNumbers(inputs.size(), "The first part of a rule");
        List<Condition> conditions = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            Input input = inputs.get(i);
            if (numbers[i] != 0) {
                conditions.add(new Condition(input.name(), pick(line, numbers[i], input.terms(), input.name()).name()));
            }
        }
        double connective = line.with(matcher.group(4)).toNumber();
        if (connective != 1 && connective != 2) {
            throw line.error("This rule ends in an unknown connective. End it with ': 1', which means 'and'.");
        }
        if (connective == 2 && conditions.size() > 1) {
            throw line.unsupported("'or' in a rule", "Write one rule for each side of it.");
        }
        Constant conclusion = pick(line, line.with(matcher.group(2)).toNumber(), output.terms(), output.name());
        double weight = line.with(matcher.group(3)).toNumber();
        return line.build(() -> new Rule(conditions, conclusion.name(), weight));
    }

    private static <T> T pick(Line line, double number, List<T> terms, String variable) throws FuzzyFormatException {
        if (number < 0) {
            throw line.unsupported("'not' in a rule (a negative term number)", "Define a term of that shape.");
        }
        if (number != Math.rint(number) || number < 1 || number > terms.size()) {
            throw line.error(variable + " has no term " + Spelling.numbers(number) + ". Use a whole number from 1 to "
                    + terms.size() + "; hedges are not supported.");
        }
        return terms.get((int) number - 1);
    }

    private static int count(Line line) throws FuzzyFormatException {
        if (!line.text().matches("\\d{1,9}")) {
            throw line.error(Line.quote(line.text()) + " is not a count. Give a whole number.");
        }
        return Integer.parseInt(line.text());
    }

    private static Line unquote(Line line) {
        return line.with(line.text().replaceAll("^'|'$", ""));
    }

    private static Line vector(Line line) {
        return line.with(line.text().replaceAll("[\\[\\],]", " "));
    }

    private record TermLine(String name, String type, Line parameters) {
    }
}
