package org.respite.io.rulebase;

import java.util.List;

import org.respite.fuzzy.Condition;
import org.respite.fuzzy.Constant;
import org.respite.fuzzy.FuzzySystem;
import org.respite.fuzzy.Rule;
import org.respite.fuzzy.Shape.Gaussian;
import org.respite.fuzzy.Shape.Trapezoid;
import org.respite.fuzzy.Shape.Triangle;
import org.respite.model.rulebase.Conjunction;
import org.respite.model.rulebase.FuzzyRule;
import org.respite.model.rulebase.Input;
import org.respite.model.rulebase.Level;
import org.respite.model.rulebase.Output;
import org.respite.model.rulebase.RuleBase;
import org.respite.model.rulebase.RuleBaseFactory;
import org.respite.model.rulebase.Shape;
import org.respite.model.rulebase.Term;

/** Makes the model of a system. */
final class SystemToModel {
    private static final RuleBaseFactory FACTORY = RuleBaseFactory.eINSTANCE;

    private SystemToModel() {
    }

    static RuleBase convert(FuzzySystem system) {
        RuleBase model = FACTORY.createRuleBase();
        model.setName(system.name());
        model.setConjunction(Conjunction.valueOf(system.conjunction().name()));
        system.inputs().forEach(input -> model.getInputs().add(input(input)));
        model.setOutput(output(system.output()));
        for (Rule source : system.rules()) {
            FuzzyRule rule = FACTORY.createFuzzyRule();
            for (Condition condition : source.conditions()) {
                int input = system.inputIndex(condition.input());
                int term = system.inputs().get(input).termIndex(condition.term());
                rule.getConditions().add(model.getInputs().get(input).getTerms().get(term));
            }
            rule.setConclusion(model.getOutput().getLevels().get(system.output().termIndex(source.conclusion())));
            rule.setWeight(source.weight());
            model.getRules().add(rule);
        }
        return model;
    }

    private static Input input(org.respite.fuzzy.Input source) {
        Input input = FACTORY.createInput();
        input.setName(source.name());
        input.setMinimum(source.min());
        input.setMaximum(source.max());
        input.setClamped(source.clamped());
        source.terms().forEach(term -> input.getTerms().add(term(term)));
        return input;
    }

    private static Term term(org.respite.fuzzy.Term source) {
        Term term = FACTORY.createTerm();
        term.setName(source.name());
        if (source.shape() instanceof Triangle t) {
            term.setShape(Shape.TRIANGLE);
            term.getParameters().addAll(List.of(t.left(), t.peak(), t.right()));
        } else if (source.shape() instanceof Trapezoid t) {
            term.setShape(Shape.TRAPEZOID);
            term.getParameters().addAll(List.of(t.left(), t.leftTop(), t.rightTop(), t.right()));
        } else if (source.shape() instanceof Gaussian bell) {
            term.setShape(Shape.GAUSSIAN);
            term.getParameters().addAll(List.of(bell.mean(), bell.deviation()));
        }
        return term;
    }

    private static Output output(org.respite.fuzzy.Output source) {
        Output output = FACTORY.createOutput();
        output.setName(source.name());
        output.setMinimum(source.min());
        output.setMaximum(source.max());
        output.setClamped(source.clamped());
        output.setDefaultValue(source.defaultValue());
        for (Constant constant : source.terms()) {
            Level level = FACTORY.createLevel();
            level.setName(constant.name());
            level.setValue(constant.value());
            output.getLevels().add(level);
        }
        return output;
    }
}
