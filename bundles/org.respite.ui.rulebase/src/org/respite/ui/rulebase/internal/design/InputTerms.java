package org.respite.ui.rulebase.internal.design;

import java.util.ArrayList;
import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Input;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape;
import org.respite.fuzzy.ShapeType;
import org.respite.fuzzy.Term;

/** Edits to the terms of the input with this index. */
public record InputTerms(int index) implements TermSet {
    public Input input(FuzzySystem system) {
        return system.inputs().get(index);
    }

    public Shape shape(FuzzySystem system, int term) {
        return terms(system).get(term).shape();
    }

    /** The indices of the terms, from left to right. */
    public List<Integer> order(FuzzySystem system) {
        return Lists.order(terms(system), term -> ShapeKind.centre(term.shape()));
    }

    @Override
    public String name(FuzzySystem system) {
        return input(system).name();
    }

    @Override
    public List<String> names(FuzzySystem system) {
        return terms(system).stream().map(Term::name).toList();
    }

    public FuzzySystem reshape(FuzzySystem system, int term, Shape shape) {
        return with(system, Lists.replaced(terms(system), term, new Term(names(system).get(term), shape)),
                system.rules());
    }

    /** The new term lies half way to the next one, or to the one before if there is no next. */
    @Override
    public FuzzySystem addAfter(FuzzySystem system, int term) {
        Input input = input(system);
        Shape model = shape(system, term);
        int neighbour = term + 1 < input.terms().size() ? term + 1 : term - 1;
        double other = neighbour < 0 ? input.max() : ShapeKind.centre(shape(system, neighbour));
        double reach = (input.max() - input.min()) / (2 * (input.terms().size() + 1));
        Shape shape = ShapeKind.placed(model, (ShapeKind.centre(model) + other) / 2, reach);
        return with(system, Lists.inserted(input.terms(), term + 1, new Term(freshName(system, "Term"), shape)),
                system.rules());
    }

    @Override
    public FuzzySystem remove(FuzzySystem system, int term) {
        Condition gone = condition(system, term);
        return with(system, Lists.without(terms(system), term),
                system.rules().stream().filter(rule -> !rule.conditions().contains(gone)).toList());
    }

    /** Neighbours cross at one half, and the outer terms peak at the ends of the range. */
    @Override
    public FuzzySystem distribute(FuzzySystem system) {
        Input input = input(system);
        List<Term> terms = new ArrayList<>(input.terms());
        double width = input.max() - input.min();
        double spacing = terms.size() == 1 ? 2 * width : width / (terms.size() - 1);
        double first = terms.size() == 1 ? input.min() + width / 2 : input.min();
        List<Integer> order = order(system);
        for (int place = 0; place < terms.size(); place++) {
            Term term = terms.get(order.get(place));
            Shape shape = ShapeKind.placed(term.shape(), first + place * spacing, spacing / 2);
            terms.set(order.get(place), new Term(term.name(), shape));
        }
        return with(system, terms, system.rules());
    }

    /** Moves the top of the range. A term that was at its full height there stays so to the new top. */
    public FuzzySystem setMax(FuzzySystem system, double max) {
        Input old = input(system);
        List<Term> terms = old.terms().stream().map(term -> {
            double[] v = ShapeType.parameters(term.shape());
            boolean cornered = term.shape() instanceof Shape.Triangle || term.shape() instanceof Shape.Trapezoid;
            return cornered && term.shape().membership(old.max()) == 1 && v[v.length - 2] < max
                    ? new Term(term.name(), new Shape.Trapezoid(v[0], v[1], max, max)) : term;
        }).toList();
        Input input = new Input(old.name(), old.min(), max, old.clamped(), terms);
        return system.with(Lists.replaced(system.inputs(), index, input), system.output(), system.rules());
    }

    Condition condition(FuzzySystem system, int term) {
        return new Condition(input(system).name(), names(system).get(term));
    }

    private List<Term> terms(FuzzySystem system) {
        return input(system).terms();
    }

    private FuzzySystem with(FuzzySystem system, List<Term> terms, List<Rule> rules) {
        Input old = input(system);
        Input input = new Input(old.name(), old.min(), old.max(), old.clamped(), terms);
        return system.with(Lists.replaced(system.inputs(), index, input), system.output(), rules);
    }
}
