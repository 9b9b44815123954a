package org.respite.ui.rulebase.internal.design;

import java.util.List;

import org.respite.fuzzy.FuzzySystem;

/** The edits that the terms of an input and the levels of the output have in common. The rules follow along. */
public sealed interface TermSet permits InputTerms, OutputLevels {
    /** The name of the variable. */
    String name(FuzzySystem system);

    List<String> names(FuzzySystem system);

    /** Puts a new term after the given one. */
    FuzzySystem addAfter(FuzzySystem system, int term);

    default FuzzySystem rename(FuzzySystem system, int term, String name) {
        String old = names(system).get(term);
        return system.renamed(variable -> variable,
                (variable, each) -> variable.equals(name(system)) && each.equals(old) ? name : each);
    }

    /** Removes the term, and the rules that use it. */
    FuzzySystem remove(FuzzySystem system, int term);

    /** Spaces the terms evenly, keeping their order from low to high. */
    FuzzySystem distribute(FuzzySystem system);

    /** The stem with a number that makes it a new name. */
    default String freshName(FuzzySystem system, String stem) {
        int number = names(system).size() + 1;
        while (names(system).contains(stem + number)) {
            number++;
        }
        return stem + number;
    }
}
