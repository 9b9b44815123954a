package org.respite.fuzzy.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzyFormatException;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Rule;

/** Parses {@code if A is X and B is Y then Out is Z with 0.5}. */
final class FllRuleParser {
    /** Words that change the term after them. */
    static final Set<String> HEDGES = Set.of("not", "seldom", "somewhat", "very", "extremely");

    private static final String FORM = "Write it as 'if Input is Term and Input is Term then Output is Term'.";

    private final Line line;
    private final List<String> words;
    private int next;

    private FllRuleParser(Line line) {
        this.line = line;
        // With 'and' as the only connective, brackets change nothing.
        words = line.with(line.text().replaceAll("[()]", " ")).words();
    }

    static Rule parse(Line line, FuzzySystem variables) throws FuzzyFormatException {
        return new FllRuleParser(line).rule(variables);
    }

    private Rule rule(FuzzySystem variables) throws FuzzyFormatException {
        expect("if");
        List<Condition> conditions = new ArrayList<>();
        do {
            String name = take("an input");
            Input input = line.build(() -> variables.inputs().get(variables.inputIndex(name)));
            String term = term();
            if (!term.equals("any")) {
                line.build(() -> input.termIndex(term));
                conditions.add(new Condition(name, term));
            }
        } while (accept("and"));
        if (accept("or")) {
            throw line.unsupported("'or' in a rule", "Write one rule for each side of it.");
        }
        expect("then");
        String output = take("the output");
        if (!output.equals(variables.output().name())) {
            throw line.error(Line.quote(output) + " is not the output. Use " + variables.output().name() + ".");
        }
        String conclusion = term();
        line.build(() -> variables.output().termIndex(conclusion));
        double weight = accept("with") ? line.with(take("a weight")).toNumber() : 1;
        if (next < words.size()) {
            throw line.error("This rule goes on after its conclusion, with " + Line.quote(words.get(next)) + ". "
                    + FORM);
        }
        return line.build(() -> new Rule(conditions, conclusion, weight));
    }

    private String term() throws FuzzyFormatException {
        expect("is");
        String term = take("a term");
        if (HEDGES.contains(term)) {
            throw line.unsupported("The hedge '" + term + "'", "Define a term of that shape, and use it instead.");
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
