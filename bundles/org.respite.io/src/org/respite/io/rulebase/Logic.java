package org.respite.io.rulebase;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzyException;
import org.respite.fuzzy.Premise;

/** A rule's logic as the model holds it: "1 and (2 or not 3)", over the places of the rule's conditions. */
final class Logic {
    private static final String ALWAYS = "always";
    private static final int DEEPEST_BRACKETS = 100;

    private final Deque<String> words;
    private final List<Condition> conditions;

    private Logic(String text, List<Condition> conditions) {
        words = new ArrayDeque<>(List.of(text.replaceAll("[()]", " $0 ").strip().split("\\s+")));
        this.conditions = conditions;
    }

    /** Empty where every condition must hold. */
    static String write(Premise premise, List<Condition> conditions) {
        return premise.equals(Premise.all(conditions)) ? "" : premise.spell(
                (condition, negated) -> (negated ? "not " : "") + (conditions.indexOf(condition) + 1), ALWAYS);
    }

    static Premise read(String text, List<Condition> conditions) {
        if (text.isBlank()) {
            return Premise.all(conditions);
        }
        Logic logic = new Logic(text, conditions);
        Premise premise = logic.group(0);
        require(logic.words.isEmpty());
        return premise;
    }

    /** A group has one kind of connective, since every group within another is in brackets. */
    private Premise group(int depth) {
        require(depth < DEEPEST_BRACKETS);
        List<Premise> parts = new ArrayList<>(List.of(part(depth)));
        boolean any = "or".equals(words.peek());
        while (accept(any ? "or" : "and")) {
            parts.add(part(depth));
        }
        return any ? Premise.any(parts) : Premise.all(parts);
    }

    private Premise part(int depth) {
        if (accept("(")) {
            Premise inner = group(depth + 1);
            require(accept(")"));
            return inner;
        }
        if (accept(ALWAYS)) {
            return Premise.ALWAYS;
        }
        boolean negated = accept("not");
        String place = String.valueOf(words.poll());
        require(place.matches("[1-9]\\d{0,5}") && Integer.parseInt(place) <= conditions.size());
        Condition condition = conditions.get(Integer.parseInt(place) - 1);
        return negated ? new Premise.Not(condition) : condition;
    }

    private boolean accept(String word) {
        return word.equals(words.peek()) && words.remove(word);
    }

    private static void require(boolean sound) {
        if (!sound) {
            throw new FuzzyException("The logic of a rule cannot be read. Write it over the places of the rule's "
                    + "conditions, as in '1 and (2 or not 3)'.");
        }
    }
}
