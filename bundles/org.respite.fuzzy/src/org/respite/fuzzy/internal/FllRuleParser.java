package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Premise;
import org.respite.fuzzy.Rule;

/** Parses {@code if A is X and (B is Y or B is not Z) then Out is Z with 0.5}, where "and" binds tighter than "or". */
final class FllRuleParser {
    /** Words that change the term after them. */
    private static final Set<String> HEDGES = Set.of("not", "seldom", "somewhat", "very", "extremely");
    private static final int DEEPEST_BRACKETS = 30;
    private static final String FORM = "Write it as 'if Input is Term and Input is Term then Output is Term'.";

    private final Line line;
    private final List<String> words;
    private final FuzzySystem variables;
    private int next;

    private FllRuleParser(Line line, FuzzySystem variables) {
        this.line = line;
        this.variables = variables;
        words = line.with(line.text().replaceAll("[()]", " $0 ")).words();
    }

    static Rule parse(Line line, FuzzySystem variables) throws FuzzyFormatException {
        return new FllRuleParser(line, variables).rule();
    }

    private Rule rule() throws FuzzyFormatException {
        expect("if");
        Premise premise = premise(0);
        expect("then");
        String output = take("the output");
        if (!output.equals(variables.output().name())) {
            throw line.error(Line.quote(output) + " is not the output. Use " + variables.output().name() + ".");
        }
        expect("is");
        String conclusion = term();
        line.build(() -> variables.output().termIndex(conclusion));
        double weight = accept("with") ? line.with(take("a weight")).toNumber() : 1;
        if (next < words.size()) {
            throw line.error("This rule goes on after its conclusion, with " + Line.quote(words.get(next)) + ". "
                    + FORM);
        }
        return line.build(() -> new Rule(premise, conclusion, weight));
    }

    private Premise premise(int depth) throws FuzzyFormatException {
        if (depth > DEEPEST_BRACKETS) {
            throw line.error("This rule has brackets more than " + DEEPEST_BRACKETS + " deep. Simplify it.");
        }
        List<Premise> alternatives = new ArrayList<>();
        do {
            List<Premise> parts = new ArrayList<>();
            do {
                if (accept("(")) {
                    parts.add(premise(depth + 1));
                    expect(")");
                } else {
                    parts.add(condition());
                }
            } while (accept("and"));
            alternatives.add(Premise.all(parts));
        } while (accept("or"));
        return Premise.any(alternatives);
    }

    private Premise condition() throws FuzzyFormatException {
        String name = take("an input");
        Input input = line.build(() -> variables.inputs().get(variables.inputIndex(name)));
        expect("is");
        String word = take("a term");
        // A term may be called Not.
        boolean negated = word.equalsIgnoreCase("not")
                && input.terms().stream().noneMatch(term -> term.name().equals(word));
        if (!negated) {
            next--;
        }
        String term = term();
        if (term.equals("any") && !negated) {
            return Premise.ALWAYS;
        }
        line.build(() -> input.termIndex(term));
        Condition condition = new Condition(name, term);
        return negated ? new Premise.Not(condition) : condition;
    }

    private String term() throws FuzzyFormatException {
        String term = take("a term");
        if (HEDGES.contains(term)) {
            throw line.unsupported("The hedge '" + term + "'" + (term.equals("not") ? " in this place" : ""),
                    "Define a term of that shape, and use it instead.");
        }
        return term;
    }

    private boolean accept(String keyword) {
        boolean found = next < words.size() && words.get(next).toLowerCase(Locale.ROOT).equals(keyword);
        if (found) {
            next++;
        }
        return found;
    }

    private void expect(String keyword) throws FuzzyFormatException {
        if (!accept(keyword)) {
            String found = take("'" + keyword + "'");
            throw line.error("This rule has " + Line.quote(found) + " where '" + keyword + "' should be. " + FORM);
        }
    }

    private String take(String what) throws FuzzyFormatException {
        if (next == words.size()) {
            throw line.error("This rule ends where " + what + " should be. " + FORM);
        }
        return words.get(next++);
    }
}
