package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

import org.respite.fuzzy.Condition;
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
import org.respite.fuzzy.Term;

/** Reads MATLAB's format: sections of {@code key=value} lines, then a row of term numbers for each rule. */
final class FisReader {
    /** Begins the key of a term or a rule as it was before {@link FisForms} rewrote it. */
    static final String EXACT = "Exact";

    private static final String EXACT_KEY = EXACT.toLowerCase(Locale.ROOT);
    private static final Pattern TERM = Pattern.compile("'([^']*)'\\s*:\\s*'([^']*)'\\s*,\\s*(\\[.*\\])");
    private static final Pattern RULE = Pattern.compile("([^,]*),([^(]*)\\(([^)]*)\\)\\s*:(.*)");
    private static final String ROW = "row";
    private static final String USE_SUGENO = "Use a Sugeno system with constant or linear outputs; "
            + "MATLAB's convertToSugeno makes one from a Mamdani system.";

    private final List<Section> sections = new ArrayList<>();

    private FisReader() {
    }

    static FuzzySystem read(List<Line> lines, Consumer<String> warnings) throws FuzzyFormatException {
        FisReader reader = new FisReader();
        reader.split(lines);
        FuzzySystem system = reader.system();
        reader.checkAggregation(system, warnings);
        return system;
    }

    private void split(List<Line> lines) throws FuzzyFormatException {
        boolean inRules = false;
        for (Line raw : lines) {
            Line line = raw.text().startsWith(FisWriter.MARK) && !Names.isComment(raw)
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
            } else if (inRules && !line.text().startsWith(EXACT + "=")) {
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
        Output output = output(section("Output1"), inputs);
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
        Map<Integer, Rule> exact = new HashMap<>();
        List<Line> rows = section("Rules").all(ROW);
        for (Line line : section("Rules").all(EXACT_KEY)) {
            try {
                exact.put((int) rows.stream().filter(row -> row.number() < line.number()).count(),
                        rule(line, inputs, output));
            } catch (FuzzyFormatException outdated) {
                // The file has been edited since the comment was written, and its rows say all that is needed.
                continue;
            }
        }
        boolean hasOr = Stream.concat(rules.stream(), exact.values().stream()).anyMatch(rule -> rule.premise().hasOr());
        Disjunction disjunction = hasOr ? disjunction(unquote(header.require("ormethod"))) : Disjunction.MAXIMUM;
        return rejoined(Line.NONE.build(() -> new FuzzySystem(name, inputs, output, conjunction, rules, disjunction)),
                exact);
    }

    /** @param exact rules that were written as several, by the index of the first of those */
    private static FuzzySystem rejoined(FuzzySystem system, Map<Integer, Rule> exact) {
        List<Rule> rows = system.rules();
        List<Rule> rules = new ArrayList<>();
        int row = 0;
        while (row < rows.size()) {
            Rule whole = exact.get(row);
            List<Rule> parts = whole == null ? List.of() : FisForms.rules(system, whole);
            if (whole != null && parts.equals(rows.subList(row, Math.min(rows.size(), row + parts.size())))) {
                rules.add(whole);
                row += parts.size();
            } else {
                rules.add(rows.get(row++));
            }
        }
        return system.with(system.inputs(), system.output(), rules);
    }

    /** Octave merges the rules that give one value by this method. We add their strengths. */
    private void checkAggregation(FuzzySystem system, Consumer<String> warnings) throws FuzzyFormatException {
        Line method = unquote(section("System").find("aggmethod").orElse(Line.NONE));
        long values = system.rules().stream()
                .map(rule -> system.output().terms().get(system.output().termIndex(rule.conclusion())))
                .map(term -> List.of(term.value(), term.slopes())).distinct().count();
        if (values < system.rules().size() && !method.lowerCase().matches("|sum")) {
            warnings.accept("Line " + method.number() + ": AggMethod " + Line.quote(method.text()) + " is ignored. "
                    + "Rules that give the same value each count, as under 'sum', so Octave's outputs will differ.");
        }
    }

    private static Disjunction disjunction(Line method) throws FuzzyFormatException {
        return switch (method.lowerCase()) {
            case "max" -> Disjunction.MAXIMUM;
            case "probor", "algebraic_sum" -> Disjunction.PROBABILISTIC_SUM;
            default -> throw method.unsupported("The OrMethod " + Line.quote(method.text()), "Use 'max' or 'probor'.");
        };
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
            Shape shape = shape(term.type(), term.parameters());
            for (Line line : section.all(EXACT_KEY + "mf" + (terms.size() + 1))) {
                TermLine original = term(line);
                Shape exact = shape(original.type(), original.parameters());
                if (line.build(() -> FisForms.shape(exact)).equals(shape)) {
                    shape = exact;
                }
            }
            terms.add(new Term(term.name(), shape));
        }
        String name = unquote(section.require("name")).text();
        double[] range = vector(section.require("range")).toNumbers(2, "A range");
        boolean clamped = section.flag("lockrange", false);
        return section.heading().build(() -> new Input(name, range[0], range[1], clamped, terms));
    }

    private static Shape shape(String type, Line line) throws FuzzyFormatException {
        if (type.matches("lin[sz]mf")) {
            double[] v = line.toNumbers(2, type);
            return line.build(() -> type.equals("linsmf") ? Shapes.triangle(v[0], v[1], Double.POSITIVE_INFINITY)
                    : Shapes.triangle(Double.NEGATIVE_INFINITY, v[0], v[1]));
        }
        if (type.equals("rampmf") || type.equals("rectmf")) {
            double[] v = line.toNumbers(2, type);
            return line.build(() -> type.equals("rampmf") ? Shapes.ramp(v[0], v[1])
                    : Shapes.trapezoid(v[0], v[0], v[1], v[1]));
        }
        Notation notation = Notation.named(type, Notation::fis, line, "linsmf or linzmf");
        double[] v = notation.fromFis(line.toNumbers(notation.type().parameterCount(), type));
        return line.build(() -> Shapes.of(notation.type(), v));
    }

    private static Output output(Section section, List<Input> inputs) throws FuzzyFormatException {
        List<Constant> terms = new ArrayList<>();
        for (TermLine term : terms(section)) {
            Line line = term.parameters();
            if (term.type().equals("linear")) {
                terms.add(line.toLinear(term.name(), inputs));
            } else if (term.type().equals("constant")) {
                double value = line.toNumbers(1, "constant")[0];
                terms.add(line.build(() -> new Constant(term.name(), value)));
            } else {
                throw line.unsupported("The output term " + Line.quote(term.type()), "Use 'constant' or 'linear'.");
            }
        }
        String name = unquote(section.require("name")).text();
        boolean clamped = section.flag("lockrange", false);
        double[] range = vector(section.require("range")).toOutputRange(clamped);
        // MATLAB answers with the middle of the range when no rule fires.
        double fallback = section.number("default", (range[0] + range[1]) / 2);
        return section.heading().build(() -> new Output(name, range[0], range[1], clamped, fallback, terms));
    }

    private static List<TermLine> terms(Section section) throws FuzzyFormatException {
        List<TermLine> terms = new ArrayList<>();
        int count = count(section.require("nummfs"));
        for (int t = 1; t <= count; t++) {
            TermLine term = term(section.require("mf" + t));
            // Rules go by number, so a name may repeat.
            terms.add(new TermLine(Names.unrepeated(term.name(), terms.stream().map(TermLine::name).toList()),
                    term.type(), term.parameters()));
        }
        return terms;
    }

    private static TermLine term(Line line) throws FuzzyFormatException {
        Matcher matcher = TERM.matcher(line.text());
        if (!matcher.matches()) {
            throw line.error("This term cannot be read. Write it as MF1='Low':'trimf',[0 0.25 0.5].");
        }
        return new TermLine(matcher.group(1), line.with(matcher.group(2)).lowerCase(),
                vector(line.with(matcher.group(3))));
    }

    private static Rule rule(Line line, List<Input> inputs, Output output) throws FuzzyFormatException {
        Matcher matcher = RULE.matcher(line.text());
        if (!matcher.matches()) {
            throw line.error("This rule cannot be read. Write it as '1 2, 3 (1) : 1'.");
        }
        double[] numbers = line.with(matcher.group(1)).toNumbers(inputs.size(), "The first part of a rule");
        List<Premise> parts = new ArrayList<>();
        for (int i = 0; i < numbers.length; i++) {
            Input input = inputs.get(i);
            if (numbers[i] != 0) {
                Condition condition = new Condition(input.name(),
                        pick(line, Math.abs(numbers[i]), input.terms(), input.name()).name());
                parts.add(numbers[i] < 0 ? new Premise.Not(condition) : condition);
            }
        }
        double connective = line.with(matcher.group(4)).toNumber();
        if (connective != 1 && connective != 2) {
            throw line.error("This rule ends in an unknown connective. End it with ': 1' for 'and' or ': 2' for 'or'.");
        }
        Premise premise = connective == 2 && !parts.isEmpty() ? Premise.any(parts) : Premise.all(parts);
        Constant conclusion = pick(line, line.with(matcher.group(2)).toNumber(), output.terms(), output.name());
        double weight = line.with(matcher.group(3)).toNumber();
        return line.build(() -> new Rule(premise, conclusion.name(), weight));
    }

    private static <T> T pick(Line line, double number, List<T> terms, String variable) throws FuzzyFormatException {
        if (number < 0) {
            throw line.unsupported("'not' in a conclusion (a negative term number)", "Conclude another term.");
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
